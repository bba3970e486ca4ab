package v2x.input.scenario;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.scenario.NodeSpec;
import v2x.input.config.ConfigBinder;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.YamlValue.Location;

/**
 * Notes each mistake that a check finds at the line of the key that it concerns.
 *
 * @param earlier the mistakes that binding found. A default stands in for each, which a check must not complain of
 */
record KeyErrors(ConfigBinder binder, InputErrors problems, InputErrors earlier) {
    KeyErrors(ConfigBinder binder, InputErrors problems) {
        this(binder, problems, problems.soFar());
    }

    /** Whether these keys and sections hold what the user wrote, so that a check may rest on them. */
    boolean areSound(String... paths) {
        return !earlier.concern(paths);
    }

    /** {@code owner} is a record that the binder made, and {@code complaint} follows the path of its key. */
    void refuse(Object owner, String key, String complaint) {
        Location origin = binder.originOf(owner, key);
        if (areSound(origin.path().toLowerCase(Locale.ROOT))) {
            problems.add(origin, origin.path() + " " + complaint);
        }
    }

    /** The same for the record as a whole. */
    void refuseWhole(Object owner, String complaint) {
        Location origin = binder.originOf(owner);
        problems.add(origin, origin.path() + " " + complaint);
    }

    /** Refuses a name that is given but not valid, and suggests the nearest. It goes in place of the complaint's %s. */
    void refuseUnknown(Object owner, String key, @Nullable String name, Set<String> valid, String complaint) {
        if (name != null && !valid.contains(name)) {
            String hint = problems.isFull() ? "" : " " + SpellingHint.hint(name, "", valid);
            refuse(owner, key, complaint.formatted(InputErrors.quote(name)) + hint);
        }
    }

    /** Refuses an id that cannot stand in a topic, and says whether it is sound. */
    boolean checkId(NodeSpec node) {
        boolean sound = NodeSpec.isId(node.id());
        if (!sound) {
            refuse(
                    node,
                    "id",
                    "is " + InputErrors.quote(node.id())
                            + ", but an id starts with a letter or digit and goes on with up to 63 of those, -, _ or dots.");
        }
        return sound;
    }
}
