package v2x.input.schema;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import v2x.core.external.Command;
import v2x.core.external.Observation;
import v2x.input.config.TypeCatalogue;
import v2x.input.message.MessageJson;
import v2x.input.message.MessageLayout;

/** The JSON Schemas that {@code v2x schema} prints. */
public final class Schemas {
    public static final String SCENARIO = "scenario";

    private Schemas() {}

    /** By name. A kind of radio message whose name another schema has gets the prefix {@code radio-}. */
    public static Map<String, ObjectNode> all(TypeCatalogue catalogue) {
        var byName = new LinkedHashMap<String, ObjectNode>();
        byName.put(SCENARIO, new ScenarioSchema(catalogue).build());
        byName.put(
                "observation",
                MessageSchema.of(MessageLayout.of(Observation.class).fields()));
        ObjectNode command =
                MessageSchema.of(MessageLayout.of(Command.class).fields()).put("additionalProperties", false);
        // A program may leave out what has a default, and give a plan as the list of its waypoints alone.
        command.findParents("required").forEach(each -> ((ObjectNode) each).remove("required"));
        ObjectNode plan = command.withObject("/properties/plan");
        plan.withArrayProperty("anyOf").add(plan.at("/anyOf/0/properties/plan"));
        command.withObjectProperty("properties")
                .set("error", typed("string").put("description", "Ends the run, and is shown to the user."));
        byName.put("command", command);
        new TreeMap<>(catalogue.messageKinds())
                .forEach((kind, type) -> byName.put(
                        byName.containsKey(kind) ? "radio-" + kind : kind,
                        MessageSchema.of(MessageJson.packetFields(type))));
        byName.replaceAll((name, schema) -> object().put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "v2x " + name)
                .setAll(schema));
        return byName;
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode typed(String... types) {
        ObjectNode schema = object();
        if (types.length == 1) {
            return schema.put("type", types[0]);
        }
        List.of(types).forEach(schema.putArray("type")::add);
        return schema;
    }

    static ObjectNode anyOf(ObjectNode... schemas) {
        ObjectNode either = object();
        either.putArray("anyOf").addAll(List.of(schemas));
        return either;
    }
}
