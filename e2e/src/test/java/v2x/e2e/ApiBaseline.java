package v2x.e2e;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Records the API of the v2x on the class path, for {@code ReleasedApiTest}. It needs only the JDK, so it runs as a
 * source file beside any release's jar. docs/contributing/contributing.md has the command.
 */
final class ApiBaseline {
    private final Set<Type> seen = new HashSet<>();
    private final Set<String> leftOut = new HashSet<>();
    private final SortedSet<String> names = new TreeSet<>();

    private ApiBaseline() {}

    /** Reads roots.txt in the folder that is named, and writes api.jar and api.txt beside it. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path folder = Path.of(arguments[0]);
        var api = new ApiBaseline();
        List<String> lines = Files.readAllLines(folder.resolve("roots.txt"));
        lines.stream().filter(line -> line.startsWith("-")).forEach(line -> api.leftOut.add(line.substring(1)));
        for (String line : lines) {
            if (line.startsWith("v2x.")) {
                api.reach(Class.forName(line));
            }
        }
        Path jar = writeJar(folder.resolve("api.jar"), classFiles(api.names));
        Files.writeString(folder.resolve("api.txt"), listing(jar, api.names));
    }

    /** The class file of each of these types that the class path has. */
    static Map<String, byte[]> classFiles(Collection<String> names) throws IOException {
        var files = new TreeMap<String, byte[]>();
        for (String name : names) {
            try (InputStream in = ApiBaseline.class.getResourceAsStream("/" + entryName(name))) {
                if (in != null) {
                    files.put(name, in.readAllBytes());
                }
            }
        }
        return files;
    }

    static Path writeJar(Path jar, Map<String, byte[]> classFiles) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : classFiles.entrySet()) {
                var entry = new ZipEntry(entryName(file.getKey()));
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0)); // so that equal classes give an equal jar
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return jar;
    }

    private static String entryName(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** The jar's signatures as text, since a reviewer cannot read the difference between two jars. */
    private static String listing(Path jar, Collection<String> names) {
        var arguments = new ArrayList<>(List.of("-protected", "-constants", "-cp", jar.toString()));
        arguments.addAll(names);
        var text = new StringWriter();
        var out = new PrintWriter(text);
        if (ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException(text.toString());
        }
        return text.toString().replaceAll("(?m)^Compiled from .*\\R|\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private void reach(Type... types) {
        for (Type type : types == null ? new Type[0] : types) {
            if (type == null || !seen.add(type)) {
                continue;
            }
            if (type instanceof ParameterizedType generic) {
                reach(generic.getRawType());
                reach(generic.getActualTypeArguments());
            } else if (type instanceof WildcardType wildcard) {
                reach(wildcard.getUpperBounds());
                reach(wildcard.getLowerBounds());
            } else if (type instanceof TypeVariable<?> variable) {
                reach(variable.getBounds());
            } else if (type instanceof GenericArrayType array) {
                reach(array.getGenericComponentType());
            } else if (type instanceof Class<?> plain && plain.isArray()) {
                reach(plain.getComponentType());
            } else if (type instanceof Class<?> plain && plain.getName().startsWith("v2x.")) {
                names.add(plain.getName());
                reachSignaturesOf(plain);
            }
        }
    }

    private void reachSignaturesOf(Class<?> type) {
        reach(type.getGenericSuperclass(), type.getDeclaringClass());
        reach(type.getGenericInterfaces());
        reach(type.getTypeParameters());
        reach(type.getPermittedSubclasses());
        for (Class<?> nested : type.getDeclaredClasses()) {
            if (isVisible(nested.getModifiers()) && !leftOut.contains(nested.getName())) {
                reach(nested);
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                reach(field.getGenericType());
            }
        }
        var callables = new ArrayList<Executable>(List.of(type.getDeclaredConstructors()));
        callables.addAll(List.of(type.getDeclaredMethods()));
        for (Executable callable : callables) {
            if (isVisible(callable.getModifiers())) {
                reach(callable.getGenericParameterTypes());
                reach(callable.getGenericExceptionTypes());
                if (callable instanceof Method method) {
                    reach(method.getGenericReturnType());
                }
            }
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
