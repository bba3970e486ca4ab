package v2x.input.config;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.Choice;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.input.config.YamlValue.Fields;
import v2x.input.config.YamlValue.Location;

/**
 * Builds records from {@link YamlValue}s. It notes each mistake and carries on, with the key's default or without the
 * list item, so that one reading finds them all.
 */
public final class ConfigBinder {
    private final TypeCatalogue catalogue;
    private final DataFileSource files;
    private final InputErrors problems;
    private final UnknownKeys unknownKeys;
    private final IdentityHashMap<Object, Fields> fieldsByRecord = new IdentityHashMap<>();
    private final Map<Class<?>, Map<String, Class<? extends Record>>> optionsByChoice = new HashMap<>();

    /** The keys that lead to the value in hand. Unlike its origin, that is the same wherever the value was written. */
    private final ArrayDeque<String> path = new ArrayDeque<>();

    private @Nullable Draws draws;
    private boolean recordsDraws;
    private int choicesOpen;

    public ConfigBinder(TypeCatalogue catalogue, DataFileSource files, InputErrors problems) {
        this(catalogue, files, problems, null);
    }

    /** With an index, the error for an unknown key says where else a key of that name is. */
    public ConfigBinder(TypeCatalogue catalogue, DataFileSource files, InputErrors problems, @Nullable KeyIndex index) {
        unknownKeys = new UnknownKeys(problems, index);
        this.catalogue = catalogue;
        this.files = files;
        this.problems = problems;
    }

    /** Binds what {@link ConfigEncoder} or a request gives, or throws its mistakes as those of {@code origin}. */
    public static <T extends Record> T bindOrThrow(
            Class<T> type, Map<String, ?> keys, Location origin, TypeCatalogue catalogue, DataFileSource files) {
        var problems = new InputErrors();
        T bound =
                new ConfigBinder(catalogue, files, problems).bind(type, (Fields) YamlValue.of(keys, origin), List.of());
        problems.throwIfAny();
        return requireNonNull(bound);
    }

    /** A binder whose errors are discarded, for values that are checked elsewhere. */
    public ConfigBinder silent() {
        return trial(new InputErrors());
    }

    /** A binder for keys that stand for several vehicles. It reports their mistakes, but its draws do not count. */
    public ConfigBinder forTemplates() {
        return trial(problems);
    }

    private ConfigBinder trial(InputErrors errors) {
        var trial = new ConfigBinder(catalogue, files, errors, errors == problems ? unknownKeys.index() : null);
        trial.draws = draws;
        return trial;
    }

    /** From now on a value may be a {@link Distribution}. */
    public void drawFrom(Draws source) {
        draws = source;
        recordsDraws = true;
    }

    /** For a shorthand that draws by itself. Call {@link #drawFrom} first. */
    public long seed() {
        return Objects.requireNonNull(draws).seed();
    }

    /** The record, or null if a required key is missing or wrong. The caller handles {@code otherKeys} itself. */
    public <T extends Record> @Nullable T bind(Class<T> type, Fields fields, List<String> otherKeys) {
        return bindAt(fields.origin().path().toLowerCase(Locale.ROOT), type, fields, otherKeys);
    }

    /** The same, with the draws of a record at this path, such as {@code vehicles.m1}. */
    public <T extends Record> @Nullable T bindAt(String at, Class<T> type, Fields fields, List<String> otherKeys) {
        path.clear();
        if (!at.isEmpty()) {
            path.add(at);
        }
        return type.cast(record(type, fields, otherKeys));
    }

    public TypeCatalogue catalogue() {
        return catalogue;
    }

    /** Whether these keys give a record with no mistake. None is reported. */
    public boolean isSound(Class<? extends Record> type, Fields fields) {
        ConfigBinder trial = silent();
        return trial.bind(type, fields, List.of()) != null && trial.problems.isEmpty();
    }

    /** Notes the keys that are not among those known. */
    public void refuseUnknown(Fields fields, List<String> known) {
        unknownKeys.refuse(fields, known);
    }

    /** Where a bound record was written. */
    public Location originOf(Object record) {
        return requireNonNull(fieldsByRecord.get(record)).origin();
    }

    /** Where a key of a bound record was written, or where the record was if the key was left out. */
    public Location originOf(Object record, String key) {
        Fields fields = requireNonNull(fieldsByRecord.get(record));
        YamlValue value = fields.get(key);
        return value == null ? fields.origin().child(key) : value.origin();
    }

    /** Whether a key of a bound record was given a value. */
    public boolean isWritten(Object record, String key) {
        YamlValue value = requireNonNull(fieldsByRecord.get(record)).get(key);
        return value != null && !(value instanceof YamlValue.Empty);
    }

