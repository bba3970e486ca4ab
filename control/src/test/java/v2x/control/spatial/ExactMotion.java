package v2x.control.spatial;

/** Moves a vehicle exactly along an arc, as the plant that a law under test drives. */
final class ExactMotion {
    private ExactMotion() {}

    /** The state after holding a command for a time. A vehicle that brakes to rest stays there. */
    static RoadState after(RoadState state, double a, double relativeCurvaturePerM, double durationS) {
        double v = state.speedMps();
        double movingS = v + a * durationS < 0 ? -v / a : durationS;
        double distanceM = v * movingS + a * movingS * movingS / 2;
        return afterArc(state, distanceM, relativeCurvaturePerM, Math.max(0, v + a * durationS));
    }

    static RoadState afterArc(RoadState state, double distanceM, double relativeCurvaturePerM, double finalSpeedMps) {
        // (cos psi - cos(psi + k h)) / k, as a product that keeps its digits as k goes to zero.
        double halfTurnRad = relativeCurvaturePerM * distanceM / 2;
        double chordM = halfTurnRad == 0 ? distanceM : distanceM * StrictMath.sin(halfTurnRad) / halfTurnRad;
        return new RoadState(
                state.positionM() + distanceM,
                finalSpeedMps,
                state.offsetM() + chordM * StrictMath.sin(state.headingErrorRad() + halfTurnRad),
                state.headingErrorRad() + 2 * halfTurnRad);
    }
}
