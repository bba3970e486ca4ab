package v2x.input.scenario;

import static v2x.input.scenario.NetemUnits.millis;
import static v2x.input.scenario.NetemUnits.percent;
import static v2x.input.scenario.NetemUnits.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;

/** Translates the options of Linux's netem, as tc-netem(8) describes them, into keys of a scenario's network. */
public final class Netem {
    private static final List<String> OPTIONS = List.of(
            "delay",
            "latency",
            "distribution",
            "loss",
            "drop",
            "duplicate",
            "rate",
            "limit",
            "corrupt",
            "reorder",
            "gap",
            "slot",
            "ecn",
            "seed");
    private static final Pattern VALUE = Pattern.compile("[-+.\\d].*");
    private static final String USUAL_LIMIT = "1000";

    /** Under a shorter delay, not even a message each millisecond reaches the usual limit. */
    private static final BigDecimal FILLS_USUAL_LIMIT_MS = BigDecimal.valueOf(1000);

    private static final List<String> GEMODEL_NAMES = List.of("p", "r", "1-h", "1-k");
    private static final List<String> STATE_NAMES = List.of("p13", "p31", "p32", "p23", "p14");
    private static final int MOST_REFUSALS = 10;

    private final Deque<String> words = new ArrayDeque<>();
    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final Set<String> given = new HashSet<>();
    private BigDecimal delayMs = BigDecimal.ZERO;
    private BigDecimal jitterMs = BigDecimal.ZERO;
    private @Nullable String distribution;

    private Netem(String line) {
        words.addAll(TcText.netemOptions(line));
    }

    /**
     * Those of loss, delay, jitter, duplicate, rate, queue and limit that the line sets. A value is a string, or for a model a
     * map of strings.
     *
     * @throws InputException naming each option that has no equivalent, and what to write instead
     */
    public static Map<String, Object> keys(String line) {
        return new Netem(line).read();
    }

    private Map<String, Object> read() {
        if (words.isEmpty() || atComment()) {
            throw new InputException("the line has no netem option. Write some, as in delay 50ms 10ms loss 1%.");
        }
        var refusals = new ArrayList<String>();
        while (!words.isEmpty() && !atComment() && refusals.size() < MOST_REFUSALS) {
            try {
                readOption(words.remove());
            } catch (InputException e) {
                refusals.add(e.getMessage());
                while (!words.isEmpty() && option(words.element()) == null) {
                    words.remove();
                }
            }
        }
        if (!refusals.isEmpty()) {
            throw new InputException(String.join(" ", refusals));
        }
        putDelay();
        if (keys.containsKey("rate")) {
            keys.putIfAbsent("queue", USUAL_LIMIT);
        }
        if (delayMs.add(jitterMs).compareTo(FILLS_USUAL_LIMIT_MS) >= 0) {
            keys.putIfAbsent("limit", USUAL_LIMIT);
        }
        return keys;
    }

    /** Whether the rest is a shell's comment. One that names an option may have swallowed the next line. */
    private boolean atComment() {
        return words.element().startsWith("#") && words.stream().allMatch(word -> option(word) == null);
    }

    /** The option that a word names, or null. As in tc, a prefix is enough. */
    private static @Nullable String option(String word) {
        return OPTIONS.stream()
                .filter(name -> word.length() >= 3 && name.startsWith(word))
                .map(name -> name.equals("latency") ? "delay" : name.equals("drop") ? "loss" : name)
                .findFirst()
                .orElse(null);
    }

