package v2x.input.schema;

import static v2x.input.schema.Schemas.anyOf;
import static v2x.input.schema.Schemas.object;
import static v2x.input.schema.Schemas.typed;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import v2x.input.message.FieldType;
import v2x.input.message.MessageLayout.MessageField;

/** The JSON Schema of a message. Later versions may add fields, so none is forbidden. */
final class MessageSchema {
    private MessageSchema() {}

    static ObjectNode of(List<MessageField> fields) {
        return addFields(typed("object"), fields, List.of());
    }

    /** {@code outer} has the types of the records that hold these fields. */
    private static ObjectNode addFields(ObjectNode schema, List<MessageField> fields, List<Type> outer) {
        for (MessageField field : fields) {
            if (field.javaField().isAnnotationPresent(JsonUnwrapped.class)) {
                addFields(schema, field.type().layout().fields(), outer);
                continue;
            }
            ObjectNode value = of(field.type(), outer);
            JsonPropertyDescription description = field.javaField().getAnnotation(JsonPropertyDescription.class);
            if (description != null) {
                value.put("description", description.value());
            }
            schema.withObjectProperty("properties").set(field.name(), value);
            if (!field.optional()) {
                schema.withArrayProperty("required").add(field.name());
            }
        }
        return schema;
    }

    private static ObjectNode of(FieldType type, List<Type> outer) {
        ObjectNode schema = switch (type.form()) {
            case BOOLEAN -> typed("boolean");
            case INT, LONG -> typed("integer");
            case DOUBLE -> typed("number");
            case STRING, BYTES -> typed("string");
            case ENUM -> {
                ObjectNode names = object();
                Stream.of(type.constants()).map(Enum::name).forEach(names.putArray("enum")::add);
                yield names;
            }
            // A record that holds its own type is spelt out only once.
            case RECORD ->
                addFields(
                        typed("object"),
                        outer.contains(type.javaType())
                                ? List.of()
                                : type.layout().fields(),
                        Stream.concat(outer.stream(), Stream.of(type.javaType()))
                                .toList());
            case LIST -> typed("array").set("items", of(type.item(), outer));
            case MAP -> typed("object").set("additionalProperties", of(type.item(), outer));
            case ANY, OTHER -> object();
        };
        return type.nullable() ? anyOf(schema, typed("null")) : schema;
    }
}
