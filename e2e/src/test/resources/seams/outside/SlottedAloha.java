package outside;

import java.time.Duration;
import v2x.core.channel.Dice;
import v2x.core.channel.NodePosition;
import v2x.core.channel.RadioModel;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.units.Dimension;

@TypeName(value = "slotted-aloha", doc = "each sender picks a slot of the round, and two in one slot collide")
public record SlottedAloha(
        @Key(value = "slots", fallback = "10", min = 1, doc = "slots in a round") int slots,
        @Key(value = "range", unit = Dimension.LENGTH, fallback = "300m", doc = "how far a sender reaches")
        double rangeM)
        implements RadioModel {
    @Override
    public Medium open(RadioSetup setup) {
 Dice dice = setup.dice();
        return border -> {
            int[] slot = border.messages().stream()
                    .mapToInt(sent -> (int) (slots * dice.forPurpose(sent.sender().id()).uniform(border.tick())))
                    .toArray();
            for (int i = 0; i < slot.length; i++) {
                RadioMessage message = border.messages().get(i);
                for (NodePosition receiver : message.receivers()) {
                    boolean heard = receiver.distanceM(message.sender()) <= rangeM;
                    for (int k = 0; k < slot.length; k++) {
                        NodePosition other = border.messages().get(k).sender();
                        heard &= other.equals(message.sender()) || slot[k] != slot[i] || receiver.distanceM(other) > rangeM;
                    }
                    if (heard) {
                        message.deliver(receiver, setup.round().multipliedBy(slot[i]).dividedBy(slots));
                    }
                }
            }
        };
    }
}
