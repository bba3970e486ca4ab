package v2x.input.scenario;

import java.util.List;
import java.util.OptionalDouble;
import v2x.core.channel.DelayModel;
import v2x.core.channel.Dice;
import v2x.core.channel.LossModel;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.message.Sighting;
import v2x.core.node.Briefing;
import v2x.core.node.Node;
import v2x.core.node.RsuStrategy;
import v2x.core.scenario.RsuSpec;
import v2x.core.scenario.VehicleSpec;
import v2x.core.units.Dimension;
import v2x.input.CoreTypes;
import v2x.input.config.TypeCatalogue;

/** The reader knows no controller, channel model or RSU. These are a plugin's, under the names that defaults use. */
final class PluginTypes {
    static final TypeCatalogue CATALOGUE = new TypeCatalogue(List.of(new CoreTypes()))
            .with(List.of(Coast.class, KeepGap.class, Loss.class, Delay.class, MuteRsu.class));

    private PluginTypes() {}

    @TypeName(value = "cruise", doc = "keeps its speed")
    public record Coast() implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            return now -> 0;
        }
    }

    @TypeName(value = "keep-gap", doc = "matches the speed of the vehicle ahead")
    public record KeepGap() implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            return now -> now.ahead().get(0).speedMps() - now.speedMps();
        }
    }

    @TypeName(value = "independent", doc = "loses a share")
    public record Loss(
            @Key(value = "mean", unit = Dimension.SHARE, doc = "the share")
            double mean) implements LossModel {
        @Override
        public LossModel.Link open(Dice dice) {
            return message -> dice.uniform(message.sentTick()) < mean;
        }

        @Override
        public OptionalDouble expectedLoss() {
            return OptionalDouble.of(mean);
        }
    }

    @TypeName(value = "constant", doc = "delays all alike")
    public record Delay(
            @Key(value = "mean", unit = Dimension.TIME, needsUnit = true, doc = "the delay")
            double meanS) implements DelayModel {
        @Override
        public DelayModel.Link open(Dice dice) {
            return message -> meanS;
        }
    }

    @TypeName(value = "sequencer", doc = "says nothing")
    public record MuteRsu() implements RsuStrategy {
        @Override
        public Node start(RsuSpec rsu, Briefing briefing, List<Sighting> roster) {
            throw new AssertionError("reading a scenario starts no node");
        }

        @Override
        public boolean givesOrders() {
            return true;
        }
    }
}
