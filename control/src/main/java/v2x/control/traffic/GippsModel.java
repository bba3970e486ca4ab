package v2x.control.traffic;

/**
 * Gipps's car following (1981), evaluated every tick. A {@code spareM} is the gap less what is kept at rest.
 *
 * @param brakeMps2 the braking that the driver plans with, and expects of the vehicle ahead
 */
public record GippsModel(double speedMps, double accelMps2, double brakeMps2, double reactionS, double restGapM) {
    /** The speed after one reaction time on a free road. */
    public double freeMps(double v, double wantedMps) {
        return v + 2.5 * accelMps2 * reactionS * (1 - v / wantedMps) * Math.sqrt(0.025 + v / wantedMps);
    }

    /** The highest speed after one reaction time from which it can still stop behind a leader that brakes. */
    public double safeMps(double spareM, double v, double leaderMps) {
        double lostMps = brakeMps2 * reactionS;
        double square = lostMps * lostMps + brakeMps2 * (2 * spareM - v * reactionS) + leaderMps * leaderMps;
        return Math.max(0, Math.sqrt(Math.max(0, square)) - lostMps);
    }

    public double boundMps2(double spareM, double v, double leaderMps) {
        return (safeMps(spareM, v, leaderMps) - v) / reactionS;
    }

    /** Whether a follower with this reaction time needs no more than the planned braking behind a leader. */
    boolean canFollow(double spareM, double followerMps, double leaderMps, double followerReactionS) {
        return spareM >= 0
                && 2 * brakeMps2 * spareM + leaderMps * leaderMps
                        >= followerMps * (followerMps + brakeMps2 * followerReactionS);
    }

    /** It enters at the speed that it could hold, unless that is below the leader's and its desired speed; then NaN. */
    double entrySpeedMps(double wantedMps, double gapM, double leaderMps) {
        double spareM = gapM - restGapM;
        double h = 1.5 * brakeMps2 * reactionS;
        double fitMps = Math.sqrt(h * h + 2 * brakeMps2 * spareM + leaderMps * leaderMps) - h;
        double topMps = Math.min(speedMps, wantedMps);
        return spareM >= 0 && fitMps >= Math.min(topMps, leaderMps) ? Math.min(topMps, fitMps) : Double.NaN;
    }
}
