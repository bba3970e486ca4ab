package v2x.emulator.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

class IndexedJobTest {
    /** The claim's stand-in, and the job. */
    private static List<JsonNode> objects(boolean oneMachine) {
        var job = new IndexedJob(
                "loss",
                "lab/v2x:1",
                List.of("sweep", "--vary=params.x=$(HOME),\"b\""),
                List.of(),
                3,
                2,
                new ResultStorage("5Gi", "nfs"),
                oneMachine);
        var objects = new ArrayList<JsonNode>();
        new Yaml().loadAll(job.manifests()).forEach(object -> objects.add(new ObjectMapper().valueToTree(object)));
        return objects;
    }

    @Test
    void onlyTheShardsIndexIsLeftForKubernetesToExpand() {
        JsonNode job = objects(false).get(1);

        assertThat(job.at("/spec/completions").asInt()).isEqualTo(3);
        assertThat(job.findValue("args").valueStream().map(JsonNode::asText))
                .containsExactly(
                        "sweep",
                        "--vary=params.x=$$(HOME),\"b\"",
                        "--out=/data/runs/loss",
                        "--jobs=2",
                        "--join",
                        "--shard=$(JOB_COMPLETION_INDEX)/3");
    }

    @Test
    void podsShareAClaimForManyMachinesUnlessTheyStayOnOne() {
        assertThat(objects(false).get(0).findValue("accessModes")).hasToString("[\"ReadWriteMany\"]");
        assertThat(objects(false).get(1).findValue("podAffinity")).isNull();
        assertThat(objects(true).get(0).findValue("accessModes")).hasToString("[\"ReadWriteOnce\"]");
        assertThat(objects(true).get(1).findValue("podAffinity")).isNotNull();
    }
}
