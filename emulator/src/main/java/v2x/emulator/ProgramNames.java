package v2x.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.driving.ControlLaw;
import v2x.gateway.program.ProgramSettings;
import v2x.input.config.InputErrors;
import v2x.input.config.SpellingHint;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;
import v2x.input.scenario.KeyOverride;

/** Lets a setting choose the program of {@code --controller NAME=COMMAND} by its name, as it chooses a built-in law. */
public final class ProgramNames {
    private static final Pattern CONTROLLER_PATH = Pattern.compile("(?i)(.*\\.controller)(\\.type)?");

    private ProgramNames() {}

    /** These settings, with {@code controller: NAME} read as {@code {type: external, program: NAME}}. */
    public static List<KeyOverride> resolve(
            List<KeyOverride> settings, ProgramSettings programSettings, TypeCatalogue catalogue) {
        List<String> names = programSettings.programs().stream()
                .flatMap(program -> program.nodes().stream())
                .toList();
        var resolved = new ArrayList<KeyOverride>();
        for (KeyOverride setting : settings) {
            resolved.add(setting);
            Matcher path = CONTROLLER_PATH.matcher(setting.path());
            String type = names.isEmpty() || !path.matches() || KeyOverride.isUnderParams(setting.path())
                    ? null
                    : typeIn(setting);
            if (type != null
                    && isProgram(
                            type, names, catalogue.options(ControlLaw.class).keySet(), setting)) {
                String quoted = "'" + type.replace("'", "''") + "'";
                resolved.add(new KeyOverride(setting.flag(), path.group(1) + ".type", "external", false));
                resolved.add(new KeyOverride(setting.flag(), path.group(1) + ".program", quoted, false));
            }
        }
        return resolved;
    }

    private static boolean isProgram(String type, List<String> names, Set<String> laws, KeyOverride setting) {
        String subject = setting.flag() + ": " + InputErrors.quote(type);
        boolean builtIn = laws.contains(type.toLowerCase(Locale.ROOT));
        if (builtIn || names.contains(type)) {
            return !builtIn;
        }
        var known = new ArrayList<>(names);
        known.addAll(laws);
        throw new InputException(subject + " is neither a type of controller nor the NAME of a --controller"
                + " NAME=COMMAND. " + SpellingHint.hint(type, "", known));
    }

    private static @Nullable String typeIn(KeyOverride setting) {
        try {
            YamlValue value =
                    YamlParser.parse(setting.value(), new YamlValue.Location(setting.flag(), 0, ""), new InputErrors());
            return value instanceof YamlValue.Fields fields
                    ? fields.text("type")
                    : value instanceof YamlValue.Text word ? word.text() : null;
        } catch (InputException malformed) {
            return null; // the scenario's reader reports it, together with any other mistakes
        }
    }
}
