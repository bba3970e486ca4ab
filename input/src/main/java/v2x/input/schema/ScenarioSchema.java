package v2x.input.schema;

import static v2x.input.schema.Schemas.anyOf;
import static v2x.input.schema.Schemas.object;
import static v2x.input.schema.Schemas.typed;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import v2x.core.config.Choice;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.SteeringLaw;
import v2x.core.scenario.Demand;
import v2x.core.scenario.LinkSettings;
import v2x.core.scenario.Network;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.SumoRoad;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.config.RecordKeys;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.ChainSection;
import v2x.input.scenario.LinksShorthand;
import v2x.input.scenario.NodeRuleShorthand;
import v2x.input.scenario.PlatoonShorthand;

/** The schema of a scenario file: what the binder accepts for each record, and the reader's shorthands. */
final class ScenarioSchema {
    private static final String PROPERTIES = "properties";
    private static final String REQUIRED = "required";
    private static final String NUMBER = "[-+]?([0-9][0-9_]*\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?";

    /** A vehicle may take its type, or any key of that type, from the defaults. */
    private static final Set<Class<?>> INHERITED = Set.of(ControlLaw.class, SteeringLaw.class);

    private final TypeCatalogue catalogue;
    private final ObjectNode definitions = object();

    ScenarioSchema(TypeCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    ObjectNode build() {
        ObjectNode schema = section(Scenario.class);
        ObjectNode vehicle = section(VehicleSpec.class);
        vehicle.remove(REQUIRED);
        ObjectNode platoon = section(PlatoonShorthand.class);
        vehicle.path(PROPERTIES).properties().forEach(key -> keysOf(platoon).putIfAbsent(key.getKey(), key.getValue()));
        keysOf(platoon).without(List.of("id"));
        addKey(platoon, "leader", vehicle, "vehicle keys for the first alone, which cruises by default");
        platoon.putArray("type").add("object").add("integer");
        addKey(schema, "defaults", vehicle, "vehicle keys for every vehicle that does not say otherwise");
        ObjectNode several = platoon.deepCopy();
        several.withArrayProperty("type").add("array");
        several.set("items", platoon);
        addKey(
                schema,
                "platoon",
                several,
                "a row of vehicles, or a list of rows; it also takes vehicle keys, for all of them");
        ObjectNode chain = section(ChainSection.class);
        for (String kind : List.of("leader", "human", "automated")) {
            addKey(chain, kind, vehicle, "vehicle keys for this kind of vehicle");
        }
        chain.putArray("type").add("object").add("integer");
        addKey(schema, "chain", chain, "a row of human drivers at steady gaps, some connected or automated");
        return schema.set("definitions", definitions);
    }

    private static ObjectNode keysOf(ObjectNode section) {
        return section.withObjectProperty(PROPERTIES);
    }

    private static void addKey(ObjectNode section, String key, ObjectNode value, String description) {
        keysOf(section).set(key, value.deepCopy().put("description", description));
    }

    /** A record's keys. An empty value stands for the default. */
    private ObjectNode section(Class<?> type) {
        ObjectNode schema = typed("object").put("additionalProperties", false);
        keysOf(schema);
        for (RecordKeys.Part part : RecordKeys.of(type).written()) {
            Key key = part.key();
            if (part.inline()) {
                continue;
            }
            boolean listed = type == Network.LinkRule.class && LinksShorthand.LIST_KEYS.contains(key.value());
            ObjectNode value = value(part.type(), key);
            if (listed) {
                value.withArrayProperty("type").add("array");
                value.set("items", value(part.type(), key));
            }
            if (key.fallback().equals(Key.REQUIRED)) {
                schema.withArrayProperty(REQUIRED).add(key.value());
            } else {
                orEmpty(value);
            }
            if (value.has("enum")) {
                value = anyOf(value, distribution());
            }
            boolean plain = !Set.of(Key.REQUIRED, Key.ABSENT, "{}", "[]").contains(key.fallback());
            addKey(schema, key.value(), value, key.doc() + (plain ? " (default: " + key.fallback() + ")" : ""));
        }
        if (type == SumoRoad.NodeRule.class) {
            return withVehicleKeys(schema);
        }
        if (type == Network.class || type == Network.LinkRule.class || type == LinkSettings.class) {
            addKey(schema, "netem", typed("string"), "a line of netem options, in place of the keys that it sets");
        }
        return RecordKeys.of(type).parts().stream()
                .filter(RecordKeys.Part::inline)
                .findFirst()
                .map(part -> byType((Class<?>) part.type(), schema))
                .orElse(schema);
    }

    private static ObjectNode withVehicleKeys(ObjectNode rule) {
        rule.remove(REQUIRED);
        keysOf(rule)
                .remove(NodeRuleShorthand.VEHICLE)
                .path(PROPERTIES)
                .properties()
                .forEach(key -> keysOf(rule).putIfAbsent(key.getKey(), key.getValue()));
        keysOf(rule).without(NodeRuleShorthand.FROM_SUMO);
        addKey(rule, NodeRuleShorthand.NAME, typed("string", "number"), NodeRuleShorthand.NAME_DOC);
        return rule;
    }

    private static void orEmpty(ObjectNode value) {
        if (value.path("type").isTextual()) {
            String only = value.path("type").asText();
            value.putArray("type").add(only);
        }
        if (value.has("type")) {
            value.withArrayProperty("type").add("null");
        }
        if (value.has("enum")) {
            value.withArrayProperty("enum").addNull();
        }
    }

    private ObjectNode value(Type type, Key key) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == Map.class) {
                return typed("object").set("additionalProperties", value(arguments[1], key));
            }
            ObjectNode list =
                    List.<Type>of(String.class, Double.class, Integer.class).contains(arguments[0])
                            ? orDistribution(typed("array", "string", "number"))
                            : typed("array");
            return list.set("items", value(arguments[0], key));
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isAnnotationPresent(Choice.class)) {
            return choice(plain);
        }
        if (plain.isRecord()) {
            // A record can be written as a row of all its values, and an arrival as its time alone.
            ObjectNode schema = section(plain);
            int size = RecordKeys.of(plain).names().size();
            ArrayNode types = schema.put("minItems", RecordKeys.of(plain).leastInRow())
                    .put("maxItems", size)
                    .putArray("type")
                    .add("object")
                    .add("array");
            if (plain == Demand.Arrival.class) {
                types.add("string").add("number");
                return anyOf(schema, distribution());
            }
            return schema;
        }
        ObjectNode scalar = scalar(plain, key);
        return scalar.has("type") ? orDistribution(scalar) : scalar;
    }

    private ObjectNode orDistribution(ObjectNode value) {
        value.withArrayProperty("type").add("object");
        value.set("if", typed("object"));
        return value.set("then", distribution());
    }

    /** Its values are left to the reader, or each key would need its own copy of this. */
    private ObjectNode distribution() {
        if (!definitions.has("distribution")) {
            ObjectNode normal = typed("object").put("additionalProperties", false);
            for (String key : List.of("mean", "deviation", "min", "max")) {
                keysOf(normal).set(key, typed("number", "string"));
            }
            normal.putArray(REQUIRED).add("mean").add("deviation");
            ObjectNode schema = typed("object").put("additionalProperties", false);
            addKey(
                    schema,
                    "uniform",
                    typed("array").put("minItems", 2).put("maxItems", 2),
                    "drawn from the seed, between these two");
            addKey(schema, "normal", normal, "drawn from the seed, and cut off at min, max and the key's own range");
            addKey(schema, "choice", typed("array").put("minItems", 1), "one of these, drawn from the seed");
            addKey(schema, "shared", typed("boolean"), "one draw for all vehicles");
            for (String kind : List.of("uniform", "normal", "choice")) {
                schema.withArrayProperty("oneOf").addObject().putArray(REQUIRED).add(kind);
            }
            definitions.set("distribution", schema);
        }
        return object().put("$ref", "#/definitions/distribution");
    }

    private static ObjectNode scalar(Class<?> type, Key key) {
        if (type == Object.class) {
            return object();
        }
        if (type == String.class || type == DataFile.class) {
            return typed("string", "number", "boolean");
        }
        if (type == boolean.class || type == Boolean.class) {
            return words(List.of("yes", "no", "on", "off"), true);
        }
        if (type.isEnum()) {
            List<String> words = Arrays.stream(type.getEnumConstants())
                    .map(RecordKeys::wordFor)
                    .toList();
            return words(words, words.contains("off")); // YAML 1.1 reads off as false
        }
        boolean whole = type == long.class || type == int.class || type == Integer.class || type == Long.class;
        return quantity(
                type == Duration.class && key.unit() != Dimension.PERIOD ? Dimension.TIME : key.unit(), key, whole);
    }

    private static ObjectNode words(List<String> words, boolean orTruth) {
        ObjectNode schema = object();
        ArrayNode allowed = schema.putArray("enum");
        if (orTruth) {
            allowed.add(true).add(false);
        }
        words.forEach(allowed::add);
        return schema;
    }

    private static ObjectNode quantity(Dimension dimension, Key key, boolean whole) {
        String units = dimension.units().stream()
                .filter(unit -> !unit.isEmpty())
                .map(ScenarioSchema::inEitherCase)
                .collect(Collectors.joining("|"));
        ObjectNode schema = typed(whole ? "integer" : "number", "string")
                .put("pattern", "^ *" + NUMBER + (units.isEmpty() ? "" : " *(" + units + ")?") + " *$")
                .put("patternErrorMessage", "Write " + dimension.description() + ".");
        boolean signed = dimension != Dimension.TIME && dimension != Dimension.PERIOD && dimension != Dimension.SHARE;
        if (key.positive()) {
            schema.put("exclusiveMinimum", 0);
        } else if (!signed || key.min() > -1e12) {
            schema.put("minimum", signed ? key.min() : Math.max(0, key.min()));
        }
        double max = key.needsUnit() ? 0 : dimension == Dimension.SHARE ? Math.min(1, key.max()) : key.max();
        return max < 1e12 ? schema.put("maximum", max) : schema;
    }

    /** A schema's patterns have no flags. */
    private static String inEitherCase(String unit) {
        return unit.chars()
                .mapToObj(Character::toString)
                .map(c -> c.matches("[a-z]") ? "[" + c + c.toUpperCase(Locale.ROOT) + "]" : c.equals("^") ? "\\^" : c)
                .collect(Collectors.joining());
    }

    /** A type's name, a quantity where the choice has a shorthand, or a section. */
    private ObjectNode choice(Class<?> type) {
        Choice choice = type.getAnnotation(Choice.class);
        String name = choice.value().replace(' ', '-');
        if (!definitions.has(name)) {
            definitions.putObject(name); // a type may hold another of its kind
            ObjectNode either = anyOf(names(type), byType(type, typed("object")), typed("null"), distribution());
            Class<?> shorthand = catalogue.options(type).get(choice.shorthand());
            if (shorthand != null) {
                RecordKeys.Part first = RecordKeys.of(shorthand).parts().get(0);
                either.withArrayProperty("anyOf").add(value(first.type(), first.key()));
            }
            definitions.set(name, either);
        }
        ObjectNode reference = object();
        reference.putArray("allOf").addObject().put("$ref", "#/definitions/" + name);
        return reference;
    }

    private ObjectNode names(Class<?> choice) {
        ObjectNode schema = object();
        catalogue.options(choice).forEach((name, option) -> {
            schema.withArrayProperty("enum").add(name);
            schema.withArrayProperty("markdownEnumDescriptions")
                    .add(option.getAnnotation(TypeName.class).doc());
        });
        return schema;
    }

    /** A section whose {@code type} decides which keys it has besides those of {@code common}. */
    private ObjectNode byType(Class<?> choice, ObjectNode common) {
        ObjectNode schema = common.deepCopy().without("additionalProperties");
        keysOf(schema).set("type", names(choice));
        catalogue.options(choice).forEach((name, option) -> {
            ObjectNode keys = section(option);
            keysOf(keys).put("type", true);
            common.path(PROPERTIES)
                    .fieldNames()
                    .forEachRemaining(key -> keysOf(keys).put(key, true));
            if (INHERITED.contains(choice)) {
                keys.remove(REQUIRED);
            }
            ObjectNode rule = schema.withArrayProperty("allOf").addObject();
            ObjectNode condition = rule.putObject("if");
            keysOf(condition).putObject("type").put("const", name);
            condition.putArray(REQUIRED).add("type");
            rule.set("then", keys);
        });
        return schema;
    }
}
