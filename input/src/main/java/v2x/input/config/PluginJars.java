package v2x.input.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import v2x.core.InputException;
import v2x.core.config.TypeName;
import v2x.core.message.Payload;
import v2x.core.metric.Metric;

/**
 * The jars of {@code --plugin}, as the context class loader, which new threads inherit. Every type in them with a
 * {@link TypeName} joins the {@link TypeCatalogue}, so a plugin needs no list of its own.
 */
public final class PluginJars extends URLClassLoader {
    private static final String MARK = TypeName.class.getName().replace('.', '/');
    private static final String SUFFIX = ".class";
    private static final String VARIABLE = "V2X_HOST_PLUGINS";

    private final List<Path> jars;
    private final List<Class<?>> types = new ArrayList<>();

    private PluginJars(List<Path> jars) {
        super(new URL[0], PluginJars.class.getClassLoader());
        this.jars = jars;
    }

    /** Loads the jars for this thread and the threads that it starts. */
    public static void use(List<Path> jars) {
        if (jars.isEmpty()) {
            return;
        }
        var loader = new PluginJars(jars);
        var names = new ArrayList<List<String>>();
        jars.forEach(jar -> names.add(loader.add(jar)));
        for (int i = 0; i < jars.size(); i++) {
            loader.load(jars.get(i), names.get(i));
        }
        if (loader.types.isEmpty()) {
            throw new InputException("--plugin " + jars.get(0) + " holds no type for a scenario."
                    + " Give a public record a @TypeName, and have it implement ControlLaw.");
        }
        Thread.currentThread().setContextClassLoader(loader);
    }

    /** Adds the jars in use to a child process's environment, where {@link #inherit} finds them. */
    public static void export(Map<String, String> environment) {
        environment.put(
                VARIABLE,
                inUse().stream().map(jar -> jar.toUri().toASCIIString()).collect(Collectors.joining(" ")));
    }

    public static void inherit(Map<String, String> environment) {
        String uris = environment.getOrDefault(VARIABLE, "");
        if (!uris.isEmpty()) {
            use(Stream.of(uris.split(" ")).map(uri -> Path.of(URI.create(uri))).toList());
        }
    }

    public static List<Path> inUse() {
        return Thread.currentThread().getContextClassLoader() instanceof PluginJars loader ? loader.jars : List.of();
    }

    static List<Class<?>> typesInUse() {
        return Thread.currentThread().getContextClassLoader() instanceof PluginJars loader ? loader.types : List.of();
    }

    /** Returns the classes that mention the annotation. Only those are loaded, since a jar may bundle large libraries. */
    private List<String> add(Path jar) {
        if (!Files.isRegularFile(jar)) {
            throw new InputException("--plugin " + jar
                    + (Files.exists(jar)
                            ? " is a folder. Name a jar."
                            : ": there is no such file. Build it first, or check its name."));
        }
        try (var zip = new ZipFile(jar.toFile())) {
            addURL(jar.toUri().toURL());
            var names = new ArrayList<String>();
            for (ZipEntry entry :
                    zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                String name = entry.getName();
                if (name.endsWith(SUFFIX) && !name.startsWith("META-INF/")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        if (new String(in.readAllBytes(), ISO_8859_1).contains(MARK)) {
                            names.add(name.substring(0, name.length() - SUFFIX.length())
                                    .replace('/', '.'));
                        }
                    }
                }
            }
            return names;
        } catch (IOException e) {
            throw new InputException("--plugin " + jar + " cannot be read as a jar: " + e.getMessage() + ".");
        }
    }

    private void load(Path jar, List<String> names) {
        for (String name : names) {
            try {
                Class<?> type = loadClass(name);
                if (type.isAnnotationPresent(TypeName.class)) {
                    if (type.isRecord() && !Payload.class.isAssignableFrom(type)) {
                        RecordKeys.of(type);
                    } else if (!type.isRecord() && !Metric.class.isAssignableFrom(type)) {
                        throw new InputException("--plugin " + jar + ": " + name + " must be a public record.");
                    }
                    types.add(type);
                }
            } catch (UnsupportedClassVersionError e) {
                throw new InputException("--plugin " + jar + " was compiled for a newer Java than this one, "
                        + Runtime.version().feature() + ". Compile it with --release 17.");
            } catch (ClassNotFoundException | LinkageError e) {
                throw new InputException("--plugin " + jar + ": " + name + " cannot be loaded: " + e
                        + ". Name the jars of its libraries with --plugin too, and build it against this v2x.");
            }
        }
    }
}
