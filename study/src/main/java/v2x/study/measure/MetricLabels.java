package v2x.study.measure;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import v2x.core.metric.MetricFigure;
import v2x.input.config.TypeCatalogue;
import v2x.results.metrics.DeclaredMetrics;
import v2x.results.metrics.LoggedFigure;
import v2x.results.metrics.RadioFigureLabel;

/**
 * The label and unit of each number. A metric declares those of its figures, and the others follow from their names.
 *
 * @param declared by the figure's path, with ID for any vehicle's id
 */
public record MetricLabels(Map<String, FigureLabel> declared) {
    private static final Map<String, String> UNIT_BY_SUFFIX = new LinkedHashMap<>();

    static {
        // A suffix comes before those that it ends with.
        String pairs = "_per_s=1/s _m2ps=m²/s _mps3=m/s³ _mps2=m/s² _mps=m/s _ms=ms _s=s _m=m _jpkg=J/kg"
                + " _vph=veh/h _ml=mL _g=g _mph=mph _mi=mi _h=h _rad=rad";
        for (String pair : pairs.split(" ", -1)) {
            UNIT_BY_SUFFIX.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
    }

    public record FigureLabel(String label, String unit) {}

    /** With those of the built-in metrics and of the plugins in use. */
    public static MetricLabels installed() {
        var declared = new TreeMap<String, FigureLabel>();
        for (MetricFigure figure : new DeclaredMetrics(TypeCatalogue.installed().metrics()).figuresWithoutField()) {
            var label = new FigureLabel(figure.label(), figure.unit());
            DeclaredMetrics.paths(figure).forEach(path -> declared.put(path, label));
        }
        return new MetricLabels(declared);
    }

    @Nullable
    FigureLabel declaredFor(String name) {
        return declared.get(name.replaceFirst("^vehicles\\..+\\.", "vehicles.ID."));
    }

    private static String suffix(String name) {
        return UNIT_BY_SUFFIX.keySet().stream()
                .filter(name::endsWith)
                .findFirst()
                .orElse("");
    }

    /** Of a figure under {@code radio}, or one that a metric declares. */
    private @Nullable FigureLabel givenFor(String name) {
        return RadioFigureLabel.of(name)
                .map(figure -> new FigureLabel(figure.label(), figure.unit()))
                .orElse(declaredFor(name));
    }

    /** Empty for a count, a ratio or a unit that is not known here. */
    String unit(String name) {
        LoggedFigure logged = LoggedFigure.parse(name);
        if (logged != null) {
            return UNIT_BY_SUFFIX.getOrDefault(suffix(logged.name()), "");
        }
        FigureLabel own = givenFor(name);
        return own != null ? own.unit() : UNIT_BY_SUFFIX.getOrDefault(suffix(name), "");
    }

    /** "RMS acceleration" for rms_accel_mps2. */
    public String title(String name) {
        LoggedFigure logged = LoggedFigure.parse(name);
        if (logged != null) {
            return logged.label() + (logged.node() == null ? "" : ", " + logged.node());
        }
        int dot = name.lastIndexOf('.');
        String owner = dot < 0 || RadioFigureLabel.of(name).isPresent()
                ? ""
                : ", " + name.substring(0, dot).replaceFirst("^vehicles\\.", "");
        FigureLabel own = givenFor(name);
        if (own != null) {
            return own.label() + owner;
        }
        String words = name.substring(dot + 1, name.length() - suffix(name).length())
                .replace('_', ' ')
                .replaceAll("\\b(min|max)\\b", "$1imum")
                .replaceAll("\\baccel\\b", "acceleration")
                .replaceAll("\\brms\\b", "RMS")
                .replaceAll("\\bttc\\b", "time to collision");
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + owner;
    }

    /** "RMS acceleration (m/s²)". */
    public String axis(String name) {
        return title(name) + (unit(name).isEmpty() ? "" : " (" + unit(name) + ")");
    }
}
