package v2x.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import v2x.cli.CommandTest;
import v2x.core.scenario.Scenario;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.KeyOverride;
import v2x.input.scenario.ScenarioReader;
import v2x.input.scenario.ScenarioWriter;

/** The schemas, under a validator that knows nothing of v2x. */
@Execution(ExecutionMode.CONCURRENT)
class SchemaIT extends CommandTest {
    private static final String VALIDATE = """
        import json, sys, jsonschema, yaml
        validators = {}
        for name, path in zip(sys.argv[1::2], sys.argv[2::2]):
            if name not in validators:
                schema = json.load(open(f"schemas/{name}.schema.json", encoding="utf-8"))
                jsonschema.Draft7Validator.check_schema(schema)
                validators[name] = jsonschema.Draft7Validator(schema)
            text = open(path, encoding="utf-8").read()
            error = jsonschema.exceptions.best_match(validators[name].iter_errors(
                json.loads(text) if path.endswith(".json") else yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))))
            if error: print(path, list(error.absolute_path), error.message[-150:])
        """;

    private final List<String> schemasAndFiles = new ArrayList<>();

    private void add(String schema, String name, String text) {
        file(name, text);
        schemasAndFiles.addAll(List.of(schema, name));
    }

    /** One line for each file that its schema refuses. */
    private List<String> refusals() {
        assertThat(v2x("schema", "--out", scratch.resolve("schemas").toString()).status())
                .isZero();
        var command = new ArrayList<>(List.of(Python.that("import jsonschema, yaml"), "-c", VALIDATE));
        command.addAll(schemasAndFiles);
        return new Started(scratch, Map.of(), command).succeeds().lines().toList();
    }

    private Scenario read(String name, String... assignments) {
        return new ScenarioReader(TypeCatalogue.installed())
                .read(
                        Started.ROOT.resolve("scenarios/" + name + ".yaml"),
                        Stream.of(assignments).map(KeyOverride::parse).toList());
    }

    @Test
    void everyBundledScenarioFitsAsWrittenAndAsSaved() throws IOException {
        BundledScenarios.all().forEach((name, text) -> {
            add("scenario", name + ".yaml", text);
            add(
                    "scenario",
                    name + "-saved.yaml",
                    new String(ScenarioWriter.files(read(name)).get("scenario.yaml"), StandardCharsets.UTF_8));
        });
        assertThat(v2x("init", scratch.resolve("new").toString()).status()).isZero();
        add("scenario", "drawn.yaml", """
            duration: {uniform: [10s, 20s]}
            defaults: {speed: {normal: {mean: 20m/s, deviation: 1m/s}, shared: true}, guard: {choice: [true, false]}}
            network: {loss: {uniform: [0%, 30%]}}
            vehicles: [{id: a, controller: {choice: [cruise, acc]}}]
            """);
        add("scenario", "starter.yaml", Files.readString(scratch.resolve("new/scenario.yaml")));

        assertThat(refusals()).isEmpty();
    }

    @Test
    void whatTheReaderRefusesInOneKeyTheSchemaRefusesToo() {
        List<String> mistakes = List.of(
                "network: {dealy: 5ms}",
                "network: {delay: 50}",
                "network: {loss: 30}",
                "network: {loss: {type: burst, mean: 10%, lenght: 3}}",
                "defaults: {speed: 5 kg}",
                "defaults: {speed: -1}",
                "defaults: {speed: {uniform: [1]}}",
                "defaults: {controller: mlt}",
                "defaults: {controller: {type: sine, we: 1}}",
                "defaults: {stale: {policy: guess}}",
                "rsus: [{type: sequencer, command: x}]",
                "seed: 1.5");
        for (String mistake : mistakes) {
            String name = "wrong-" + schemasAndFiles.size() + ".yaml";
            add("scenario", name, "duration: 1s\nvehicles: [{id: a}]\n" + mistake);
            assertThat(v2x("check", scratch.resolve(name).toString()).status())
                    .as(mistake)
                    .isEqualTo(2);
        }

        assertThat(refusals()).hasSameSizeAs(mistakes);
    }

    @Test
    void realMessagesFit() throws IOException {
        String spy = file("spy.py", """
            import json, sys
            for line in sys.stdin:
                command = json.dumps({"accel_mps2": 0, "broadcast": [1], "log": {"x": 1}})
                open(sys.argv[0] + "-observation.json", "w").write(line)
                open(sys.argv[0] + "-command.json", "w").write(command)
                print(command)
            """);
        try (var broker = new Mosquitto(scratch);
                var radio = broker.subscribe("v2x/+/vehicle/#");
                var roadside = broker.subscribe("v2x/+/rsu/#")) {
            Started.v2x(
                            scratch,
                            Map.of(),
                            "run",
                            "curved-platoon",
                            "--set",
                            "duration=1s",
                            "--processes",
                            "1",
                            "--broker",
                            broker.url(),
                            "--controller",
                            "v2=" + Python.command(spy))
                    .succeeds();
            var newest = new TreeMap<String, String>();
            (radio.out() + roadside.out())
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .forEach(parts -> newest.put(parts[0].replaceFirst(".*/", ""), parts[1]));
            assertThat(newest).containsKeys("state", "trajectory", "order", "road", "broadcast");
            newest.forEach((kind, text) -> add(kind, kind + ".json", text));
            add("state", "no-speed.json", newest.get("state").replace("speed_mps", "speed"));
        }
        schemasAndFiles.addAll(List.of("observation", spy + "-observation.json", "command", spy + "-command.json"));
        assertThat(Files.readString(Path.of(spy + "-observation.json"))).contains("pace_s_per_m");

        assertThat(refusals()).singleElement().asString().startsWith("no-speed.json");
    }
}