    private void readOption(String word) {
        String option = option(word);
        if (option == null) {
            throw new InputException(InputErrors.quote(word) + " is no netem option. "
                    + SpellingHint.hint(
                            word, "", List.of("delay", "distribution", "loss", "duplicate", "rate", "limit")));
        }
        if (!given.add(option)) {
            throw new InputException(option + " is given twice. Keep one.");
        }
        if (List.of("corrupt", "reorder", "gap").contains(option) && isZero(words.peek())) {
            values(option, 2, option + " 0"); // switched off, so that any correlation has no effect
            return;
        }
        switch (option) {
            case "delay" -> readDelay();
            case "distribution" -> readDistribution();
            case "loss" -> readLoss();
            case "duplicate" ->
                keys.put(option, uncorrelated(option, "Remove it, and each message is copied independently."));
            case "rate" -> readRate();
            case "limit" -> readLimit();
            case "corrupt" ->
                throw new InputException(
                        "corrupt has no equivalent: a radio drops a damaged message whole. Add its share to loss.");
            case "reorder", "gap" ->
                throw new InputException(
                        option
                                + " has no equivalent: here messages overtake each other only by their delays. Remove it, and use a jitter above half the beacon period, as in delay 100ms 80ms.");
            case "slot" -> {
                if ("distribution".equals(words.peek())) {
                    words.remove(); // the slot's own, not the delay's
                }
                throw new InputException(
                        "slot has no equivalent: messages are not held back and released together. Remove it, and add the wait to delay as jitter.");
            }
            case "ecn" ->
                throw new InputException(
                        "ecn has no equivalent: no sender here reacts to congestion marks. Remove it, and the messages are lost instead.");
            default ->
                throw new InputException(
                        "seed belongs to the whole scenario. Remove it here, and set the key seed or --seed.");
        }
    }

    private void readDelay() {
        List<String> values = values("delay", 3, "delay 50ms 10ms");
        delayMs = millis("delay", values.get(0));
        jitterMs = values.size() > 1 ? millis("delay", values.get(1)) : BigDecimal.ZERO;
        if (values.size() > 2 && percent("delay", values.get(2)).signum() != 0) {
            throw new InputException(
                    "the correlation of delay, " + values.get(2)
                            + ", is refused: in netem it also narrows the jitter. Remove it, or replay measured delays with network.trace.");
        }
    }

    private void readDistribution() {
        distribution = words.isEmpty() || option(words.element()) != null ? "nothing" : words.remove();
        if (!List.of("uniform", "normal", "pareto").contains(distribution)) {
            throw NetemUnits.refusal(
                    "distribution",
                    distribution,
                    "uniform, normal or pareto. For a table of your own, use network.trace");
        }
    }

    private void putDelay() {
        if (distribution != null && jitterMs.signum() == 0) {
            throw new InputException(
                    "distribution needs a delay with a jitter, as in delay 50ms 10ms distribution normal.");
        }
        String mean = write(delayMs, "ms");
        if ("normal".equals(distribution)) {
            keys.put("delay", model("normal", "mean", mean, "deviation", write(jitterMs, "ms")));
        } else if ("pareto".equals(distribution)) {
            // netem's table has shape 3, starts 2/3 of the jitter below the delay, and ends 4 jitters above it.
            BigDecimal minMs = delayMs.subtract(jitterMs.divide(new BigDecimal("1.5"), MathContext.DECIMAL64));
            BigDecimal maxMs = delayMs.add(jitterMs.multiply(BigDecimal.valueOf(4)));
            if (minMs.signum() < 0) {
                throw new InputException(
                        "distribution pareto gives negative delays with this jitter. Keep the jitter within 1.5 times the delay.");
            }
            keys.put(
                    "delay",
                    model("pareto", "mean", mean, "shape", "3", "min", write(minMs, "ms"), "max", write(maxMs, "ms")));
        } else if (given.contains("delay")) {
            keys.put("delay", mean);
            if (jitterMs.signum() != 0) {
                keys.put("jitter", write(jitterMs, "ms"));
            }
        }
    }

