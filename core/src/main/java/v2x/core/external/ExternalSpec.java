package v2x.core.external;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a scenario says of a node that it leaves to a program. It holds no command: a scenario never starts one. */
public interface ExternalSpec {
    String DOC = "a program of yours, started with --controller or connected over MQTT";
    String PROGRAM_DOC = "a NAME by which --controller NAME=COMMAND finds this node, besides its id";
    String PARAMS_DOC = "free keys for the program, over the scenario's params";

    @Nullable
    String program();

    @Nullable
    Map<String, Object> params();
}
