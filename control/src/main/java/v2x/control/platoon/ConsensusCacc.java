package v2x.control.platoon;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.Contact;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.node.Briefing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;

/**
 * The law of Santini, Salvi, Valente, Pescapè, Segata and Lo Cigno, "A consensus-based approach for platooning with
 * inter-vehicular communications", 2015, on the vehicle ahead and the leader. Positions come from the radio, and the
 * gains are per unit of mass.
 *
 * <pre>u = b (v_leader - v) + mean over j of k_j [x_j - x - places_j (gap + h v_leader + length)]</pre>
 */
@TypeName(value = "consensus", doc = "keeps its place behind the vehicle ahead and the leader, by radio alone")
public record ConsensusCacc(
        @Key(
                value = "time_gap",
                unit = Dimension.TIME,
                fallback = "0.8s",
                doc = "the gap that it adds for each m/s of the leader's speed")
        double timeGapS,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = "15m", min = 0, doc = "bumper to bumper at rest")
        double gapM,

        @Key(value = "b", fallback = "1.8", positive = true, doc = "the gain on the leader's speed, in 1/s")
        double b,

        @Key(
                value = "k_ahead",
                fallback = "0.86",
                positive = true,
                doc = "the gain on its place behind the vehicle ahead, in 1/s2")
        double kAhead,

        @Key(value = "k_leader", fallback = "0.08", min = 0, doc = "the gain on its place behind the leader, in 1/s2")
        double kLeader,

        @Key(
                value = "k_first",
                fallback = "0.46",
                positive = true,
                doc = "the gain where the vehicle ahead is the leader, in 1/s2")
        double kFirst,

        @PlatoonFollower.MaxSpeedKey @Nullable Double maxSpeedMps,
        @PlatoonFollower.ApproachKey double approachMps2)
        implements PlatoonLaw {
    @Override
    public Controller start(VehicleSpec vehicle, Briefing briefing) {
        return new PlatoonFollower(this, vehicle, maxSpeedMps) {
            @Override
            double followMps2(Situation now, FollowedVehicle target) {
                Contact predecessor = target.predecessor();
                Contact leader = target.leader();
                double leaderMps = leader == null ? target.speedMps() : leader.speedMps();
                double wantedM = gapM + timeGapS * leaderMps;
                double aheadM = predecessor == null
                        ? target.gapM()
                        : predecessor.positionM() - target.lengthM() - now.positionM();
                double errorM = aheadM - wantedM;
                double gain = kFirst;
                if (leader != null && leader.placesAhead() > 1) {
                    // The vehicles between are not heard, so each is taken to be as long as the one ahead.
                    double lengthsM = leader.last().lengthM() + (leader.placesAhead() - 1) * target.lengthM();
                    double leaderErrorM =
                            leader.positionM() - now.positionM() - lengthsM - leader.placesAhead() * wantedM;
                    errorM = (kAhead * errorM + kLeader * leaderErrorM) / (kAhead + kLeader);
                    gain = (kAhead + kLeader) / 2;
                }
                return b * (leaderMps - now.speedMps()) + gain * taperedM(errorM, b / gain, approachMps2);
            }
        };
    }

    @Override
    public OptionalDouble steadyGapM(double speedMps, double lengthAheadM) {
        return OptionalDouble.of(gapM + timeGapS * speedMps);
    }

    @Override
    public boolean reads(int placesAhead, boolean first) {
        return placesAhead == 1 || (first && placesAhead > 0);
    }
}
