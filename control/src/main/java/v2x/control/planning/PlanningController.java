package v2x.control.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.control.spatial.DriveCommand;
import v2x.control.spatial.DriverInput;
import v2x.control.spatial.DriverThresholds;
import v2x.control.spatial.KnownNeighbour;
import v2x.control.spatial.MpcSettings;
import v2x.control.spatial.PlanMessage;
import v2x.control.spatial.RoadState;
import v2x.control.spatial.SampledTrajectory;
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

/** Shows a {@link SpatialDriver} what the vehicle knows, and passes on its plans and commands. */
final class PlanningController implements Controller {
    private final VehicleSpec vehicle;
    private final MpcSettings settings;
    private final DriverThresholds rules;
    private final SpatialDriver driver;
    private final Listener ahead = new Listener();
    private final Listener behind = new Listener();
    private final double hardestBrakeMps2;
    private @Nullable PlannerRoadAdapter course;
    private boolean planned;
    private double curvaturePerM;

    /** Turns one neighbour's newest messages into an announcement, and keeps it until there is news. */
    private final class Listener {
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
                known = new KnownNeighbour(true, announcement(contact, timeS));
            }
            return known;
        }
    }

    PlanningController(MpcSettings settings, VehicleSpec vehicle, Briefing briefing) {
        this.settings = settings;
        this.vehicle = vehicle;
        hardestBrakeMps2 = briefing.hardestBrakeMps2();
        rules = DriverThresholds.forTick(briefing.timing().seconds(1));
        driver = new SpatialDriver(settings, new VehicleSize(vehicle.lengthM(), vehicle.widthM()), rules);
    }

    /** A state that is newer than the last plan updates the position, and the plan still counts while it is fresh. */
    private PlanMessage announcement(Contact contact, double timeS) {
        VehicleState state = contact.last();
        PlannedPath path = contact.path();
        if (path == null) {
            return new PlanMessage(
                    timeS - contact.ageS(),
                    state.positionM(),
                    state.speedMps(),
                    state.offsetM(),
                    new VehicleSize(state.lengthM(), vehicle.widthM()),
                    hardestBrakeMps2,
                    null,
                    false);
        }
        var body = new VehicleSize(path.lengthM(), path.widthM());
        if (contact.pathAgeS() <= contact.ageS()) {
            return new PlanMessage(
                    timeS - contact.pathAgeS(),
                    path.positionM(),
                    path.speedMps(),
                    path.offsetM(),
                    body,
                    path.maxBrakeMps2(),
                    TrajectoryMessages.trajectoryOf(path),
                    false);
        }
        SampledTrajectory trajectory =
                contact.pathAgeS() <= rules.freshS() ? TrajectoryMessages.trajectoryOf(path) : null;
        return new PlanMessage(
                timeS - contact.ageS(),
                state.positionM(),
                state.speedMps(),
                state.offsetM(),
                body,
                path.maxBrakeMps2(),
                trajectory,
                false);
    }

    @Override
    public PlannedPath plan(Situation now) {
        planned = true;
        return TrajectoryMessages.messageOf(driver.replan(view(now)));
    }

    @Override
    public double commandMps2(Situation now) {
        if (!planned) {
            plan(now); // its first beacon is not due yet
        }
        DriveCommand command = driver.command(view(now));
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

    private DriverInput view(Situation now) {
        if (course == null || !course.isOf(now.road())) {
            course = new PlannerRoadAdapter(now.road(), vehicle, settings.followerLimitMps());
        }
        return new DriverInput(
                now.timeS(),
                stateOf(now),
                course,
                ahead.of(now.ahead(), now.timeS()),
                behind.of(now.behind(), now.timeS()));
    }

    static RoadState stateOf(Situation now) {
        return new RoadState(now.positionM(), now.speedMps(), now.offsetM(), now.headingRad());
    }
}
