package v2x.input.sumo;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.input.config.InputErrors;
import v2x.input.sumo.SumoConfig.SumoOption;

/**
 * Follows a configuration to all its inputs, and lays copies of them out in one folder. Those from outside the
 * configuration's folder move into it, and the names that refer to them change.
 */
final class SumoInputs {
    static final int MOST_BYTES = 500 << 20;
    static final String LIMIT = "500 MB";

    private static final String MOVED_FOLDER = "outside-";
    private static final int MOST_INCLUDE_DEPTH = 50;
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]*)}");
    private static final Pattern NO_FILE = Pattern.compile("(?i)nul|/dev/null|stdout|stderr|-");
    private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(png|jpe?g|gif|bmp|tiff?|tga|ico|obj|osg.?|3ds)");

    /** Where the files are. */
    interface SumoSource {
        boolean has(Path file);

        byte[] read(Path file);

        /** Its name in messages. */
        String label(Path file);
    }

    final Map<String, byte[]> contentByName = new LinkedHashMap<>();
    final Map<String, String> options = new LinkedHashMap<>();
    final Set<String> outputFolders = new TreeSet<>();
    final List<String> objections = new ArrayList<>();
    final SumoDemand demand = new SumoDemand();

    private final SumoSource source;
    private final Path root;
    private final Map<Path, Path> copyByOriginal = new HashMap<>();
    private final Map<Path, Path> movedFolders = new HashMap<>();
    private final Set<Path> beingRead = new HashSet<>();
    private final Set<Path> followed = new HashSet<>();
    private long totalBytes;

    /** {@code file} is absolute. */
    SumoInputs(Path file, String copyName, SumoSource source) {
        this.source = source;
        root = file.resolveSibling("");
        var config = new SumoConfig(source.label(file), source.read(file));
        objections.addAll(config.objections());
        contentByName.put(copyName, new byte[0]);
        copyByOriginal.put(file, root.resolve(copyName));
        beingRead.add(file);
        for (SumoOption option : config.options()) {
            String value = follow(option, file);
            if (!value.isEmpty()) {
                options.put(option.name(), value);
            }
        }
        contentByName.put(copyName, SumoConfig.write(options));
        // SUMO puts the prefix before each output's last name, so it may hold a folder.
        String prefix = options.getOrDefault("output-prefix", "");
        if (objections.isEmpty() && prefix.contains("/")) {
            List.copyOf(outputFolders)
                    .forEach(folder -> outputFolders.add(
                            name(root.resolve(folder).resolve(prefix + "x").resolveSibling(""))));
        }
    }

    /** The option's value in the copy. */
    private String follow(SumoOption option, Path file) {
        FileUse use = option.use();
        if (use == null) {
            return option.value();
        }
        if (option.name().matches(".*(prefix|suffix)") && option.value().contains("..")) {
            objections.add(
                    option.place() + ": " + option.name() + " could lead out of the run's folder. Take the .. out.");
        }
        var names = new ArrayList<String>();
        for (String written : option.fileNames()) {
            String name = follow(use, written, file, option.place());
            if (name != null) {
                names.add(name);
            }
        }
        return String.join(",", names);
    }

    /** How the copy of {@code from} names a file, or null if it is one that a run can do without, and is missing. */
    private @Nullable String follow(FileUse use, String written, Path from, String place) {
        Path fromCopy = copyOf(from).resolveSibling("");
        if (use == FileUse.OUTPUT || use == FileUse.DEVICE_OUTPUT) {
            // A device's file starts from the configuration's folder, or from the working one, which is the same.
            checkOutput(written, use == FileUse.OUTPUT ? fromCopy : root, place);
            return written;
        }
        Path file = locate(written, from);
        if (file == null || (use == FileUse.PICTURE && !PICTURE.matcher(written).matches())) {
            if (use == FileUse.PICTURE || use == FileUse.GUI_INPUT) {
                return null;
            }
            throw new InputException(place + ": there is no file " + InputErrors.quote(written)
                    + ". Check its name; the path starts from the folder of the file that names it.");
        }
        if (beingRead.contains(file) || beingRead.size() > MOST_INCLUDE_DEPTH) {
            throw new InputException(place + ": " + InputErrors.quote(written) + " includes itself, or lies over "
                    + MOST_INCLUDE_DEPTH + " includes deep. Take it out here.");
        }
        Path copy = copyOf(file);
        boolean isXml = use == FileUse.XML_INPUT || use == FileUse.GUI_INPUT;
        boolean isNew = !contentByName.containsKey(name(copy));
        // A file that was first named as plain data must still be checked when it is named as XML.
        if (isXml ? followed.add(file) : isNew) {
            byte[] content = source.read(file);
            totalBytes += isNew ? content.length : 0;
            if (totalBytes > MOST_BYTES) {
                throw new InputException(place + ": with " + InputErrors.quote(written)
                        + ", the inputs pass the limit of " + LIMIT + ". Compress the largest with gzip.");
            }
            contentByName.put(name(copy), isXml ? withReferencesFollowed(file, content) : content);
        }
        return fromCopy.relativize(copy).toString().replace('\\', '/');
    }

    private byte[] withReferencesFollowed(Path file, byte[] content) {
        var renamed = new HashMap<String, String>();
        beingRead.add(file);
        SumoXml.read(source.label(file), content, element -> {
            demand.visit(element);
            for (String attribute : element.attributes()) {
                FileUse use = FileUse.of(element, attribute);
                String written = use == null ? "" : element.text(attribute);
                if (use != null && !written.isEmpty()) {
                    String name = follow(use, written, file, element.place());
                    if (name != null && !name.equals(written)) {
                        renamed.put(written, name);
                    }
                }
            }
        });
        beingRead.remove(file);
        // SUMO tells gzip by its content, so a changed file may keep a name that ends in .gz.
        return renamed.isEmpty()
                ? content
                : SumoXml.copy(source.label(file), content, (element, attribute, value) -> {
                    FileUse use = FileUse.of(element, attribute);
                    return use == null || use == FileUse.OUTPUT || use == FileUse.DEVICE_OUTPUT
                            ? value
                            : renamed.getOrDefault(value, value);
                });
    }

    /** SUMO expands variables, and its tools write a space as %20. A file from Windows may have backslashes. */
    private @Nullable Path locate(String written, Path from) {
        String expanded = VARIABLE.matcher(written.replaceFirst("^~(?=/)", "\\${HOME}"))
                .replaceAll(variable -> Matcher.quoteReplacement(System.getenv().getOrDefault(variable.group(1), "")));
        for (String name :
                List.of(expanded, urlDecoded(expanded), urlDecoded(expanded).replace('\\', '/'))) {
            try {
                Path file = from.resolveSibling(name).normalize();
                if (source.has(file)) {
                    return file;
                }
            } catch (InvalidPathException e) {
                // No file has that name.
            }
        }
        return null;
    }

    private static String urlDecoded(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }

    /** Where a file's copy lies, as if the copies' folder were the root. Its name has nothing that SUMO would interpret. */
    private Path copyOf(Path file) {
        return copyByOriginal.computeIfAbsent(file, unused -> {
            Path inside = file.startsWith(root)
                    ? file
                    : movedFolders
                            .computeIfAbsent(
                                    file.resolveSibling(""),
                                    folder -> root.resolve(MOVED_FOLDER + (movedFolders.size() + 1)))
                            .resolve(file.getFileName());
            Path wanted = root.resolve(portable(name(inside)));
            Path free = wanted;
            for (int n = 2; copyByOriginal.containsValue(free); n++) {
                free = wanted.resolveSibling(n + "-" + wanted.getFileName());
            }
            return free;
        });
    }

    static String portable(String name) {
        return name.replaceAll("[^A-Za-z0-9._/ -]|^[ -]|(?<=/) | $", "_");
    }

    private String name(Path copy) {
        return root.relativize(copy.normalize()).toString().replace('\\', '/');
    }

    private void checkOutput(String written, Path folder, String place) {
        if (NO_FILE.matcher(written).matches()) {
            return;
        }
        String name = urlDecoded(written)
                .replaceAll("\\$\\{(LOCALTIME|UTC|PID)}", "x")
                .replace('\\', '/');
        String why = null;
        if (name.indexOf(':') > 1) {
            why = "would be sent to a host";
        } else if (name.matches("(?s)[/~].*|.?:.*|.*\\$\\{.*")) {
            why = "would be written outside the run's folder";
        } else {
            try {
                // Each step counts, since the folder of a run has another name than this one.
                Path inRun = Path.of(name(folder)).resolve(name).normalize();
                if (inRun.startsWith("..")) {
                    why = "would be written outside the run's folder";
                } else {
                    outputFolders.add(inRun.resolveSibling("").toString());
                }
            } catch (InvalidPathException e) {
                why = "cannot be a file's name here";
            }
        }
        if (why != null) {
            objections.add(place + ": the output " + InputErrors.quote(written) + " " + why
                    + ". Give it a plain name such as out.xml, and find it under sumo/ in that folder.");
        }
    }
}
