package v2x.network.channel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import v2x.core.CoreTypes;
import v2x.core.channel.Transmission;
import v2x.core.config.Binder;
import v2x.core.config.Catalogue;
import v2x.core.config.Documents;
import v2x.core.config.Problems;
import v2x.core.config.Value;
import v2x.core.scenario.Network;

/** Builds channel models from their scenario keys, and messages to offer them. */
final class ModelBench {
    private ModelBench() {}

    record Message(long sentTick, double distanceM, boolean betweenVehicles, List<Double> othersM)
            implements Transmission {
        @Override
        public double[] othersAheadM(int count) {
            return othersM.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    static Message message(int number, double distanceM, Double... othersM) {
        return new Message(10L * number, distanceM, true, Arrays.asList(othersM));
    }

    static Network network(String keys) {
        var problems = new Problems();
        return bind(Documents.parse(keys, new Value.Origin("test", 1, ""), problems), problems);
    }

    static Network network(Map<String, Object> keys) {
        return bind(Value.of(keys, new Value.Origin("test", 1, "")), new Problems());
    }

    private static Network bind(Value keys, Problems problems) {
        Network network = new Binder(new Catalogue(List.of(new CoreTypes(), new ChannelTypes())), null, problems)
                .bind(Network.class, (Value.Fields) keys, List.of());
        problems.throwIfAny();
        return network;
    }
}
