package v2x.cli;

import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import v2x.core.config.Catalogue;
import v2x.emulator.MonitorRole;
import v2x.emulator.RunFolder;
import v2x.emulator.Venue;

/** {@code v2x monitor}. */
@CommandLine.Command(
        name = "monitor",
        description = "Write the results and logs of a run whose conductor is elsewhere.",
        footer = "%nExample: v2x monitor --broker mqtt://lab-pc --run trial-1")
final class MonitorCommand extends Subcommand {
    @Mixin
    private VenueOptions venueOptions = new VenueOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private WatchOptions watch = new WatchOptions();

    @Override
    public Integer call() {
        Venue venue = venueOptions.venue();
        RunFolder folder = results.folder(venue.run(), Map::of);
        var role = new MonitorRole(folder, venue, this::note);
        return watch.perform(this, false, (again, onlooker, onInterrupt) -> {
            onInterrupt.accept(role::interrupt);
            return results.conclude(role.perform(Catalogue.installed(), onlooker), folder.path(), this);
        });
    }
}
