package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import javassist.Modifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The released types stay compatible in source and binary, in whichever module they now lie. */
class ReleasedApiTest {
    private static final Path FOLDER = Started.ROOT.resolve("e2e/src/test/resources/release/api");
    private static final Path BASELINE = FOLDER.resolve("api.jar");

    @TempDir
    Path scratch;

    private static List<String> releasedTypes() throws IOException {
        try (var jar = new ZipFile(BASELINE.toFile())) {
            return jar.stream()
                    .map(entry -> entry.getName().replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
        }
    }

    /** What japicmp finds incompatible between the baseline and these class files. */
    private List<String> breaks(Map<String, byte[]> classFiles) throws IOException {
        Path current = ApiBaseline.writeJar(scratch.resolve("current.jar"), classFiles);
        var options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(BASELINE.toString()));
        options.setNewClassPath(List.of(current.toString()));
        var breaks = new ArrayList<String>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(BASELINE.toFile(), "release"),
                        new JApiCmpArchive(current.toFile(), "now"))) {
            collect(type, "", type, breaks);
            collect(type, " superclass", type.getSuperclass(), breaks);
            type.getInterfaces().forEach(it -> collect(type, " implements " + it.getFullyQualifiedName(), it, breaks));
            type.getFields().forEach(field -> collect(type, "." + field.getName(), field, breaks));
            Stream.<JApiBehavior>concat(type.getConstructors().stream(), type.getMethods().stream())
                    .forEach(callable -> collect(type, signature(callable), callable, breaks));
        }
        return breaks;
    }

    private static String signature(JApiBehavior callable) {
        return callable.getParameters().stream()
                .map(JApiParameter::getType)
                .collect(Collectors.joining(", ", "." + callable.getName() + "(", ")"));
    }

    private static void collect(JApiClass type, String name, JApiCompatibility part, List<String> breaks) {
        var changes = new ArrayList<>(part.getCompatibilityChanges());
        if (part instanceof JApiBehavior callable) {
            callable.getParameters().forEach(parameter -> changes.addAll(parameter.getCompatibilityChanges()));
        }
        if (part instanceof JApiMethod method) {
            changes.addAll(method.getReturnType().getCompatibilityChanges());
        }
        for (JApiCompatibilityChange change : changes) {
            if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
                breaks.add(type.getFullyQualifiedName() + name + ": " + change.getType());
            }
        }
    }

    @Test
    void noReleasedTypeChangesInAWayThatBreaksAPlugin() throws IOException {
        assertThat(breaks(ApiBaseline.classFiles(releasedTypes())))
                .as("incompatible changes; %s lists what was released", FOLDER.resolve("api.txt"))
                .isEmpty();
    }

    @Test
    void aLostTypeOrMethodAndANewAbstractMethodAreFoundButANewDefaultMethodPasses() throws Exception {
        Map<String, byte[]> classFiles = ApiBaseline.classFiles(releasedTypes());
        classFiles.remove("v2x.cli.Emulation");
        var pool = new ClassPool(true);
        CtClass controller = pool.get("v2x.core.driving.Controller");
        controller.addMethod(CtNewMethod.make("public abstract void required();", controller));
        controller.addMethod(CtNewMethod.make("public void optional() {}", controller));
        controller.getDeclaredMethod("optional").setModifiers(Modifier.PUBLIC);
        CtClass contact = pool.get("v2x.core.driving.Contact");
        contact.removeMethod(contact.getDeclaredMethod("ageS"));
        for (CtClass changed : List.of(controller, contact)) {
            classFiles.put(changed.getName(), changed.toBytecode());
        }

        assertThat(breaks(classFiles))
                .contains(
                        "v2x.cli.Emulation: CLASS_REMOVED",
                        "v2x.core.driving.Contact.ageS(): METHOD_REMOVED",
                        "v2x.core.driving.Controller.required(): METHOD_ADDED_TO_INTERFACE")
                .noneMatch(found -> found.contains("optional"));
    }

    @Test
    void theListingNamesTheTypesOfTheBaseline() throws IOException {
        assertThat(Pattern.compile("(?m)^\\w.*?(?:class|interface) ([\\w.$]+)")
                        .matcher(Files.readString(FOLDER.resolve("api.txt")))
                        .results()
                        .map(found -> found.group(1)))
                .containsExactlyInAnyOrderElementsOf(releasedTypes());
    }
}
