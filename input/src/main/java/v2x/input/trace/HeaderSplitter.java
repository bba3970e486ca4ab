package v2x.input.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Splits a header line into names, even where it is not separated like the rows below it. */
final class HeaderSplitter {
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(#+|//|%+) *");
    private static final Pattern WIDE_GAP = Pattern.compile("\\h{2,}|\\t");

    private HeaderSplitter() {}

    /** The names for rows of this many cells. If no way of splitting fits, the rows' own separator decides. */
    static List<String> split(String line, CellSeparator separator, int width) {
        String text = COMMENT_MARK.matcher(line).replaceFirst("");
        List<String> words = CellSeparator.SPACES.split(text);
        List<String> plain = separator == CellSeparator.SPACES ? withUnitsAttached(words) : separator.split(text);
        List<String> spread = separator == CellSeparator.SPACES ? null : withSharedCellSpread(plain, width);
        if (spread != null) {
            return spread;
        }
        if (plain.size() == width || (separator != CellSeparator.SPACES && plain.size() > 1)) {
            return plain;
        }
        if (plain.size() == 1 && !plain.get(0).equals(text)) {
            text = plain.get(0); // a spreadsheet has put the whole header into one quoted cell
            words = CellSeparator.SPACES.split(text);
        }
        List<List<String>> attempts = new ArrayList<>();
        attempts.add(CellSeparator.cleaned(WIDE_GAP.split(text.strip(), -1)));
        attempts.add(endingAtUnits(words));
        for (CellSeparator other : CellSeparator.values()) {
            attempts.add(other.split(text));
        }
        return attempts.stream()
                .filter(names -> names.size() == width)
                .findFirst()
                .orElse(plain);
    }

    /**
     * Where one cell names both the time and a value, its first name stays, and the others go to the columns without a
     * name: those right after it, or else the only ones. Null if there is no such cell, or no such place.
     */
    private static @Nullable List<String> withSharedCellSpread(List<String> cells, int width) {
        for (int shared = 0; shared < cells.size(); shared++) {
            List<String> parts = endingAtUnits(CellSeparator.SPACES.split(cells.get(shared)));
            if (parts.size() < 2 || !namesTimeAndValue(parts)) {
                continue;
            }
            List<String> names = new ArrayList<>(cells);
            names.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
            List<Integer> unnamed = IntStream.range(0, names.size())
                    .filter(i -> names.get(i).isEmpty())
                    .boxed()
                    .toList();
            List<Integer> following =
                    IntStream.range(shared + 1, shared + parts.size()).boxed().toList();
            List<Integer> places = unnamed.containsAll(following) ? following : unnamed;
            if (places.size() != following.size()) {
                return null;
            }
            names.set(shared, parts.get(0));
            for (int i = 0; i < places.size(); i++) {
                names.set(places.get(i), parts.get(i + 1));
            }
            // Without its empty end, the header is noted as naming only the first columns.
            return CellSeparator.cleaned(names.toArray(String[]::new));
        }
        return null;
    }

    private static boolean namesTimeAndValue(List<String> names) {
        List<TraceColumn> columns = names.stream()
                .map(name -> TraceColumn.of(0, name))
                .filter(column -> column.unit() != null)
                .toList();
        return columns.stream().anyMatch(TraceColumn::namesTime)
                && columns.stream().anyMatch(column -> column.namesSpeed() || column.namesDelay());
    }

    /** "time (s) speed (km/h)" has two names, and so has "date time speed": a date and its time are one cell. */
    private static List<String> withUnitsAttached(List<String> words) {
        List<String> names = new ArrayList<>();
        for (String word : words) {
            int last = names.size() - 1;
            if (last >= 0
                    && (word.startsWith("(")
                            || word.startsWith("[")
                            || ColumnUnit.named(word) != null
                            || (names.get(last) + " " + word).equalsIgnoreCase("date time"))) {
                names.set(last, names.get(last) + " " + word);
            } else {
                names.add(word);
            }
        }
        return names;
    }

    /** "Test Time, secs Target Speed, mph" has two names. */
    private static List<String> endingAtUnits(List<String> words) {
        List<String> names = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < words.size(); i++) {
            if (i == words.size() - 1
                    || ColumnUnit.named(words.get(i)) != null
                    || words.get(i).equals("%")) {
                names.add(String.join(" ", words.subList(from, i + 1)));
                from = i + 1;
            }
        }
        return names;
    }
}