    private @Nullable Object record(Class<?> type, Fields fields, List<String> otherKeys) {
        RecordKeys keys = RecordKeys.of(type);
        var known = new ArrayList<>(otherKeys);
        known.addAll(keys.names());
        var arguments = new ArrayList<@Nullable Object>();
        boolean complete = true;
        int notedBefore = problems.noted();
        if (keys.parts().stream().noneMatch(RecordKeys.Part::inline)) {
            unknownKeys.refuse(fields, known);
        }
        for (RecordKeys.Part part : keys.parts()) {
            Object argument = part.embedded()
                    ? record(
                            (Class<?>) part.type(),
                            fields,
                            List.copyOf(fields.fields().keySet()))
                    : part.inline() ? choice((Class<?>) part.type(), fields, known) : part(part, fields);
            complete &= argument != null || part.key().fallback().equals(Key.ABSENT);
            arguments.add(argument);
        }
        return complete ? construct(keys, arguments, fields, problems.noted() == notedBefore) : null;
    }

    private @Nullable Object part(RecordKeys.Part part, Fields fields) {
        Key key = part.key();
        YamlValue given = fields.get(key.value());
        Location origin = fields.origin().child(key.value());
        boolean missing = given == null || given instanceof YamlValue.Empty;
        Object bound = given == null || missing ? null : valueAt(key.value(), part.type(), key, given);
        if (bound != null) {
            return bound;
        }
        return switch (key.fallback()) {
            case Key.ABSENT -> null;
            case Key.REQUIRED -> {
                // A key that is there, but misspelt, has been reported as that.
                if (missing && !problems.concern(origin.path().toLowerCase(Locale.ROOT))) {
                    problems.add(
                            given == null ? origin : given.origin(),
                            origin.path() + " is missing. Add it: " + key.doc() + ".");
                }
                yield null;
            }
            case "[]" -> List.of();
            case "{}" -> value(part.type(), key, new Fields(origin, Map.of()));
            default -> value(part.type(), key, new YamlValue.Text(origin, key.fallback()));
        };
    }

    /** Unless the keys are {@code sound}, a default stands in for one, and the record's objection may be to that. */
    private @Nullable Object construct(
            RecordKeys keys, List<@Nullable Object> arguments, Fields fields, boolean sound) {
        try {
            Object record = keys.constructor().newInstance(arguments.toArray());
            fieldsByRecord.put(record, fields);
            return record;
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof InputException || e.getCause() instanceof IllegalArgumentException)) {
                throw new IllegalStateException(e);
            }
            if (sound) {
                problems.add(
                        fields.origin(),
                        fields.origin().name() + ": " + e.getCause().getMessage());
            }
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object valueAt(String name, Type type, Key key, YamlValue value) {
        path.addLast(name);
        Object bound = value(type, key, value);
        path.removeLast();
        return bound;
    }

    private @Nullable Object drawn(Class<?> type, Key key, Distribution distribution) {
        if (draws == null) {
            return refuse(distribution.written(), "is a distribution, which only a scenario can hold. Give one value.");
        }
        boolean recorded = recordsDraws;
        choicesOpen++;
        try {
            return new DistributionBinder(draws, recorded, type, key, (option, chosen) -> {
                        recordsDraws = recorded && chosen;
                        return value(type, key, option);
                    })
                    .bind(distribution, String.join(".", path));
        } catch (InputException e) {
            problems.add(distribution.written().origin(), e.getMessage());
            return null;
        } finally {
            choicesOpen--;
            recordsDraws = recorded;
        }
    }

    private DataFile load(YamlValue.Text name) {
        DataFile file = files.load(name.text(), name.origin());
        if (draws != null && choicesOpen > 0) {
            draws.add(file);
        }
        return file;
    }

