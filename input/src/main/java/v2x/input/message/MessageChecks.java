package v2x.input.message;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.message.Packet;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.input.message.MessageLayout.MessageField;
import v2x.network.transport.RunFailure;

/**
 * Refuses a radio message that would not arrive the same in every mode. In one JVM a receiver gets the sender's own
 * object, and over MQTT a copy that is read from JSON.
 */
public final class MessageChecks {
    private static final int MOST_BYTES = 256 * 1024;

    /** Holds the classes of {@code List.of}, {@code List.copyOf} and {@code Stream.toList}. */
    private static final Class<?> UNMODIFIABLE_LISTS = List.of().getClass().getNestHost();

    private MessageChecks() {}

    /** The records and content of these kinds go unchecked, since they are nearly all of a run's messages. */
    public static boolean isBuiltIn(Class<?> type) {
        return type.getPackageName().equals(Payload.class.getPackageName());
    }

    /** Checks a kind's name and its record. */
    public static void requireValidKind(String kind, Class<?> type) {
        if (isBuiltIn(type)) {
            return;
        }
        if (!kind.matches("[a-z][a-z0-9_-]{0,63}")) {
            throw new InputException("the message " + type.getName() + " is named \"" + kind + "\", which cannot end a"
                    + " topic. Use up to 64 of a to z, digits, - and _, with a letter first.");
        }
        checkFields(type, MessageJson.packetFields(type), new HashSet<>());
    }

    private static void checkFields(Class<?> record, List<MessageField> fields, Set<Class<?>> seen) {
        var names = new HashSet<String>();
        for (MessageField field : fields) {
            if (!names.add(field.name())) {
                throw new InputException(record.getName() + " would have two JSON fields named " + field.name()
                        + ". Rename the component: every message has sender, seq, tick and time_s already.");
            }
            FieldType type = field.type();
            while (type.form() == FieldType.Form.LIST) {
                type = type.item();
            }
            switch (type.form()) {
                case BOOLEAN, INT, LONG, DOUBLE, STRING, ENUM -> {}
                case RECORD -> {
                    if (seen.add((Class<?>) type.javaType())) {
                        checkFields((Class<?>) type.javaType(), type.layout().fields(), seen);
                    }
                }
                default ->
                    throw new InputException(record.getName() + "."
                            + field.javaField().getName() + " holds a "
                            + type.javaType().getTypeName() + ", which cannot travel in a message. Use boolean, int,"
                            + " long, double, String, an enum, a record of these, or a List of them.");
            }
        }
    }

    /** Checks a message as its node sends it. {@code kinds} are those of the run. */
    public static void requireSendable(String topic, Packet packet, Map<String, ? extends Class<?>> kinds) {
        Class<?> type = packet.payload().getClass();
        String kind = packet.payload().kind();
        if (kinds.get(kind) != type) {
            throw refusal(
                    packet,
                    "it is not the run's record for that kind. Make it a record whose kind() is its"
                            + " @TypeName, and put it in a --plugin jar or give it to Emulation.with");
        }
        boolean reserved = topic.startsWith("emu/") || topic.startsWith(Topics.CONTROLLER);
        if (reserved
                || topic.contains("+")
                || topic.contains("#")
                || !Topics.kindOf(topic).equals(kind)) {
            throw refusal(
                    packet,
                    topic + " is no topic for it. Have Topics.ofRsu or Topics.addressed make one from ids"
                            + " and the message's kind()");
        }
        if (!isBuiltIn(type)) {
            checkValue(packet, type.getSimpleName(), packet.payload(), FieldType.of(type));
            int bytes = MessageJson.write(packet).length;
            if (bytes > MOST_BYTES) {
                throw refusal(packet, "it has " + bytes + " bytes, and the radio's limit is 256 KB");
            }
        }
    }

    private static void checkValue(Packet packet, String name, @Nullable Object value, FieldType type) {
        if (value == null && !type.nullable()) {
            throw refusal(packet, name + " is null. Give it a value, or mark it with JSpecify's @Nullable");
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            throw refusal(packet, name + " is " + number + ", which JSON has no number for. Use a @Nullable Double");
        } else if (value instanceof List<?> list) {
            if (list.getClass().getNestHost() != UNMODIFIABLE_LISTS) {
                throw refusal(packet, name + " is a list that could change after sending. Use List.copyOf or List.of");
            }
            list.forEach(item -> checkValue(packet, name, item, type.item()));
        } else if (value instanceof Record record) {
            List<MessageField> fields = type.layout().fields();
            fields.forEach(field -> checkValue(packet, field.name(), field.valueIn(record), field.type()));
            if (!survivesRebuilding(record, type.layout())) {
                throw refusal(
                        packet,
                        "the constructor of " + record.getClass().getSimpleName() + " changes or refuses"
                                + " the record's own values, so a receiver could not rebuild it. Convert them in a factory method");
            }
        }
    }

    private static boolean survivesRebuilding(Record record, MessageLayout layout) {
        List<MessageField> fields = layout.fields();
        try {
            Object copy = layout.create(
                    fields.stream().map(field -> field.valueIn(record)).toArray());
            return fields.stream().allMatch(field -> Objects.equals(field.valueIn(copy), field.valueIn(record)));
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    private static RunFailure refusal(Packet packet, String why) {
        return new RunFailure(packet.sender() + " cannot send its "
                + packet.payload().kind() + " message at " + packet.timeS() + " s: " + why + ".");
    }
}
