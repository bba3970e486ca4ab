package v2x.study.search;

import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import v2x.core.message.Topics;
import v2x.core.message.VehicleState;
import v2x.results.files.DecimalWriter;
import v2x.study.search.BeliefRecorder.LossBurst;

/** Says in plain words what a burst of losses hid. */
final class LossBurstText {
    /** Gentler than this counts as keeping one's speed. */
    private static final double NOTABLE_MPS2 = 0.3;

    private static final double NOTABLE_M = 0.5;

    private LossBurstText() {}

    static String of(LossBurst burst, BeliefRecorder beliefs) {
        String noun =
                List.of(Topics.STATE, Topics.ORDER).contains(burst.kind()) ? burst.kind() : burst.kind() + " message";
        String missed = burst.to() + " missed " + burst.messages() + " " + noun
                + (burst.messages() == 1
                        ? " from " + burst.from() + ", at " + seconds(burst.firstS())
                        : "s in a row from " + burst.from() + ", from " + seconds(burst.firstS()) + " to "
                                + seconds(burst.lastS()));
        Collection<VehicleState> meanwhile = beliefs.truthOf(burst.from())
                .subMap(burst.firstS(), true, burst.lastS(), true)
                .values();
        return missed + (meanwhile.isEmpty() ? "" : ", while " + burst.from() + " " + doing(List.copyOf(meanwhile)))
                + "." + belief(burst, beliefs);
    }

    static String seconds(double timeS) {
        return DecimalWriter.format(timeS, 3) + " s";
    }

    private static String doing(List<VehicleState> states) {
        DoubleSummaryStatistics accel =
                states.stream().mapToDouble(VehicleState::accelMps2).summaryStatistics();
        boolean brakes = accel.getMin() < -NOTABLE_MPS2;
        boolean speedsUp = accel.getMax() > NOTABLE_MPS2;
        if (brakes && speedsUp) {
            boolean brakesFirst = states.stream()
                    .filter(state -> Math.abs(state.accelMps2()) > NOTABLE_MPS2)
                    .limit(1)
                    .anyMatch(state -> state.accelMps2() < 0);
            return brakesFirst ? "was braking and then speeding up" : "was speeding up and then braking";
        }
        if (brakes || speedsUp) {
            return brakes ? "was braking" : "was speeding up";
        }
        return states.stream().allMatch(state -> state.speedMps() == 0) ? "stood still" : "kept its speed";
    }

    private static String belief(LossBurst burst, BeliefRecorder beliefs) {
        NavigableMap<Double, Double> errorsM = beliefs.errorM(burst.from(), burst.to());
        // The belief stands until the next message, which comes no sooner than the next border.
        double untilS = Objects.requireNonNullElse(errorsM.higherKey(burst.lastS()), burst.lastS());
        return errorsM.subMap(burst.firstS(), true, untilS, true).values().stream()
                .max(Comparator.comparingDouble(Math::abs))
                .filter(errorM -> Math.abs(errorM) >= NOTABLE_M)
                .map(errorM -> " It believed %s up to %s m further %s than it was."
                        .formatted(
                                burst.from(), DecimalWriter.format(Math.abs(errorM), 1), errorM > 0 ? "ahead" : "back"))
                .orElse("");
    }
}
