package v2x.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import v2x.core.InputException;
import v2x.input.config.InputErrors;

/**
 * Finds netem's options in tc's commands, or in what {@code tc [-s] qdisc show} prints. It goes by words, since YAML may
 * have folded the lines. Device, parent and handle say where the qdisc sits, and here it acts on every link.
 */
final class TcText {
    /** A backslash continues a shell line, and a semicolon ends a command. */
    private static final Pattern SEPARATOR = Pattern.compile("[\\s\\h\\\\;]+");

    /** The first word of the statistics, of a shell's prompt, or of the next command. */
    private static final Pattern END = Pattern.compile("sent|.*[$]|.+#|&&|\\|\\||sudo|(.*/)?tc");

    private static final Set<String> PLACES = Set.of("dev", "parent", "refcnt");

    /** One qdisc's words, from after "qdisc" up to its statistics. */
    private record Qdisc(List<String> words) {
        /** Where its kind stands, if that is netem. A device may have that name too. */
        int netemAt() {
            for (int at = 0; at < words.size(); at++) {
                if (words.get(at).equals("netem")
                        && (at == 0 || !words.get(at - 1).equals("dev"))) {
                    return at;
                }
            }
            return -1;
        }

        String device() {
            int at = words.indexOf("dev") + 1;
            return at == 0 || at == words.size() ? "" : words.get(at);
        }

        boolean isDeleted() {
            return !words.isEmpty() && words.get(0).matches("del(ete)?");
        }

        boolean limitsRate() {
            return words.contains("rate") || (words.contains("bandwidth") && !words.contains("unlimited"));
        }

        List<String> options() {
            int from = netemAt() + 1;
            while (from < words.size()) {
                String word = words.get(from);
                if (PLACES.contains(word)) {
                    from += 2;
                } else if (word.matches("[0-9a-f]{1,4}:|root|offloaded")) {
                    from++;
                } else {
                    break;
                }
            }
            return withoutPrintedSeed(words.subList(Math.min(from, words.size()), words.size()));
        }
    }

    private TcText() {}

    /** The options, in lower case. Several netems must agree. */
    static List<String> netemOptions(String text) {
        if (text.strip().matches("(?s)[\\[{].*")) {
            throw new InputException("this looks like JSON. Give what tc prints without -j, or only netem's options.");
        }
        List<String> words = SEPARATOR
                .splitAsStream(text.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
        if (!words.contains("qdisc")) {
            return new Qdisc(words).options();
        }
        List<Qdisc> all =
                qdiscs(words).stream().filter(qdisc -> !qdisc.isDeleted()).toList();
        List<Qdisc> netems = all.stream().filter(qdisc -> qdisc.netemAt() >= 0).toList();
        if (netems.isEmpty()) {
            throw new InputException(
                    "this tc command sets up no netem. Give one that does, or only its options, as in delay 50ms loss 1%.");
        }
        Qdisc first = netems.get(0);
        List<String> options = first.options();
        for (Qdisc other : netems) {
            if (!other.options().equals(options)) {
                throw new InputException(
                        "there are netems that differ (%s, and %s), but one acts on all links. Keep one."
                                .formatted(quote(options), quote(other.options())));
            }
        }
        String device = first.device();
        if (all.stream()
                .anyMatch(other -> other.netemAt() < 0 && other.device().equals(device) && other.limitsRate())) {
            throw new InputException("a qdisc other than netem limits this device's rate. Keep only netem's line, and"
                    + " add the rate to it, as in rate 6mbit.");
        }
        return options;
    }

    private static List<Qdisc> qdiscs(List<String> words) {
        var qdiscs = new ArrayList<Qdisc>();
        var current = new ArrayList<String>();
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            // A class holds the rate of a qdisc such as htb.
            if (word.equals("qdisc") || word.equals("class")) {
                current = new ArrayList<>();
                qdiscs.add(new Qdisc(current));
            } else if (at > 0
                    && !words.get(at - 1).equals("dev")
                    && END.matcher(word).matches()) {
                current = new ArrayList<>();
            } else {
                current.add(word);
            }
        }
        return qdiscs;
    }

    /** tc prints the limit first, and a seed that the kernel drew. The scenario's seed takes its place. */
    private static List<String> withoutPrintedSeed(List<String> options) {
        var kept = new ArrayList<>(options);
        int at = kept.indexOf("seed");
        if (at > 0
                && kept.get(0).equals("limit")
                && at + 1 < kept.size()
                && kept.get(at + 1).matches("\\d+")) {
            kept.subList(at, at + 2).clear();
        }
        return kept;
    }

    private static String quote(List<String> options) {
        return InputErrors.quote(String.join(" ", options));
    }
}
