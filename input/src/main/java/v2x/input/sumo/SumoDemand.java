package v2x.input.sumo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import v2x.core.scenario.Globs;

/** The vehicle types, vehicles, flows and named routes that a configuration's files define. */
public final class SumoDemand {
    /** The type of a vehicle that names none. */
    public static final String DEFAULT_TYPE = "DEFAULT_VEHTYPE";

    /**
     * A vType, or a distribution of them.
     *
     * @param vehicleClass SUMO's vClass, or "" for a distribution
     * @param members a distribution's types
     * @param vehicles how many vehicles and trips name it
     * @param flows how many flows name it
     */
    public record SumoType(String id, String vehicleClass, List<String> members, int vehicles, int flows) {}

    private final Map<String, String> classByType = new LinkedHashMap<>();
    private final Map<String, List<String>> membersByDistribution = new HashMap<>();
    private final Map<String, Integer> vehiclesByType = new LinkedHashMap<>();
    private final Map<String, Integer> flowsByType = new LinkedHashMap<>();
    private final Map<String, String> edgesByRoute = new LinkedHashMap<>();
    private final Set<String> vehicleIds = new HashSet<>();
    private final Set<String> flowIds = new HashSet<>();
    private List<String> lastMembers = new ArrayList<>();
    private double firstDepartureS = Double.POSITIVE_INFINITY;

    private boolean hasOpenFlow;

    SumoDemand() {}

    void visit(SumoXml element) {
        String id = element.text("id", "");
        switch (element.name()) {
            case "vType" -> {
                String type = element.text("refId", id);
                classByType.putIfAbsent(type, element.text("vClass", "passenger"));
                if (element.parent().equals("vTypeDistribution")) {
                    lastMembers.add(type);
                }
            }
            case "vTypeDistribution" -> {
                classByType.put(id, "");
                lastMembers = new ArrayList<>(words(element.text("vTypes", "")));
                membersByDistribution.put(id, lastMembers);
            }
            case "vehicle", "trip" -> {
                vehicleIds.add(id);
                vehiclesByType.merge(element.text("type", DEFAULT_TYPE), 1, Integer::sum);
                departs(element.text("depart", ""));
            }
            case "flow" -> {
                flowIds.add(id);
                flowsByType.merge(element.text("type", DEFAULT_TYPE), 1, Integer::sum);
                departs(element.text("begin", "0"));
                hasOpenFlow |= element.optional("end") == null
                        && element.optional("number") == null
                        && !element.parent().equals("interval");
            }
            case "route" -> {
                if (!id.isEmpty() && element.optional("edges") != null) {
                    edgesByRoute.put(id, element.text("edges"));
                }
            }
            default -> {}
        }
    }

    private void departs(String time) {
        double timeS = seconds(time);
        if (timeS < firstDepartureS) {
            firstDepartureS = timeS;
        }
    }

    /** A time as SUMO writes it, in seconds or as [d:]h:m:s; or NaN. */
    public static double seconds(String time) {
        String[] parts = time.split(":", -1);
        double[] unitsS = {1, 60, 3600, 86_400};
        if (parts.length > unitsS.length) {
            return Double.NaN;
        }
        try {
            double sumS = 0;
            for (int i = 0; i < parts.length; i++) {
                sumS += unitsS[i] * Double.parseDouble(parts[parts.length - 1 - i]);
            }
            return sumS;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The items of one of SUMO's lists. */
    public static List<String> words(String list) {
        return list.isBlank() ? List.of() : List.of(list.strip().split("\\s+"));
    }

    /** Those that are defined, then SUMO's built-in ones that are used. */
    public List<SumoType> types() {
        var classes = new LinkedHashMap<>(classByType);
        vehiclesByType.keySet().forEach(id -> classes.putIfAbsent(id, builtInClass(id)));
        flowsByType.keySet().forEach(id -> classes.putIfAbsent(id, builtInClass(id)));
        return classes.entrySet().stream()
                .map(type -> new SumoType(
                        type.getKey(),
                        type.getValue(),
                        List.copyOf(membersByDistribution.getOrDefault(type.getKey(), List.of())),
                        vehiclesByType.getOrDefault(type.getKey(), 0),
                        flowsByType.getOrDefault(type.getKey(), 0)))
                .toList();
    }

    private static String builtInClass(String type) {
        return switch (type) {
            case "DEFAULT_BIKETYPE" -> "bicycle";
            case "DEFAULT_TAXITYPE" -> "taxi";
            case "DEFAULT_RAILTYPE" -> "rail";
            default -> "passenger";
        };
    }

    public Set<String> routeIds() {
        return Collections.unmodifiableSet(edgesByRoute.keySet());
    }

    /** The edges of a listed vehicle's {@code route}, which is a route's id or the edges themselves. */
    public List<String> edgesOf(String route) {
        return words(edgesByRoute.getOrDefault(route.strip(), route));
    }

    /** Whether one of SUMO's vehicles has this id, or could get it from a flow. */
    public boolean gives(String id) {
        return vehicleIds.contains(id)
                || (id.matches("(?s).*\\.[0-9]+") && flowIds.contains(id.substring(0, id.lastIndexOf('.'))));
    }

    /** Whether a glob could fit a vehicle's id. Of a flow's numbers, only those that the glob has are tried. */
    public boolean couldFit(String glob) {
        String number = glob.replaceFirst("(?s).*?([0-9?*]*)$", "$1").replaceAll("[?*]", "0");
        return vehicleIds.stream().anyMatch(id -> Globs.fits(glob, id))
                || flowIds.stream()
                        .anyMatch(flow -> Globs.fits(glob, flow + ".0") || Globs.fits(glob, flow + "." + number));
    }

    /** Whether a glob fits a type, or a distribution that it belongs to. */
    public boolean fitsType(String globs, String type) {
        return Globs.anyFits(globs, type)
                || membersByDistribution.entrySet().stream()
                        .anyMatch(mix -> mix.getValue().contains(type) && Globs.anyFits(globs, mix.getKey()));
    }

    /** The ids of vehicles and trips. */
    public Set<String> vehicleIds() {
        return Collections.unmodifiableSet(vehicleIds);
    }

    /** A flow's vehicles have its id, a dot and a number. */
    public Set<String> flowIds() {
        return Collections.unmodifiableSet(flowIds);
    }

    /** Whether a flow goes on until the configuration's end, for want of its own. */
    public boolean hasOpenFlow() {
        return hasOpenFlow;
    }

    /** When the first vehicle or flow starts, on SUMO's clock; or infinity. */
    public double firstDepartureS() {
        return firstDepartureS;
    }
}
