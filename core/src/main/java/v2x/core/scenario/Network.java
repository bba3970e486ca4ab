package v2x.core.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import v2x.core.channel.BeaconRule;
import v2x.core.channel.DelayModel;
import v2x.core.channel.LossModel;
import v2x.core.channel.RadioModel;
import v2x.core.config.AddedKey;
import v2x.core.config.DataFile;
import v2x.core.config.Key;
import v2x.core.trace.NetworkTrace;
import v2x.core.trace.TraceKeys;
import v2x.core.trace.TraceOption;
import v2x.core.trace.TraceOptions;
import v2x.core.units.Dimension;

/** The radio channel. */
public record Network(
        @Key(value = "beacon", fallback = "100ms", doc = "the time between a vehicle's states, or cam")
        BeaconRule beacon,

        @Key(value = "stagger", fallback = "false", doc = "give each vehicle a seeded phase within the beacon period")
        boolean stagger,

        @Key(value = "loss", fallback = "0%", doc = "the share of messages lost, or a loss model")
        LossModel loss,

        @Key(value = "delay", fallback = "0ms", doc = "the delay of a message, or a delay model")
        DelayModel delay,

        @Key(
                value = "jitter",
                fallback = "0ms",
                needsUnit = true,
                doc = "uniform within plus and minus this, added to the delay")
        Duration jitter,

        @Key(
                value = "duplicate",
                unit = Dimension.SHARE,
                fallback = "0%",
                doc = "the share of delivered messages that come twice")
        double duplicate,

        @Key(
                value = "rate",
                unit = Dimension.BIT_RATE,
                fallback = Key.ABSENT,
                min = 1,
                doc = "each link's bit rate; unlimited if left out")
        @Nullable
        Double rateBitsPerS,

        @Key(
                value = "message_size",
                unit = Dimension.SIZE,
                fallback = "200B",
                positive = true,
                max = 262_144,
                doc = "what a message counts as, against the rate or on a radio")
        double messageBytes,

        @Key(
                value = "queue",
                fallback = "1000",
                min = 1,
                doc = "how many messages a link with a rate holds; more are lost")
        int queue,

        @Key(value = "trace", fallback = Key.ABSENT, doc = "recorded delay and loss, added to the above") @Nullable
        Replay trace,

        @Key(value = "links", fallback = "[]", doc = "other keys for single links; later entries win")
        List<LinkRule> links,

        @Key(value = "drop", fallback = "[]", doc = "single messages to lose, as v2x explain lists them")
        List<Drop> drop,

        @Key(value = "drop_only", fallback = "false", doc = "let no model, event or trace lose anything else")
        boolean dropOnly,

        @AddedKey
        @Key(
                value = "radio",
                fallback = Key.ABSENT,
                doc = "a medium that all nodes share; without one, each link is alone")
        @Nullable
        RadioModel radio,

        @AddedKey
        @Key(
                value = "limit",
                fallback = Key.ABSENT,
                min = 1,
                doc = "how many messages a link holds, delayed ones included, as in netem; more are lost")
        @Nullable
        Integer limit,

        @AddedKey
        @Key(
                value = "cold_start",
                fallback = Key.ABSENT,
                doc = "hand out no states at time zero, so that nodes know only what they hear")
        @Nullable
        Boolean coldStart) {
    /** The name of the network that this record describes, beside those under {@code networks}. */
    public static final String DIRECT = "direct";

    /** The name of the network between the roadside units. */
    public static final String BACKHAUL = "backhaul";

    /** Without a shared radio, a limit or a cold start. */
    public Network(
            BeaconRule beacon,
            boolean stagger,
            LossModel loss,
            DelayModel delay,
            Duration jitter,
            double duplicate,
            @Nullable Double rateBitsPerS,
            double messageBytes,
            int queue,
            @Nullable Replay trace,
            List<LinkRule> links,
            List<Drop> drop,
            boolean dropOnly) {
        this(
                beacon,
                stagger,
                loss,
                delay,
                jitter,
                duplicate,
                rateBitsPerS,
                messageBytes,
                queue,
                trace,
                links,
                drop,
                dropOnly,
                null,
                null,
                null);
    }

    public boolean startsCold() {
        return Boolean.TRUE.equals(coldStart);
    }

    /** One message that one receiver loses, whatever the loss model says. */
    public record Drop(
            @Key(value = "from", doc = "the sender") String from,
            @Key(value = "to", doc = "the receiver") String to,

            @Key(value = "kind", fallback = "state", doc = "the kind of message")
            String kind,

            @Key(value = "at", needsUnit = true, doc = "when it is sent")
            Duration at,

            @AddedKey @Key(value = "via", fallback = Key.ABSENT, doc = "only on this network, or direct") @Nullable
            String via,

            @AddedKey
            @Key(
                    value = "index",
                    fallback = Key.ABSENT,
                    min = 0,
                    doc = "which of several that leave at once, from 0; the first if left out")
            @Nullable
            Integer index)
            implements Links {
        /** The first of its time, on any network. */
        public Drop(String from, String to, String kind, Duration at) {
            this(from, to, kind, at, null, null);
        }
    }

    /** A file of recorded delay and loss to replay on the links. */
    public record Replay(
            @Key(value = "file", doc = "a table of delays, or the output of ping")
            DataFile file,

            @Key(value = "column", fallback = Key.ABSENT, doc = "the delay column, where there are several") @Nullable
            String column,

            @Key(value = "unit", fallback = Key.ABSENT, doc = "the delay's unit, where the file does not state it")
            @Nullable
            String unit,

            @Key(value = "round_trip", fallback = "false", doc = "halve each delay")
            boolean roundTrip,

            @AddedKey
            @Key(value = "sender", fallback = Key.ABSENT, doc = "the sender's id, where the table has several")
            @Nullable
            String sender,

            @AddedKey @TraceKeys.WhereKey @Nullable Map<String, String> where,

            @AddedKey @TraceKeys.TimeColumnKey @Nullable String timeColumn,

            @AddedKey @TraceKeys.TimeUnitKey @Nullable String timeUnit,

            @AddedKey @TraceKeys.StepKey @Nullable Duration step,

            @AddedKey @TraceKeys.DecimalMarkKey @Nullable String decimalMark,

            @AddedKey
            @Key(
                    value = "receive_column",
                    fallback = Key.ABSENT,
                    doc = "the times of arrival, where the table has no delays")
            @Nullable
            String receiveColumn,

            @AddedKey
            @Key(
                    value = "sequence_column",
                    fallback = Key.ABSENT,
                    doc = "the packets' numbers, whose gaps are losses; or none")
            @Nullable
            String sequenceColumn,

            @AddedKey
            @Key(value = "loss_column", fallback = Key.ABSENT, doc = "the flags or rates of loss; or none")
            @Nullable
            String lossColumn,

            @AddedKey
            @Key(value = "delivery_column", fallback = Key.ABSENT, doc = "the flags or rates of delivery")
            @Nullable
            String deliveryColumn,

            @AddedKey
            @Key(value = "loss_unit", fallback = Key.ABSENT, doc = "percent or share, for a rate of loss or delivery")
            @Nullable
            String lossUnit,

            @AddedKey
            @Key(
                    value = "ignore_totals",
                    fallback = Key.ABSENT,
                    doc = "read ping's lines even if its closing totals disagree")
            @Nullable
            Boolean ignoreTotals) {
        public Replay {
            // Read now, so that a bad file is refused with the scenario's other mistakes.
            if (!file.archived()) {
                read(
                        file,
                        options(
                                column,
                                unit,
                                sender,
                                where,
                                timeColumn,
                                timeUnit,
                                step,
                                decimalMark,
                                receiveColumn,
                                sequenceColumn,
                                lossColumn,
                                deliveryColumn,
                                lossUnit,
                                ignoreTotals));
            }
        }

        /** With the reader's own choices for all else. */
        public Replay(DataFile file, @Nullable String column, @Nullable String unit, boolean roundTrip) {
            this(file, column, unit, roundTrip, null, null, null, null, null, null, null, null, null, null, null, null);
        }

        /** The file's records, which are parsed only once. */
        public NetworkTrace samples() {
            return read(
                    file,
                    options(
                            column,
                            unit,
                            sender,
                            where,
                            timeColumn,
                            timeUnit,
                            step,
                            decimalMark,
                            receiveColumn,
                            sequenceColumn,
                            lossColumn,
                            deliveryColumn,
                            lossUnit,
                            ignoreTotals));
        }

        private static TraceOptions options(
                @Nullable String column,
                @Nullable String unit,
                @Nullable String sender,
                @Nullable Map<String, String> where,
                @Nullable String timeColumn,
                @Nullable String timeUnit,
                @Nullable Duration step,
                @Nullable String decimalMark,
                @Nullable String receiveColumn,
                @Nullable String sequenceColumn,
                @Nullable String lossColumn,
                @Nullable String deliveryColumn,
                @Nullable String lossUnit,
                @Nullable Boolean ignoreTotals) {
            return TraceOptions.of(column, unit)
                    .with(TraceOption.SENDER, sender)
                    .withTableKeys(where, timeColumn, timeUnit, step, decimalMark)
                    .with(TraceOption.RECEIVE_COLUMN, receiveColumn)
                    .with(TraceOption.SEQUENCE_COLUMN, sequenceColumn)
                    .with(TraceOption.LOSS_COLUMN, lossColumn)
                    .with(TraceOption.DELIVERY_COLUMN, deliveryColumn)
                    .with(TraceOption.LOSS_UNIT, lossUnit)
                    .with(TraceOption.IGNORE_TOTALS, Boolean.TRUE.equals(ignoreTotals) ? "true" : null);
        }

        private static NetworkTrace read(DataFile file, TraceOptions options) {
            return file.parse(
                    NetworkTrace.class, options.toString(), (name, bytes) -> NetworkTrace.read(name, bytes, options));
        }
    }

    /** Other keys for some links. Each of {@code from}, {@code to} and {@code kind} is a list of {@link Globs}. */
    public record LinkRule(
            @Key(
                    value = "from",
                    fallback = Links.ANY,
                    doc = "the senders: an id, a glob such as v*, or a list of those")
            String from,

            @Key(value = "to", fallback = Links.ANY, doc = "the receivers, likewise")
            String to,

            @Key(value = "kind", fallback = Links.ANY, doc = "the kinds of message, such as state or order, likewise")
            String kind,

            @Key(value = Key.INLINE, doc = "their keys") LinkSettings settings,

            @AddedKey @Key(value = "via", fallback = Key.ABSENT, doc = "only on this network, or direct") @Nullable
            String via)
            implements Links {
        /** With only these three keys, on any network. */
        public LinkRule(
                String from,
                String to,
                String kind,
                @Nullable LossModel loss,
                @Nullable DelayModel delay,
                @Nullable Duration jitter) {
            this(from, to, kind, LinkSettings.of(new Conditions(loss, delay, jitter)), null);
        }

        public @Nullable LossModel loss() {
            return settings.loss();
        }

        public @Nullable DelayModel delay() {
            return settings.delay();
        }

        public @Nullable Duration jitter() {
            return settings.jitter();
        }

        public Conditions conditions() {
            return settings.conditions();
        }

        @Override
        public boolean include(String sender, String receiver, String messageKind) {
            return Globs.anyFits(kind, messageKind) && Globs.anyFits(to, receiver) && Globs.anyFits(from, sender);
        }
    }

    /** The conditions of a link that no rule or event changes. */
    public Conditions conditions() {
        return new Conditions(loss, delay, jitter);
    }

    /** The keys of a direct link that no rule or event changes. */
    public LinkSettings settings() {
        return new LinkSettings(loss, delay, jitter, duplicate, rateBitsPerS, messageBytes, queue, limit, trace);
    }
}