    private @Nullable Object value(Type type, Key key, YamlValue value) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            return generic.getRawType() == Map.class ? map(arguments[1], key, value) : list(arguments[0], key, value);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == Object.class) {
            return UntypedValues.read(value, problems);
        }
        Distribution distribution = DistributionBinder.of(plain, value);
        if (distribution != null) {
            return drawn(plain, key, distribution);
        }
        if (plain.isAnnotationPresent(Choice.class)) {
            return choice(plain, value, List.of());
        }
        if (plain.isRecord()) {
            List<String> names = RecordKeys.of(plain).names();
            if (value instanceof YamlValue.Items row
                    && row.items().size() >= RecordKeys.of(plain).leastInRow()
                    && row.items().size() <= names.size()) {
                var fields = new LinkedHashMap<String, YamlValue>();
                row.items().forEach(item -> fields.put(names.get(fields.size()), item));
                return record(plain, new Fields(row.origin(), fields), List.of());
            }
            return value instanceof Fields fields
                    ? record(plain, fields, List.of())
                    : wrongShape(value, "keys and values, as in {" + names.get(0) + ": ...}");
        }
        if (!(value instanceof YamlValue.Text text)) {
            boolean mayVary = draws != null && value instanceof Fields && NumberSampler.isNumber(plain);
            return wrongShape(
                    value,
                    "a single value" + (mayVary ? ", or one of the distributions uniform, normal and choice" : ""));
        }
        try {
            return plain == DataFile.class ? load(text) : new ScalarParser(key, text).read(plain);
        } catch (InputException e) {
            problems.add(value.origin(), e.getMessage());
            return null;
        }
    }

    private @Nullable Object list(Type itemType, Key key, YamlValue value) {
        if ((value instanceof YamlValue.Text || Distribution.isOne(value))
                && List.<Type>of(String.class, Double.class, Integer.class).contains(itemType)) {
            return list(itemType, key, new YamlValue.Items(value.origin(), List.of(value)));
        }
        if (!(value instanceof YamlValue.Items list)) {
            return wrongShape(value, "a list, as in [a, b] or with a dash before each item");
        }
        var bound = new ArrayList<Object>();
        int number = 0;
        for (YamlValue item : list.items()) {
            number++;
            String id = item instanceof Fields keys ? keys.text("id") : null;
            // The variants of a type all have the id that their list stands under.
            boolean byPlace = "variants".equals(path.peekFirst());
            Object one = valueAt(id == null || byPlace ? Integer.toString(number) : id, itemType, key, item);
            if (one != null) {
                bound.add(one);
            }
        }
        return List.copyOf(bound);
    }

    private @Nullable Object map(Type valueType, Key key, YamlValue value) {
        if (!(value instanceof Fields fields)) {
            return wrongShape(value, "keys and values, as in {a: b}");
        }
        var bound = new LinkedHashMap<String, Object>();
        fields.fields().forEach((name, entry) -> {
            Object item = valueAt(name, valueType, key, entry);
            if (item != null) {
                bound.put(name, item);
            }
        });
        return Collections.unmodifiableMap(bound);
    }

    private @Nullable Object choice(Class<?> type, YamlValue value, List<String> otherKeys) {
        Choice choice = type.getAnnotation(Choice.class);
        Map<String, Class<? extends Record>> options = optionsByChoice.computeIfAbsent(type, catalogue::options);
        if (options.isEmpty()) {
            return refuse(
                    value,
                    "is set, but no " + choice.value() + " is installed. Name the jar that holds it with --plugin.");
        }
        Class<?> option = options.get(choice.shorthand());
        Fields fields = option != null && Distribution.isOne(value)
                ? new Fields(
                        value.origin(), Map.of(RecordKeys.of(option).names().get(0), value))
                : value.asSection("type");
        YamlValue named = fields.get("type");
        if (named instanceof YamlValue.Text name) {
            String word = name.text().strip().toLowerCase(Locale.ROOT);
            if (option != null && !word.matches("\\p{L}.*")) {
                String firstKey = RecordKeys.of(option).names().get(0);
                fields = fields.get(firstKey) == null ? fields.with(firstKey, name) : fields;
            } else {
                option = options.get(word);
            }
            if (option == null) {
                return refuse(
                        name,
                        "is " + InputErrors.quote(name.text()) + ", which is no " + choice.value() + ". "
                                + SpellingHint.hint(word, "", options.keySet()));
            }
        } else if (named != null) {
            return wrongShape(named, "the name of a " + choice.value());
        } else if (option == null && choice.inferred()) {
            option = inferred(options.values(), fields);
        }
        if (option == null) {
            return refuse(value, "needs a type: one of " + String.join(", ", options.keySet()) + ".");
        }
        var known = new ArrayList<>(otherKeys);
        known.add("type");
        return record(option, fields, known);
    }

    private static @Nullable Class<?> inferred(Collection<Class<? extends Record>> options, Fields fields) {
        return options.stream()
                .filter(option -> RecordKeys.of(option).names().stream().anyMatch(name -> fields.get(name) != null))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Object wrongShape(YamlValue value, String wanted) {
        String found = value instanceof YamlValue.Text text
                ? InputErrors.quote(text.text())
                : value instanceof YamlValue.Empty ? "empty" : value instanceof Fields ? "a set of keys" : "a list";
        return refuse(value, "is " + found + ", but must be " + wanted + ".");
    }

    /** Notes a mistake in a value, which then binds to nothing. */
    private @Nullable Object refuse(YamlValue value, String complaint) {
        problems.add(value.origin(), value.origin().name() + " " + complaint);
        return null;
    }
}
