package v2x.cli;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.lang.syntax.elements.ClassesShould;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("v2x");

    private static ClassesShould noClassIn(String... packages) {
        return ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(packages)
                .should();
    }

    @ParameterizedTest
    @CsvSource({
        "core, control network vehicle rsu world monitor gateway emulator study cli",
        "control, network vehicle rsu world monitor gateway emulator study cli",
        "network, vehicle rsu world monitor gateway emulator study cli",
        "vehicle, rsu world monitor gateway emulator study cli",
        "rsu, vehicle world monitor gateway emulator study cli",
        "world, vehicle rsu monitor gateway emulator study cli",
        "monitor, vehicle rsu world gateway emulator study cli",
        "gateway, vehicle rsu world monitor emulator study cli",
        "emulator, study cli",
        "study, cli"
    })
    void aModuleUsesOnlyThoseBeneathIt(String module, String forbidden) {
        String[] packages = Stream.of(forbidden.split(" "))
                .map(name -> "v2x." + name + "..")
                .toArray(String[]::new);

        noClassIn("v2x." + module + "..")
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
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
                        "v2x.network.channel..",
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
