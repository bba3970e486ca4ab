package v2x.results.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v2x.core.earth.GeoPose;
import v2x.core.road.Pose;
import v2x.testing.CornerNetwork;
import v2x.testing.Scenarios;

class SumoProjectionTest {
    /** Each row has a junction as netconvert 1.15 was given it, and what it wrote. 1e-7 degrees are about 1 cm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        11.6   | 48.2  | -692484.655  | -5340662.052 | 705.509  | 1136.474 | +proj=utm +zone=32 +ellps=WGS84 +datum=WGS84 +units=m +no_defs
        151.2  | -33.9 | -332663.756  | 3753651.891  | 905.185  | 1125.227 | +proj=utm +zone=56 +ellps=WGS84 +datum=WGS84 +units=m +no_defs
        -122.4 | 37.8  | -551948.021  | -4182679.399 | 873.362  | 1115.100 | +proj=utm +zone=10 +ellps=WGS84 +datum=WGS84 +units=m +no_defs
        11.6 | 48.2 | -4469623.811 | -5339193.195 | 749.286 | 1108.028 | +proj=tmerc +lon_0=12 +x_0=4500000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7
        11.6   | 48.2  | -860127.248  | -5355643.840 | 574.129  | 1111.360 | -
        2.35   | 48.85 | -651558.466  | -6860196.913 | 743.099  | 1105.813 | +proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80 +towgs84=0,0,0 +units=m +no_defs
        11.6   | 48.2  | -1290192.898 | -6138522.474 | 1113.195 | 1669.966 | +proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null +wktext +no_defs
        11.6   | 48.2  | -43866.962   | -21294.861   | 734.825  | 1117.690 | +proj=tmerc +lat_0=48 +lon_0=11
        """)
    void aJunctionGoesBackToWhereNetconvertHadItFrom(
            double longitudeDeg,
            double latitudeDeg,
            double offsetXM,
            double offsetYM,
            double xM,
            double yM,
            String parameters) {
        var projection = new SumoProjection(parameters, offsetXM, offsetYM, "");

        GeoPose place = projection.toEarth(new Pose(xM, yM, 1));

        assertThat(place.longitudeDeg()).isCloseTo(longitudeDeg, within(1e-7));
        assertThat(place.latitudeDeg()).isCloseTo(latitudeDeg, within(1e-7));
        assertThat(projection.toMap(place).distanceM(new Pose(xM, yM, 0))).isLessThan(0.001);
        assertThat(projection.toMap(place).headingRad()).isCloseTo(1, within(1e-4));
    }

    @Test
    void gaussKruegerIsAsNearAsItsDatumsSevenParametersAllow() {
        var projection = new SumoProjection(
                "+proj=tmerc +lat_0=0 +lon_0=9 +k=1 +x_0=3500000 +y_0=0 +ellps=bessel +datum=potsdam +units=m +no_defs",
                -3_601_737.109,
                -5_796_218.960,
                "");

        // netconvert shifts this datum by a grid, where Proj4J has a Helmert transformation that is good to metres.
        assertThat(projection.toMap(new GeoPose(52.3, 10.5, 0)).distanceM(new Pose(659.205, 1126.728, 0)))
                .isLessThan(3);
    }

    @Test
    void gridNorthIsEastOfTrueNorthToTheEastOfTheCentralMeridian() {
        var projection = new SumoProjection(CornerNetwork.UTM, -692_484.655, -5_340_662.052, "");

        // The meridians' convergence is atan(tan 2.6° sin 48.2°).
        assertThat(projection.toEarth(new Pose(705.509, 1136.474, Math.PI / 2)).headingDeg())
                .isCloseTo(1.9388, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        !                       | has no place on the Earth
        EPSG:32632              | no PROJ string
        +proj=flat              | flat
        +proj=utm +zone=many    | many
        +proj=utm +init=/no:1   | no PROJ string
        """)
    void aNetworkThatCannotBePlacedIsRefused(String parameters, String cause) {
        assertThat(Scenarios.refusal(() -> new SumoProjection(parameters, 0, 0, "Give an origin.")))
                .contains(cause)
                .endsWith("Give an origin.");
    }
}
