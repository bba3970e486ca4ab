package v2x.emulator;

import java.nio.file.Path;
import java.util.List;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;

final class Scenarios {
    static final TypeCatalogue CATALOGUE = TypeCatalogue.installed();

    private Scenarios() {}

    static Scenario of(String yaml) {
        return new ScenarioReader(CATALOGUE).read("test.yaml", yaml, new LocalFiles(Path.of("")), List.of());
    }
}
