package v2x.protocol;

import java.util.List;
import java.util.Map;
import v2x.radio.RadioVerdict;

/**
 * What a shared radio tells one host's nodes with a step.
 *
 * @param verdicts those that the round settles, on messages of the last border or of earlier ones
 * @param busyRatios by node, as measured before the round
 */
public record RadioRound(List<RadioVerdict> verdicts, Map<String, Double> busyRatios) {}
