package v2x.core.message;

import v2x.core.road.Road;

/** Where an outside station says that it was, at a time of the run. */
public record Fix(double timeS, VehicleState state) {
    /** By dead reckoning: it keeps its acceleration until it stands, and its offset. */
    public VehicleState at(double otherS, Road road) {
        double accelMps2 = state.accelMps2();
        double movingS = otherS - timeS;
        if (state.speedMps() + accelMps2 * movingS < 0) {
            movingS = -state.speedMps() / accelMps2;
        }
        double speedMps = Math.max(0, state.speedMps() + accelMps2 * movingS);
        double positionM = state.positionM() + (state.speedMps() + speedMps) / 2 * movingS;
        double nowMps2 = movingS == otherS - timeS ? accelMps2 : 0;
        return new VehicleState(
                road.laneAt(state.originLane(), positionM, state.offsetM()),
                state.originLane(),
                positionM,
                speedMps,
                nowMps2,
                nowMps2,
                state.offsetM(),
                state.headingRad(),
                state.lengthM());
    }
}
