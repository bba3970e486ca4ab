package v2x.mqtt.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.scenario.SerializedScenario;

/** Fills every component of any message at random, so that no test has to be told of a new one. */
final class Samples {
    private static final List<String> TEXTS =
            List.of("m1", "main", "ramp", "v-2.x", "", "a\"b\\c\n", "車/é", "\uD83D\uDE97");

    private final SplittableRandom random;

    Samples(long seed) {
        random = new SplittableRandom(seed);
    }

    Object of(Class<?> type) {
        if (type == double.class || type == Double.class) {
            return random.nextInt(8) == 0 ? -0.0 : Math.scalb(random.nextDouble(-1, 1), random.nextInt(-40, 40));
        } else if (type == long.class || type == Long.class) {
            return random.nextLong() >> random.nextInt(64);
        } else if (type == int.class || type == Integer.class) {
            return random.nextInt() >> random.nextInt(32);
        } else if (type == boolean.class) {
            return random.nextBoolean();
        } else if (type == String.class) {
            return TEXTS.get(random.nextInt(random.nextInt(4) == 0 ? TEXTS.size() : 4));
        } else if (type == Object.class) {
            return List.of(of(String.class), of(double.class), of(int.class), Map.of("on", true), 1L << 40);
        } else if (type == byte[].class) {
            return new byte[] {(byte) random.nextInt(), 0, -1};
        } else if (type == JsonNode.class) {
            return JsonNodeFactory.instance.objectNode().put("hazard", random.nextBoolean());
        } else if (type == SerializedScenario.class) {
            return SerializedScenario.received((SerializedScenario.Content) of(SerializedScenario.Content.class));
        } else if (type.isEnum()) {
            return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
        }
        RecordComponent[] components = type.getRecordComponents();
        try {
            return type.getConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new))
                    .newInstance(Arrays.stream(components)
                            .map(each -> of(each.getAnnotatedType()))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof InputException) {
                return of(type); // a road refuses most random values
            }
            throw new IllegalStateException(e);
        }
    }

    private Object of(AnnotatedType type) {
        if (type.isAnnotationPresent(Nullable.class) && random.nextInt(3) == 0) {
            return null;
        }
        if (!(type instanceof AnnotatedParameterizedType generic)) {
            return of((Class<?>) type.getType());
        }
        AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
        var items = new ArrayList<>();
        for (int left = random.nextInt(3); left > 0; left--) {
            items.add(of(arguments[arguments.length - 1]));
        }
        var map = new LinkedHashMap<String, Object>();
        items.forEach(item -> map.put("key" + map.size(), item));
        return ((ParameterizedType) type.getType()).getRawType() == List.class ? items : map;
    }
}
