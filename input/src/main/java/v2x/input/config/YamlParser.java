package v2x.input.config;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import v2x.core.InputException;
import v2x.input.config.YamlValue.Location;

/** Parses YAML, and so JSON, into {@link YamlValue}s, with aliases expanded within the limits. */
public final class YamlParser {
    public static final int MOST_BYTES = 16 << 20;
    public static final int MOST_LEVELS = 50;

    /** A path in a message grows no further, or each value under long keys would hold a copy of them all. */
    private static final int MOST_PATH_CHARS = 200;

    private final Location root;
    private final InputErrors problems;

    private YamlParser(Location root, InputErrors problems) {
        this.root = root;
        this.problems = problems;
    }

    /** Parses a file's text if {@code root} has a line, and a flag's value if its line is 0. */
    public static YamlValue parse(String text, Location root, InputErrors problems) {
        var options = new LoaderOptions();
        options.setCodePointLimit(MOST_BYTES);
        options.setNestingDepthLimit(MOST_LEVELS);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE); // the expanded size is limited instead
        try {
            String yaml = asYaml(text);
            YamlLimits.check(yaml, root, options);
            Node node = new Yaml(options).compose(new StringReader(yaml));
            return node == null ? new YamlValue.Empty(root) : new YamlParser(root, problems).convert(node, root, 1);
        } catch (MarkedYAMLException e) {
            int line = root.line() == 0 || e.getProblemMark() == null
                    ? root.line()
                    : e.getProblemMark().getLine() + 1;
            String opened = e.getContextMark() == null || root.line() == 0
                    ? ""
                    : " (" + e.getContext() + " at line " + (e.getContextMark().getLine() + 1) + ")";
            String fix = String.valueOf(e.getProblem()).startsWith("mapping values")
                    ? "Check indentation, and put a text that holds a colon in quotes."
                    : "Check indentation (spaces, no tabs), brackets and quotes.";
            throw new InputException("%s: this is not valid YAML: %s%s. %s"
                    .formatted(new Location(root.source(), line, ""), e.getProblem(), opened, fix));
        } catch (YAMLException e) {
            if (String.valueOf(e.getMessage()).contains("Nesting Depth")) {
                throw YamlLimits.tooDeep(root);
            }
            throw new InputException(
                    root.source() + ": this is not valid YAML: " + e.getMessage() + ". Save it as plain text.");
        }
    }

    /** A flag's value for a key that takes text: as it was typed, unless it is null or one text in quotes. */
    public static YamlValue parseText(String typed, Location origin) {
        String text = typed.replace('\u00a0', ' ').strip();
        if (text.length() > YamlLimits.MOST_VALUE_CHARS) {
            throw YamlLimits.tooLong(origin);
        }
        if (!text.matches("(?s)null|Null|NULL|~|'.*'|\".*\"")) {
            return new YamlValue.Text(origin, text);
        }
        try {
            YamlValue value = parse(text, origin, new InputErrors());
            return value instanceof YamlValue.Fields ? new YamlValue.Text(origin, text) : value;
        } catch (InputException quotesArePartOfIt) {
            return new YamlValue.Text(origin, text);
        }
    }

    /** Removes what ordinary files hold but the YAML parser refuses: JSON's tabs and escaped slashes, pasted spaces. */
    private static String asYaml(String text) {
        // Each pattern runs only where it can match, since a search is far quicker on a large file.
        String spaced = text.replace('\u00a0', ' ');
        if (spaced.contains("*")) {
            // A lone * means any node, where YAML would see an alias without a name.
            spaced = spaced.replaceAll("(?m)(\\b(?:from|to|kind|vehicle):\\h+)\\*(?=\\h*(?:[,}#]|$))", "$1'*'");
        }
        if (spaced.stripLeading().startsWith("{")) {
            spaced = spaced.replace('\t', ' ');
            return spaced.contains("\\/") ? spaced.replaceAll("(?<!\\\\)\\\\/", "/") : spaced;
        }
        return spaced.contains("\t") || spaced.contains(" \n") || spaced.endsWith(" ")
                ? spaced.replaceAll("(?m)(?<=[^ \t\n])[ \t]*\t[ \t]*|^[ \t]+$", " ")
                : spaced;
    }

    private YamlValue convert(Node node, Location origin, int level) {
        if (level > MOST_LEVELS) {
            throw YamlLimits.tooDeep(origin);
        }
        if (node instanceof ScalarNode scalar) {
            return scalar.getTag().equals(Tag.NULL)
                    ? new YamlValue.Empty(origin)
                    : new YamlValue.Text(origin, scalar.getValue(), !scalar.isPlain());
        }
        if (node instanceof SequenceNode sequence) {
            var items = new ArrayList<YamlValue>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, at(item, child(origin, label(item, items.size()))), level + 1));
            }
            return new YamlValue.Items(origin, items);
        }
        return fields((MappingNode) node, origin, level);
    }

    private YamlValue fields(MappingNode mapping, Location origin, int level) {
        var fields = new LinkedHashMap<String, YamlValue>();
        var merged = new ArrayList<YamlValue>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                problems.add(
                        at(entry.getKeyNode(), origin),
                        "a key of " + origin.name() + " is not a plain word. Write key: value.");
            } else if (key.getTag().equals(Tag.MERGE)) {
                YamlValue source = convert(entry.getValueNode(), origin, level + 1);
                merged.addAll(source instanceof YamlValue.Items list ? list.items() : List.of(source));
            } else {
                Location child = at(key, child(origin, InputErrors.quote(key.getValue())));
                YamlValue first = fields.putIfAbsent(key.getValue(), convert(entry.getValueNode(), child, level + 1));
                if (first != null) {
                    problems.add(child, repeated(child, first.origin()));
                }
            }
        }
        for (YamlValue source : merged) {
            if (source instanceof YamlValue.Fields inherited) {
                inherited.fields().forEach(fields::putIfAbsent);
            } else {
                problems.add(origin, "<< in " + origin.name() + " must name keys and values, as in <<: *base.");
            }
        }
        return new YamlValue.Fields(origin, fields);
    }

    static String repeated(Location again, Location first) {
        return "repeated key " + again.path() + (first.line() > 0 ? " (first on line " + first.line() + ")" : "")
                + ". Keep one.";
    }

    /** List items go by their id where they have one, as they do in --set. */
    private static String label(Node item, int index) {
        if (item instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode key
                        && key.getValue().equalsIgnoreCase("id")
                        && entry.getValueNode() instanceof ScalarNode id
                        && !id.getValue().isBlank()) {
                    return InputErrors.quote(id.getValue());
                }
            }
        }
        return Integer.toString(index + 1);
    }

    private Location at(Node node, Location origin) {
        return root.line() == 0
                ? origin
                : new Location(origin.source(), node.getStartMark().getLine() + 1, origin.path());
    }

    private static Location child(Location parent, String key) {
        return parent.path().length() > MOST_PATH_CHARS ? parent : parent.child(key);
    }
}
