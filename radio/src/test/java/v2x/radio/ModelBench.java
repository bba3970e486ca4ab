package v2x.radio;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import v2x.core.channel.Transmission;
import v2x.core.scenario.Network;
import v2x.input.CoreTypes;
import v2x.input.config.ConfigBinder;
import v2x.input.config.InputErrors;
import v2x.input.config.TypeCatalogue;
import v2x.input.config.YamlParser;
import v2x.input.config.YamlValue;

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
        var problems = new InputErrors();
        return bind(YamlParser.parse(keys, new YamlValue.Location("test", 1, ""), problems), problems);
    }

    static Network network(Map<String, Object> keys) {
        return bind(YamlValue.of(keys, new YamlValue.Location("test", 1, "")), new InputErrors());
    }

    private static Network bind(YamlValue keys, InputErrors problems) {
        Network network = new ConfigBinder(
                        new TypeCatalogue(List.of(new CoreTypes(), new ChannelTypes())), null, problems)
                .bind(Network.class, (YamlValue.Fields) keys, List.of());
        problems.throwIfAny();
        return network;
    }
}
