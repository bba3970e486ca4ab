package v2x.rsu;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.external.ExternalSpec;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.RsuStrategy;
import v2x.core.scenario.RsuSpec;

/** Leaves a roadside unit's decisions to a program. */
@TypeName(value = "external", doc = ExternalSpec.DOC)
public record ExternalRsu(
        @Key(value = "orders", fallback = "false", doc = "whether the program gives the order of the vehicles")
        boolean givesOrders,

        @Key(value = "program", fallback = Key.ABSENT, doc = PROGRAM_DOC) @Nullable
        String program,

        @Key(value = "params", fallback = Key.ABSENT, doc = PARAMS_DOC) @Nullable
        Map<String, Object> params,

        @AddedKey @Key(value = "hears", fallback = Key.ABSENT, doc = HEARS_DOC) @Nullable
        List<String> hears)
        implements RsuStrategy, ExternalSpec {

    @Override
    public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
        return new ExternalRsuNode(rsu, this, briefing, roster);
    }

    @Override
    public boolean answersAtOnce() {
        return true;
    }
}
