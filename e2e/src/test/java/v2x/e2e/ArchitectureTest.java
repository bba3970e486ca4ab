package v2x.e2e;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.lang.syntax.elements.ClassesShould;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import v2x.core.message.RoadMap;
import v2x.core.road.Road;
import v2x.core.scenario.SumoRoad;
import v2x.input.CoreTypes;

class ArchitectureTest {
    /** A module uses only those before it. */
    private static final List<String> MODULES = List.of(
            "core input control radio protocol mqtt vehicle-node rsu-node world results monitor gateway emulator study cli"
                    .split(" "));

    /** The signatures of released types tie these packages together, and a release's types may not move. */
    private static final List<Set<String>> RELEASED_CYCLES = List.of(
            Set.of("v2x.core.scenario", "v2x.core.driving", "v2x.core.node", "v2x.core.external"),
            Set.of("v2x.core.road", "v2x.core.message"));

    /** Released types keep their names too. */
    private static final List<Set<String>> RELEASED_NAMESAKES = List.of(
            Set.of("v2x.core.channel.LossModel$Link", "v2x.core.channel.DelayModel$Link"),
            Set.of("v2x.core.external.Observation$Neighbour", "v2x.core.topology.Row$Neighbour"));

    private static final JavaClasses CODE = new ClassFileImporter()
            .importPackages("v2x")
            .that(DescribedPredicate.describe("are the product's", type -> module(type) >= 0));

    /** By where its source lies, since some released types keep the package of the module that they came from. */
    private static int module(JavaClass type) {
        String source = type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
        return IntStream.range(0, MODULES.size())
                .filter(i -> Files.exists(Started.ROOT.resolve(MODULES.get(i) + "/src/main/java/" + source)))
                .findFirst()
                .orElse(-1);
    }

    private static ClassesShould noClassIn(String... packages) {
        return ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(packages)
                .should();
    }

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        Map<JavaClass, Integer> modules = CODE.stream().collect(Collectors.toMap(type -> type, type -> module(type)));

        assertThat(Set.copyOf(modules.values())).hasSameSizeAs(MODULES);
        assertThat(CODE.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .noneMatch(use -> modules.getOrDefault(use.getTargetClass(), -1) > modules.get(use.getOriginClass()));
    }

    @Test
    void noPackagesFormACycle() {
        SlicesRuleDefinition.slices()
                .assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String name = type.getPackageName();
                        Set<String> slice = RELEASED_CYCLES.stream()
                                .filter(cycle -> cycle.contains(name))
                                .findFirst()
                                .orElse(Set.of(name));
                        return name.startsWith("v2x.")
                                ? SliceIdentifier.of(slice.toString())
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    @Test
    void noTwoTypesShareAName() {
        Map<String, Set<String>> typesByName = CODE.stream()
                .filter(type ->
                        !type.isAnonymousClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toSet())));

        assertThat(typesByName.values().stream().filter(types -> types.size() > 1))
                .containsExactlyInAnyOrderElementsOf(RELEASED_NAMESAKES);
    }

    @Test
    void theApiHasNoReaderThreadOrSocket() {
        assertThat(CODE.stream()
                        .filter(type -> module(type) == 0)
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .noneMatch(use -> use.getTargetClass()
                        .getName()
                        .matches("java\\.(net\\..*|nio\\.file\\..*|lang\\.Thread|util\\.concurrent\\.Execut.*)"));
    }

    /** Only the list of built-in types, the released map message and the planner that reads it may name a road's class. A SumoRoad is no geometry but the settings of another ground truth, so any class may name it. */
    @Test
    void roadsAreAskedThroughTheirInterfaces() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages("v2x.core.road", "v2x.control.spatial")
                .and()
                .doNotBelongToAnyOf(CoreTypes.class, RoadMap.class)
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are roads",
                        type -> !type.isInterface()
                                && type.isAssignableTo(Road.class)
                                && !type.isEquivalentTo(SumoRoad.class)))
                .check(CODE);
    }

    @Test
    void aMergeIsNotReadFromTheDeprecatedMethodsOfRoad() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("v2x.core.road")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "it is a road's, and deprecated",
                        call -> call.getTargetOwner().isAssignableTo(Road.class)
                                && call.getTarget().isAnnotatedWith(Deprecated.class)))
                .check(CODE);
    }

    /** Arrivals are defined by this generator, whose first values DemandTest pins. */
    @Test
    void aSplittableRandomAlwaysHasASeed() {
        noClassIn("v2x..").callConstructor(SplittableRandom.class).check(CODE);
    }

    @Test
    void whatDecidesAResultUsesNoClockChanceOrPlatformMathematics() {
        Set<String> exact = Set.of(
                "abs",
                "min",
                "max",
                "sqrt",
                "floor",
                "ceil",
                "round",
                "rint",
                "signum",
                "copySign",
                "scalb",
                "ulp",
                "floorMod",
                "floorDiv",
                "toIntExact",
                "nextUp",
                "nextDown");

        noClassIn(
                        "v2x.control..",
                        "v2x.vehicle..",
                        "v2x.rsu..",
                        "v2x.world",
                        "v2x.radio..",
                        "v2x.core.road..",
                        "v2x.core.channel..")
                .callMethodWhere(DescribedPredicate.describe("the result can differ between runs", call -> {
                    String owner = call.getTargetOwner().getName();
                    return (owner.equals("java.lang.Math") && !exact.contains(call.getName()))
                            || Set.of("nanoTime", "currentTimeMillis", "now").contains(call.getName())
                            || (owner.endsWith("Random")
                                    && !call.getTargetOwner().isEquivalentTo(SplittableRandom.class))
                            || owner.matches("java\\.(net|nio\\.file)\\..*");
                }))
                .check(CODE);
    }
}
