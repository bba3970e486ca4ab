package v2x.core.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import v2x.core.road.Pose;

class OriginTest {
    @Test
    void aRoadAlongTheEquatorGainsADegreeInTheSemiMajorAxisTimesPiBy180() {
        GeoPose place = new Origin(0, 179.5, 90).toEarth(new Pose(6_378_137 * Math.PI / 180, 0, 0));

        assertThat(place.latitudeDeg()).isCloseTo(0, within(1e-12));
        assertThat(place.longitudeDeg()).isCloseTo(-179.5, within(1e-12));
    }

    @Test
    void leftOfARoadThatRunsNorthIsWest() {
        GeoPose place = new Origin(60, 10, 0).toEarth(new Pose(0, 55.8, Math.PI / 2));

        // At 60 N a degree of longitude is 55,800 m.
        assertThat(place.longitudeDeg()).isCloseTo(9.999, within(1e-8));
        assertThat(place.headingDeg()).isCloseTo(270, within(0.001));
    }

    @Test
    void theBearingOfAStraightRoadTurnsWithTheMeridians() {
        GeoPose place = new Origin(60, 10, 90).toEarth(new Pose(55_800, 0, 0));

        assertThat(place.headingDeg()).isCloseTo(90 + Math.sin(Math.toRadians(60)), within(0.001));
    }

    @Test
    void theOriginItselfKeepsItsDirectionBothWays() {
        var origin = new Origin(48.2, 11.6, 30);

        assertThat(origin.toEarth(new Pose(0, 0, 0)).headingDeg()).isCloseTo(30, within(1e-9));
        assertThat(origin.toMap(new GeoPose(48.2, 11.6, 30)).headingRad()).isCloseTo(0, within(1e-9));
    }
}