    private void readLoss() {
        String kind = words.isEmpty() || VALUE.matcher(words.element()).matches() || option(words.element()) != null
                ? "random"
                : words.remove();
        if (kind.equals("random")) {
            keys.put(
                    "loss",
                    uncorrelated(
                            "loss",
                            "For bursts of B messages and a mean loss L, write loss gemodel p r with r = 1/B and p = r*L/(1-L)."));
            return;
        }
        if (!kind.equals("gemodel") && !kind.equals("state")) {
            throw NetemUnits.refusal("loss", kind, "a percentage, random, gemodel or state");
        }
        String option = "loss " + kind;
        List<BigDecimal> percents = chainValues(option, kind.equals("state") ? STATE_NAMES : GEMODEL_NAMES).stream()
                .map(value -> percent(option, value))
                .toList();
        if (kind.equals("state") && percents.size() > 2) {
            // With p32 and p14 at zero the other two states are never entered, whatever p23 is.
            if (percents.get(2).signum() != 0
                    || (percents.size() > 4 && percents.get(4).signum() != 0)) {
                throw new InputException(
                        "loss state with p32 or p14 above zero needs four states, and there are two here. Write loss gemodel p r 1-h 1-k.");
            }
            percents = percents.subList(0, 2);
        }
        BigDecimal p = percents.get(0);
        BigDecimal all = BigDecimal.valueOf(100);
        List<BigDecimal> defaults = List.of(p, all.subtract(p), all, BigDecimal.ZERO);
        List<String> names = List.of("p", "r", "loss_bad", "loss_good");
        Map<String, Object> model = model("gilbert-elliott");
        for (int i = 0; i < names.size(); i++) {
            model.put(names.get(i), write((i < percents.size() ? percents : defaults).get(i), "%"));
        }
        keys.put("loss", model);
    }

    /** A chain's chances: bare as tc takes them, or each after its name as tc prints them. */
    private List<String> chainValues(String option, List<String> names) {
        if (!names.get(0).equals(words.peek())) {
            return values(option, names.size(), option + " 2% 20%");
        }
        var values = new ArrayList<String>();
        while (!words.isEmpty() && names.contains(words.element())) {
            if (names.indexOf(words.remove()) != values.size() || words.isEmpty()) {
                throw new InputException(
                        option + " needs a value after each of " + String.join(", ", names) + ", in that order.");
            }
            values.add(words.remove());
        }
        return values;
    }

    private static boolean isZero(@Nullable String word) {
        return word != null && word.matches("0+(\\.0*)?%?");
    }

    private String uncorrelated(String option, String fix) {
        List<String> values = values(option, 2, option + " 1%");
        String share = write(percent(option, values.get(0)), "%");
        if (values.size() > 1 && percent(option, values.get(1)).signum() != 0) {
            throw new InputException("the correlation of %s, %s, is refused: with it netem no longer keeps to %s. %s"
                    .formatted(option, values.get(1), share, fix));
        }
        return share;
    }

    private void readRate() {
        List<String> values = values("rate", 4, "rate 6mbit");
        BigDecimal bitsPerS = NetemUnits.bitsPerS(values.get(0));
        boolean printsOverhead = !words.isEmpty() && words.element().matches("packetoverhead|cellsize|celloverhead");
        if (printsOverhead || values.stream().skip(1).anyMatch(value -> !value.equals("0"))) {
            throw new InputException(
                    "the overheads after rate have no equivalent, since all messages have one size. Remove them, and count them in that size.");
        }
        if (bitsPerS.signum() != 0) { // For netem, zero is no limit.
            keys.put("rate", write(bitsPerS, "bit/s"));
        }
    }

    private void readLimit() {
        String count = values("limit", 1, "limit 1000").get(0);
        if (!count.matches("[1-9]\\d{0,8}")) {
            throw NetemUnits.refusal("limit", count, "a whole number of messages above zero");
        }
        keys.put("queue", count);
        keys.put("limit", count);
    }

    /** The numbers that follow an option. */
    private List<String> values(String option, int most, String example) {
        var values = new ArrayList<String>();
        while (!words.isEmpty() && VALUE.matcher(words.element()).matches()) {
            values.add(words.remove());
        }
        if (values.isEmpty() || values.size() > most) {
            throw new InputException("%s has %s. Write it as in %s."
                    .formatted(option, values.isEmpty() ? "no value" : "too many values", example));
        }
        return values;
    }

    private static Map<String, Object> model(String type, String... keysAndValues) {
        var model = new LinkedHashMap<String, Object>();
        model.put("type", type);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            model.put(keysAndValues[i], keysAndValues[i + 1]);
        }
        return model;
    }
}
