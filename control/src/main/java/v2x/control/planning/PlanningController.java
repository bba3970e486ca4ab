package v2x.control.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.DriveCommand;
import v2x.control.spatial.DriverInput;
import v2x.control.spatial.KnownNeighbour;
import v2x.control.spatial.MpcSettings;
import v2x.control.spatial.PlanMessage;
import v2x.control.spatial.RoadState;
import v2x.control.spatial.SpatialDriver;
import v2x.control.spatial.VehicleSize;
import v2x.core.driving.Contact;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.message.PlannedPath;
import v2x.core.message.VehicleState;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.input.config.RecordKeys;

/** Adapts a {@link SpatialDriver} to the {@link Controller} interface. */
final class PlanningController implements Controller {
    private final VehicleSpec vehicle;
    private final MpcSettings settings;

    private final SpatialDriver driver;
    private final NeighbourCache ahead = new NeighbourCache();
    private final NeighbourCache behind = new NeighbourCache();
    private final double hardestBrakeMps2;
    private @Nullable PlannerRoadAdapter road;
    private boolean planned;
    private double curvaturePerM;

    /** Converts one neighbour's newest messages for the driver, and again only when another arrives. */
    private final class NeighbourCache {
        private KnownNeighbour known = KnownNeighbour.NONE;
        private @Nullable VehicleState state;
        private @Nullable PlannedPath path;

        @SuppressWarnings("ReferenceEquality") // each message is one object
        KnownNeighbour of(List<Contact> nearestFirst, double timeS) {
            Contact contact =
                    nearestFirst.isEmpty() || Math.abs(nearestFirst.get(0).placesAhead()) != 1
                            ? null
                            : nearestFirst.get(0);
            if (contact == null || !contact.heard()) {
                return contact == null ? KnownNeighbour.NONE : KnownNeighbour.UNHEARD;
            }
            if (contact.last() != state || contact.path() != path) {
                state = contact.last();
                path = contact.path();
                known = new KnownNeighbour(true, planMessageOf(contact, timeS));
            }
            return known;
        }
    }

    PlanningController(MpcSettings settings, VehicleSpec vehicle, Briefing briefing) {
        this.settings = settings;
        this.vehicle = vehicle;
        hardestBrakeMps2 = briefing.hardestBrakeMps2();

        driver = new SpatialDriver(
                settings,
                new VehicleSize(vehicle.lengthM(), vehicle.widthM()),
                briefing.timing().seconds(1));
    }

    /** A state that is newer than the last plan updates the position, and the plan still counts while it is fresh. */
    private PlanMessage planMessageOf(Contact contact, double timeS) {
        VehicleState state = contact.last();
        PlannedPath path = contact.path();
        VehicleSize size = path == null
                ? new VehicleSize(state.lengthM(), vehicle.widthM())
                : new VehicleSize(path.lengthM(), path.widthM());
        if (path != null && contact.pathAgeS() <= contact.ageS()) {
            return new PlanMessage(
                    timeS - contact.pathAgeS(),
                    path.positionM(),
                    path.speedMps(),
                    path.offsetM(),
                    size,
                    path.maxBrakeMps2(),
                    TrajectoryMessages.trajectoryOf(path));
        }
        return new PlanMessage(
                timeS - contact.ageS(),
                state.positionM(),
                state.speedMps(),
                state.offsetM(),
                size,
                path == null ? hardestBrakeMps2 : path.maxBrakeMps2(),
                path == null || contact.pathAgeS() > SpatialDriver.FRESH_S
                        ? null
                        : TrajectoryMessages.trajectoryOf(path));
    }

    @Override
    public PlannedPath plan(Situation now) {
        planned = true;
        return TrajectoryMessages.messageOf(driver.replan(inputOf(now)));
    }

    @Override
    public double commandMps2(Situation now) {
        if (!planned) {
            plan(now); // its first beacon is not due yet
        }
        DriveCommand command = driver.command(inputOf(now));
        curvaturePerM = command.relativeCurvaturePerM();
        return command.accelMps2();
    }

    @Override
    public double curvaturePerM() {
        return curvaturePerM;
    }

    @Override
    public String mode() {
        return RecordKeys.wordFor(driver.mode());
    }

    @Override
    public boolean infeasible() {
        return driver.plan().longitudinalInfeasible() || driver.plan().lateralInfeasible();
    }

    @Override
    public double headwayErrorS() {
        return planned && driver.mode() == SpatialDriver.Mode.SPATIAL
                ? driver.plan().trajectory().first().headwayErrorS()
                : Double.NaN;
    }

    private DriverInput inputOf(Situation now) {
        if (road == null || !road.isOf(now.road())) {
            road = new PlannerRoadAdapter(now.road(), vehicle, settings.followerLimitMps());
        }
        return new DriverInput(
                now.timeS(),
                stateOf(now),
                road,
                ahead.of(now.ahead(), now.timeS()),
                behind.of(now.behind(), now.timeS()));
    }

    static RoadState stateOf(Situation now) {
        return new RoadState(now.positionM(), now.speedMps(), now.offsetM(), now.headingRad());
    }
}
