package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever points into the manual, or out of it to a file of the project, leads somewhere. */
class DocsTest {
    private static final Pattern NAMED_PAGE = Pattern.compile("(?<![\\w/])docs/[\\w/-]+\\.\\w+(#[\\w-]+)?");

    /** A Markdown page's relative links, and the anchors that GitHub gives its headings. */
    private static final class Page extends AbstractVisitor {
        final List<String> links = new ArrayList<>();
        final Set<String> anchors = new HashSet<>();
        private final Map<String, Integer> repeats = new HashMap<>();

        Page(Path file) throws IOException {
            Parser.builder().build().parse(Files.readString(file)).accept(this);
            links.removeIf(link -> link.matches("[a-z]+:.*"));
        }

        @Override
        public void visit(Link link) {
            links.add(link.getDestination());
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            links.add(image.getDestination());
        }

        @Override
        public void visit(Heading heading) {
            String anchor = words(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            int earlier = repeats.merge(anchor, 1, Integer::sum) - 1;
            anchors.add(earlier == 0 ? anchor : anchor + "-" + earlier);
            visitChildren(heading);
        }

        private static String words(Node node) {
            var words = new StringBuilder(
                    node instanceof Text text ? text.getLiteral() : node instanceof Code code ? code.getLiteral() : "");
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                words.append(words(child));
            }
            return words.toString();
        }
    }

    private static boolean leadsSomewhere(Path page, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return Files.exists(target) && (parts.length == 1 || new Page(target).anchors.contains(parts[1]));
    }

    /** Each link in a page, and each path under docs/ in any other file, that leads nowhere. */
    private static List<String> deadEnds(Path root) throws IOException {
        var dead = new ArrayList<String>();
        for (Path file : Trees.files(root)) {
            boolean isPage = file.toString().endsWith(".md");
            // Latin-1 decodes any bytes, and the paths are ASCII.
            List<String> links = isPage
                    ? new Page(file).links
                    : NAMED_PAGE
                            .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .results()
                            .map(MatchResult::group)
                            .toList();
            for (String link : links) {
                if (!leadsSomewhere(isPage ? file : root.resolve("README.md"), link)) {
                    dead.add(root.relativize(file) + ": " + link);
                }
            }
        }
        return dead;
    }

    @Test
    void everyLinkAndEveryMentionOfAPageLeadsSomewhere() throws IOException {
        assertThat(deadEnds(Started.ROOT)).isEmpty();
    }

    @Test
    void aMissingPageImageOrHeadingIsFound(@TempDir Path root) throws IOException {
        String gone = "docs" + "/gone.md";
        Files.writeString(root.resolve("a.md"), """
                # The `run` command
                ## Keys
                ## Keys
                [good](a.md#the-run-command) [good](#keys-1) `[code](none.md)` [far](https://example.org/none.md)
                [page](b.md) ![image](b.png) [heading](#keys-2)
                """);
        Files.writeString(root.resolve("A.java"), "// See " + gone + ".");

        assertThat(deadEnds(root))
                .containsExactlyInAnyOrder("a.md: b.md", "a.md: b.png", "a.md: #keys-2", "A.java: " + gone);
    }
}
