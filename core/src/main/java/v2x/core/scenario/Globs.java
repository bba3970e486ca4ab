package v2x.core.scenario;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Patterns for ids and kinds, in which * stands for any text and ? for one character. */
public final class Globs {
    private Globs() {}

    /** The patterns of a list that has commas between them. */
    public static List<String> split(String list) {
        return Stream.of(list.split(",", -1)).map(String::strip).toList();
    }

    /** Whether it has a wildcard. */
    public static boolean isGlob(String pattern) {
        return pattern.indexOf('*') >= 0 || pattern.indexOf('?') >= 0;
    }

    /** Whether any pattern of such a list fits a name. */
    public static boolean anyFits(String list, String name) {
        return list.indexOf(',') < 0 ? fits(list, name) : split(list).stream().anyMatch(pattern -> fits(pattern, name));
    }

    public static boolean fits(String pattern, String name) {
        if (!isGlob(pattern) || pattern.equals(Links.ANY)) {
            return Links.matches(pattern, name);
        }
        return name.matches(pattern.replaceAll("\\*+", "*")
                .codePoints()
                .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining()));
    }
}
