package v2x.input.schema;

import static v2x.input.schema.Schemas.anyOf;
import static v2x.input.schema.Schemas.object;
import static v2x.input.schema.Schemas.typed;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import v2x.core.message.Packet;

/** The schema of a message, as Jackson sees its record. Later versions may add fields, so none is forbidden. */
final class MessageSchema {
    private static final ObjectMapper JSON =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    private MessageSchema() {}

    static ObjectNode of(Class<?> message) {
        return of(JSON.constructType(message));
    }

    /** A radio message is one flat object: the packet's fields, then the payload's. */
    static ObjectNode ofRadio(Class<?> payload) {
        ObjectNode schema = of(Packet.class);
        schema.withObjectProperty("properties").remove("payload");
        schema.withArrayProperty("required").removeIf(name -> name.asText().equals("payload"));
        addFields(schema, JSON.constructType(payload));
        return schema;
    }

    private static ObjectNode of(JavaType type) {
        if (type.isTypeOrSubTypeOf(JsonNode.class)) {
            return object();
        }
        if (type.isMapLikeType()) {
            return typed("object").set("additionalProperties", of(type.getContentType()));
        }
        if (type.isContainerType()) {
            return typed("array").set("items", of(type.getContentType()));
        }
        if (type.isEnumType()) {
            return object().set("enum", JSON.valueToTree(type.getRawClass().getEnumConstants()));
        }
        if (type.isRecordType()) {
            return record(type);
        }
        return switch (type.getRawClass().getSimpleName()) {
            case "double", "Double" -> typed("number");
            case "int", "Integer", "long", "Long" -> typed("integer");
            case "boolean", "Boolean" -> typed("boolean");
            case "String" -> typed("string");
            case "Object", "Payload" -> object();
            default -> record(type);
        };
    }

    private static ObjectNode record(JavaType type) {
        ObjectNode schema = typed("object");
        addFields(schema, type);
        JsonFormat format = type.getRawClass().getAnnotation(JsonFormat.class);
        if (format == null || format.shape() != JsonFormat.Shape.ARRAY) {
            return schema;
        }
        ObjectNode row = typed("array");
        ArrayNode items = row.putArray("items");
        schema.path("properties")
                .properties()
                .forEach(field -> items.add(((ObjectNode) field.getValue()).put("title", field.getKey())));
        return row.put("minItems", items.size());
    }

    private static void addFields(ObjectNode schema, JavaType type) {
        BeanDescription bean = JSON.getSerializationConfig().introspect(type);
        for (BeanPropertyDefinition field : bean.findProperties()) {
            if (!field.couldSerialize()) {
                continue;
            }
            if (JSON.getSerializationConfig()
                            .getAnnotationIntrospector()
                            .findUnwrappingNameTransformer(field.getAccessor())
                    != null) {
                addFields(schema, field.getPrimaryType());
                continue;
            }
            ObjectNode value = of(field.getAccessor().getType());
            value = nullable(type, field) ? anyOf(value, typed("null")) : value;
            if (field.getMetadata().getDescription() != null) {
                value.put("description", field.getMetadata().getDescription());
            }
            schema.withObjectProperty("properties").set(field.getName(), value);
            schema.withArrayProperty("required").add(field.getName());
        }
    }

    private static boolean nullable(JavaType type, BeanPropertyDefinition field) {
        return type.isRecordType()
                && Arrays.stream(type.getRawClass().getRecordComponents())
                        .anyMatch(component -> component.getName().equals(field.getInternalName())
                                && component.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }
}
