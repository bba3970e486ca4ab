package v2x.emulator.deploy;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KubectlTest {
    @Test
    void aMissingKubectlIsNamedWithItsFix(@TempDir Path empty) {
        var run = new ClusterRun(new Kubectl(List.of(empty.resolve("kubectl").toString())), "trial", note -> {});

        assertThatThrownBy(run::exists).hasMessageContainingAll("cannot start kubectl", "PATH");
    }
}
