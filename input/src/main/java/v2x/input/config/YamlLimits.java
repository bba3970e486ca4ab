package v2x.input.config;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import v2x.core.InputException;
import v2x.input.config.YamlValue.Location;

/** Refuses YAML that is past a limit. It measures the stream of events, so that nothing is built or expanded first. */
final class YamlLimits {
    static final int MOST_VALUE_CHARS = 256 << 10;
    private static final int MOST_NODES = 4_000_000;
    private static final int MOST_ALIASED_VALUES = 1_000_000;

    /** More than the scanner reads ahead of a value's end. */
    private static final int READ_AHEAD_CHARS = 8192;

    /** What a node comes to with its aliases expanded. Keys count as characters, and not as values. */
    private record Size(long values, long chars) {}

    /** A list or map that has begun, and the size of all before it. */
    private static final class OpenCollection {
        final @Nullable String anchor;
        final Size before;
        final boolean isMap;
        boolean atKey;

        OpenCollection(@Nullable String anchor, Size before, boolean isMap) {
            this.anchor = anchor;
            this.before = before;
            this.isMap = isMap;
        }
    }

    private final Location root;
    private final StreamReader stream;
    private final Map<String, Size> sizeByAnchor = new HashMap<>();
    private final Deque<OpenCollection> open = new ArrayDeque<>();
    private long nodes;
    private long values;
    private long aliasedValues;
    private long chars;

    private YamlLimits(String text, Location root) {
        this.root = root;
        stream = new StreamReader(new BoundedLookAhead(text));
    }

    /** Throws {@link InputException} past a limit, and the parser's own exception for faulty YAML. */
    static void check(String text, Location root, LoaderOptions options) {
        // A short text with no anchor can only be too deep, which the composer sees.
        if (text.length() > MOST_VALUE_CHARS || text.contains("&")) {
            var limits = new YamlLimits(text, root);
            var parser = new ParserImpl(limits.stream, options);
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                limits.count(parser.getEvent());
            }
        }
    }

    static InputException tooLong(Location origin) {
        return new InputException(origin + ": a value or comment is longer than the limit of 256 KB. Look for a quote"
                + " that is not closed, or put the data in a file of its own.");
    }

    static InputException tooDeep(Location origin) {
        return new InputException(origin.source() + ": the YAML nests deeper than the limit of "
                + YamlParser.MOST_LEVELS + " levels. Look for stray brackets, or an alias that contains itself.");
    }

    private void count(Event event) {
        if (event instanceof ScalarEvent scalar) {
            if (scalar.getValue().length() > MOST_VALUE_CHARS) {
                throw tooLong(at(event.getStartMark().getLine()));
            }
            var size = new Size(1, scalar.getValue().length() + 1L);
            values += nextIsKey() ? 0 : 1;
            chars += size.chars();
            remember(scalar.getAnchor(), size);
        } else if (event instanceof CollectionStartEvent start) {
            nextIsKey();
            open.push(new OpenCollection(start.getAnchor(), new Size(values, chars), event.is(Event.ID.MappingStart)));
            sizeByAnchor.remove(start.getAnchor());
            values++;
            chars += 2;
        } else if (event instanceof CollectionEndEvent) {
            OpenCollection ended = open.pop();
            remember(ended.anchor, new Size(values - ended.before.values(), chars - ended.before.chars()));
        } else if (event instanceof AliasEvent alias) {
            nextIsKey();
            expand(alias);
        }
        refuseExcess(event);
    }

    /** Steps to the next node, and says whether it is a map's key. */
    private boolean nextIsKey() {
        nodes++;
        OpenCollection parent = open.peek();
        if (parent == null || !parent.isMap) {
            return false;
        }
        parent.atKey = !parent.atKey;
        return parent.atKey;
    }

    private void remember(@Nullable String anchor, Size size) {
        if (anchor != null) {
            sizeByAnchor.put(anchor, size);
        }
    }

    /** An alias that names nothing is left for the composer to report. */
    private void expand(AliasEvent alias) {
        Size size = sizeByAnchor.get(alias.getAnchor());
        if (size != null) {
            values += size.values();
            aliasedValues += size.values();
            chars += size.chars();
        } else if (open.stream().anyMatch(outer -> alias.getAnchor().equals(outer.anchor))) {
            throw tooDeep(root);
        }
    }

    private void refuseExcess(Event event) {
        if (open.size() > YamlParser.MOST_LEVELS) {
            throw tooDeep(root);
        }
        if (aliasedValues > MOST_ALIASED_VALUES || chars > YamlParser.MOST_BYTES) {
            throw new InputException(at(event.getStartMark().getLine())
                    + ": aliases may repeat 1 million values and expand to 16 MB, and these pass that limit."
                    + " Put what vehicles share under defaults.");
        }
        if (nodes > MOST_NODES) {
            throw new InputException(root.source() + ": there are more keys and values than the limit of 4 million."
                    + " Put what vehicles share under defaults, and a long series in a trace file.");
        }
    }

    private Location at(int lineFromZero) {
        return root.line() == 0 ? root : new Location(root.source(), lineFromZero + 1, "");
    }

    /**
     * The scanner copies all that it has looked ahead at for each kilobyte that it reads, so one long word takes a time
     * that grows with its square. This reader ends that at the limit.
     */
    private final class BoundedLookAhead extends StringReader {
        private long codePoints;

        BoundedLookAhead(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (codePoints - stream.getIndex() > MOST_VALUE_CHARS + READ_AHEAD_CHARS) {
                throw tooLong(at(stream.getLine()));
            }
            int count = super.read(buffer, offset, length);
            for (int i = 0; i < count; i++) {
                codePoints += Character.isLowSurrogate(buffer[offset + i]) ? 0 : 1;
            }
            return count;
        }
    }
}
