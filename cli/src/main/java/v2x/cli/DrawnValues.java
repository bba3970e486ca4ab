package v2x.cli;

import java.util.ArrayList;
import java.util.List;
import v2x.core.InputException;
import v2x.core.scenario.Scenario;
import v2x.input.config.Draws;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.KeyOverride;
import v2x.study.ScenarioText;

/** What {@code v2x check} says of a scenario that varies with the seed. */
final class DrawnValues {
    private static final int MOST_SHOWN = 40;
    private static final int MOST_SEEDS = 100;

    /** A large scenario is tried with fewer seeds, so that the check stays quick. */
    private static final int MOST_VEHICLES_READ = 5000;

    private DrawnValues() {}

    static void show(ScenarioOptions options, Scenario scenario, Subcommand command) {
        List<Draws.Draw> drawn = options.drawn();
        if (drawn.isEmpty() && scenario.variants() == null) {
            return;
        }
        var rows = new ArrayList<>(List.of(List.of("drawn with seed " + scenario.seed(), "value")));
        drawn.stream()
                .limit(MOST_SHOWN)
                .forEach(draw -> rows.add(List.of(InputErrors.quote(draw.path()), InputErrors.quote(draw.text()))));
        if (drawn.size() > MOST_SHOWN) {
            rows.add(List.of("and " + (drawn.size() - MOST_SHOWN) + " more", ""));
        }
        if (scenario.variants() != null) {
            scenario.variants()
                    .forEach((type, all) -> rows.add(
                            List.of("each arriving " + InputErrors.quote(type), "one of " + all.size() + " variants")));
        }
        command.out().println();
        command.table("  ", rows);
        tryOtherSeeds(
                options,
                Math.min(
                        MOST_SEEDS,
                        MOST_VEHICLES_READ / (1 + scenario.possibleVehicles().size())),
                command);
    }

    /** Each key's draws are valid, but together they may not be, as when two vehicles overlap. */
    private static void tryOtherSeeds(ScenarioOptions options, int seeds, Subcommand command) {
        ScenarioText text = ScenarioOptions.find(options.name());
        TypeCatalogue catalogue = TypeCatalogue.installed();
        var refusals = new ArrayList<String>();
        for (int seed = 1; seed <= seeds; seed++) {
            var settings = new ArrayList<>(options.settings());
            settings.add(KeyOverride.ofFlag("--seed", "seed", Integer.toString(seed)));
            try {
                text.read(catalogue, settings);
            } catch (InputException e) {
                refusals.add(e.getMessage());
            }
        }
        if (!refusals.isEmpty()) {
            command.warn(refusals.size() + " of the seeds 1 to " + seeds + " draw a scenario that is refused. Narrow"
                    + " the distributions. The first:\n" + refusals.get(0));
        }
    }
}
