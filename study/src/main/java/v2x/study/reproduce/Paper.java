package v2x.study.reproduce;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;

/**
 * A paper's results, as its paper.yaml lists them.
 *
 * @param name short, such as "Chen 2021"
 * @param tolerances the rule by which its claims' tolerances were set
 */
public record Paper(PaperFiles files, String name, String citation, String tolerances, List<PaperFigure> figures) {
    /** One figure or table. {@code notRun} says why it cannot be run, and is otherwise empty. */
    record PaperFigure(
            String id,
            String label,
            String shows,
            String note,
            String notRun,
            List<PaperPlot> plots,
            List<Claim> claims) {
        List<PaperPoint> points() {
            return needs().flatMap(
                            need -> need instanceof DataNeed.RunNeed run ? Stream.of(run.point()) : Stream.empty())
                    .distinct()
                    .toList();
        }

        Stream<DataNeed> needs() {
            return Stream.concat(
                    plots.stream().flatMap(PaperPlot::needs),
                    claims.stream().flatMap(claim -> claim.ours().needs()));
        }
    }

    /** With only the figures of these ids. */
    public Paper only(Collection<String> ids) {
        List<String> all = figures.stream().map(PaperFigure::id).toList();
        for (String id : ids) {
            if (!all.contains(id)) {
                throw new InputException(files.name() + " has no figure " + InputErrors.quote(id) + ". "
                        + SpellingHint.hint(id, "", all));
            }
        }
        return new Paper(
                files,
                name,
                citation,
                tolerances,
                figures.stream().filter(figure -> ids.contains(figure.id())).toList());
    }

    /** A row for each figure: what the command takes for it, and what it shows. */
    public List<List<String>> contents() {
        return figures.stream()
                .map(figure -> List.of(
                        files.name() + ":" + figure.id(),
                        figure.shows() + (figure.notRun().isEmpty() ? "" : " (cannot be run)")))
                .toList();
    }
}
