package v2x.study.measure;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Words and units for a number's name, which ends in its unit. */
public final class MetricLabels {
    private static final Map<String, String> UNIT_BY_SUFFIX = new LinkedHashMap<>();

    static {
        // A suffix comes before those that it ends with.
        String pairs = "_per_s=1/s _m2ps=m²/s _mps3=m/s³ _mps2=m/s² _mps=m/s _ms=ms _s=s _m=m _jpkg=J/kg"
                + " _vph=veh/h _ml=mL _g=g _mph=mph _mi=mi _h=h";
        for (String pair : pairs.split(" ", -1)) {
            UNIT_BY_SUFFIX.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
    }

    private MetricLabels() {}

    private static String suffix(String name) {
        return UNIT_BY_SUFFIX.keySet().stream()
                .filter(name::endsWith)
                .findFirst()
                .orElse("");
    }

    /** Empty for a count, a ratio or a unit that is not known here. */
    static String unit(String name) {
        return UNIT_BY_SUFFIX.getOrDefault(suffix(name), "");
    }

    /** "RMS acceleration" for rms_accel_mps2. */
    public static String title(String name) {
        String stem = name.substring(0, name.length() - suffix(name).length());
        int dot = stem.lastIndexOf('.');
        String words = stem.substring(dot + 1)
                .replace('_', ' ')
                .replaceAll("\\b(min|max)\\b", "$1imum")
                .replaceAll("\\baccel\\b", "acceleration")
                .replaceAll("\\brms\\b", "RMS")
                .replaceAll("\\bttc\\b", "time to collision");
        String owner = dot < 0 ? "" : ", " + stem.substring(0, dot).replaceFirst("^vehicles\\.", "");
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) + owner;
    }

    /** "RMS acceleration (m/s²)". */
    public static String axis(String name) {
        return title(name) + (unit(name).isEmpty() ? "" : " (" + unit(name) + ")");
    }
}
