package v2x.core.channel;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Choice;
import v2x.core.road.Road;

/**
 * A radio on which links affect each other. A run has one {@link Medium}, which sees all that is sent at a border and
 * where every station is. What it delivers then meets the link's own loss, delay and events.
 */
@Choice("radio")
public interface RadioModel {
    /** A fresh medium, which may keep memory. */
    Medium open(RadioSetup setup);

    /** Why it cannot run in this setup, and what to change. The refusal reads "network.radio is NAME, which ...". */
    default Optional<String> objection(RadioSetup setup) {
        return Optional.empty();
    }

    /** What the user should know about how it will behave in this setup. */
    default List<String> warnings(RadioSetup setup) {
        return List.of();
    }

    /** The whole frame of a message of this kind, where {@code network.message_size} is {@code usualBytes}. */
    default double frameBytes(String kind, double usualBytes) {
        return usualBytes;
    }

    /** The largest frame that it carries. An application's message counts at its true size, and a larger one is not sent. */
    default int mostFrameBytes() {
        return Integer.MAX_VALUE;
    }

    /** The kinds of message that its key {@code sizes} names, if it has one. A kind that does not exist is refused. */
    default Set<String> sizedKinds() {
        return Set.of();
    }

    /** Messages and busy ratios before this time stay out of the radio's figures. */
    default Duration warmUp() {
        return Duration.ZERO;
    }

    /** How many stations on each kilometre only load the channel, or nothing if it can have no such background. */
    default OptionalDouble backgroundPerKm() {
        return OptionalDouble.empty();
    }

    /** What {@code v2x check} needs to set the offered load against the channel, if the radio can tell. */
    default Optional<LoadParameters> loadParameters(RadioSetup setup) {
        return Optional.empty();
    }

    /**
     * How far a frame reaches, what it takes of the channel, and what the background sends.
     *
     * @param rangeM where the mean power falls to the sensitivity
     * @param airtimeS by a frame's bytes. One that takes a quarter of the band counts a quarter of its time
     */
    record LoadParameters(
            double rangeM,
            DoubleUnaryOperator airtimeS,
            double backgroundLengthM,
            double backgroundBytes,
            Duration backgroundPeriod) {}

    /**
     * What a radio knows of its run.
     *
     * @param dice the source of all its chance
     * @param round the time between borders
     * @param stagger whether each vehicle sends in a tick of its own
     */
    record RadioSetup(
            Dice dice,
            Road road,
            BeaconRule beacon,
            Duration tick,
            Duration round,
            boolean stagger,
            double messageBytes) {}

    /** The air that all stations share. */
    interface Medium {
        /** Takes a border's messages, and runs up to the next border. */
        void transmit(Border border);

        /** The busy ratio that a station last measured, up to where the medium has run, if it has measured one. */
        default OptionalDouble busyRatio(String station) {
            return OptionalDouble.empty();
        }

        /** What it has counted since the last call, or null if it keeps no figures. */
        default @Nullable RadioSums takeSums() {
            return null;
        }
    }

    /**
     * A moment at which nodes send. Both lists have the same order in every mode.
     *
     * @param length the time until the next border, or until the run's end
     * @param stations the roadside units and the vehicles on the road, unless an event has switched their radio off
     * @param messages all that they send now, whether or not anybody listens
     * @param backgroundPerKm the density that an event sets for now, in place of the radio's own
     */
    record Border(
            long tick,
            Duration time,
            Duration length,
            List<NodePosition> stations,
            List<RadioMessage> messages,
            OptionalDouble backgroundPerKm) {}

    /**
     * One message on the air. Each subscriber takes the first verdict on it. One that has none when {@link
     * Medium#transmit} returns loses it to a collision, unless the message is deferred.
     */
    interface RadioMessage {
        NodePosition sender();

        String topic();

        /** Its number among the messages on its topic. */
        long seq();

        /** The last level of its topic, such as {@code state}. */
        String kind();

        /** By {@link RadioModel#frameBytes}, or the true size of an application's message. */
        double sizeBytes();

        /** The stations that subscribe to it, by id. */
        List<NodePosition> receivers();

        /** Lets it reach a station so long after its border. This does nothing for one that does not subscribe. */
        void deliver(NodePosition receiver, Duration delay);

        /** Loses it at a station. {@code delay} is what it would have taken, which {@code drop_only} then uses. */
        void lose(NodePosition receiver, LossCause cause, Duration delay);

        /** Lets its verdicts come at later borders. The medium then owes each subscriber one. */
        void defer();
    }
}
