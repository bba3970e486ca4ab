package v2x.core.scenario;

import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.config.AddedKey;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** Something that happens to links, or to a vehicle, at a given time. Later events win over earlier ones. */
public record Event(
        @Key(value = "at", doc = "when it begins") Duration at,

        @Key(value = "for", fallback = Key.ABSENT, positive = true, doc = "how long it lasts; to the end if left out")
        @Nullable
        Duration lasting,

        @Key(value = "network", fallback = Key.ABSENT, doc = "the channel for messages sent meanwhile") @Nullable
        Conditions network,

        @Key(value = "from", fallback = Links.ANY, doc = "with network or link: only this sender")
        String from,

        @Key(value = "to", fallback = Links.ANY, doc = "with network or link: only this receiver")
        String to,

        @Key(value = "kind", fallback = Links.ANY, doc = "with network or link: only this kind of message")
        String kind,

        @Key(
                value = "link",
                fallback = Key.ABSENT,
                doc = "off cuts the links picked, whatever their loss; on mends them")
        @Nullable
        Boolean link,

        @Key(value = "stretch", fallback = Key.ABSENT, doc = "with network: only receivers on this stretch of road")
        @Nullable
        Stretch stretch,

        @Key(value = "vehicle", fallback = Key.ABSENT, doc = "the vehicle that the keys below act on, or * for all")
        @Nullable
        String vehicle,

        @Key(
                value = "brake",
                unit = Dimension.ACCELERATION,
                fallback = Key.ABSENT,
                positive = true,
                max = 1000,
                doc = "brake this hard, whatever its controller says")
        @Nullable
        Double brakeMps2,

        @Key(value = "unforeseen", fallback = Key.ABSENT, doc = "with brake: guards and planners do not allow for it")
        @Nullable
        Boolean unforeseen,

        @Key(value = "radio", fallback = Key.ABSENT, doc = "off loses all that it sends and hears; on ends that")
        @Nullable
        Boolean radio,

        @Key(value = "guard", fallback = Key.ABSENT, doc = "switch its guard") @Nullable
        Boolean guard,

        @Key(value = "policy", fallback = Key.ABSENT, doc = "switch its stale policy")
        Stale.@Nullable Policy policy,

        @Key(value = "action", fallback = Key.ABSENT, doc = "come onto the road, or leave it") @Nullable
        Action action,

        @Key(value = "ahead_of", fallback = Key.ABSENT, doc = "cut in ahead of this vehicle, at its speed") @Nullable
        String aheadOf,

        @Key(value = "behind", fallback = Key.ABSENT, doc = "join behind this vehicle, at its speed") @Nullable
        String behind,

        @Key(value = "gap", unit = Dimension.LENGTH, fallback = Key.ABSENT, min = 0, doc = "the gap to that vehicle")
        @Nullable
        Double gapM,

        @AddedKey
        @Key(
                value = "background_per_km",
                fallback = Key.ABSENT,
                min = 0,
                max = MOST_BACKGROUND_PER_KM,
                doc = "the density of the radio's background stations meanwhile")
        @Nullable
        Double backgroundPerKm,

        @AddedKey
        @Key(value = "via", fallback = Key.ABSENT, doc = "with network or link: only this network, or direct")
        @Nullable
        String via,

        @AddedKey
        @Key(value = "falsify", fallback = Key.ABSENT, doc = "what it sends in place of its own state")
        @Nullable
        Falsification falsify)
        implements Links {
    /** The densest background that an event can set. */
    public static final double MOST_BACKGROUND_PER_KM = 2000;

    /** With no change to a radio's background, and on any network. */
    public Event(
            Duration at,
            @Nullable Duration lasting,
            @Nullable Conditions network,
            String from,
            String to,
            String kind,
            @Nullable Boolean link,
            @Nullable Stretch stretch,
            @Nullable String vehicle,
            @Nullable Double brakeMps2,
            @Nullable Boolean unforeseen,
            @Nullable Boolean radio,
            @Nullable Boolean guard,
            Stale.@Nullable Policy policy,
            @Nullable Action action,
            @Nullable String aheadOf,
            @Nullable String behind,
            @Nullable Double gapM) {
        this(
                at,
                lasting,
                network,
                from,
                to,
                kind,
                link,
                stretch,
                vehicle,
                brakeMps2,
                unforeseen,
                radio,
                guard,
                policy,
                action,
                aheadOf,
                behind,
                gapM,
                null,
                null,
                null);
    }

    /** How a vehicle enters or leaves the road during a run. */
    public enum Action {
        JOIN,
        CUT_IN,
        LEAVE
    }

    public Event {
        boolean switches = guard != null || policy != null || action != null;
        boolean picksLinks = network != null || link != null;
        boolean acts = switches || brakeMps2 != null || radio != null || falsify != null;
        require(
                acts || picksLinks || backgroundPerKm != null,
                "it does nothing. Add network or link, or a vehicle with brake, radio, falsify, guard, policy or action.");
        require(
                backgroundPerKm == null || (vehicle == null && !picksLinks),
                "background_per_km is for the whole road, and goes only with at and for. Write two events.");
        require(!acts || vehicle != null, "it needs a vehicle to act on. Add vehicle: ID.");
        require(
                !picksLinks || vehicle == null,
                (network == null ? "link" : "network")
                        + " does not go with vehicle. Pick links with from and to, or write two events.");
        require(
                picksLinks || Stream.of(from, to, kind).allMatch(Links.ANY::equals),
                "from, to and kind pick links, so they need network or link.");
        require(picksLinks || via == null, "via picks links, so it needs network or link.");
        require(stretch == null || (network != null && link == null), "stretch goes with network, and not with link.");
        require(unforeseen == null || brakeMps2 != null, "unforeseen goes with brake.");
        require(
                !switches || lasting == null,
                "guard, policy and action last to the end. Leave out for, and undo them with a second event.");
        require(action == null || !Links.ANY.equals(vehicle), "an action is for one vehicle. Name it.");
        require((action == Action.CUT_IN) == (aheadOf != null), "action: cut-in and ahead_of: ID go together.");
        require(behind == null || action == Action.JOIN, "behind goes with action: join.");
        require(gapM == null || aheadOf != null || behind != null, "gap needs ahead_of or behind.");
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new InputException(complaint);
        }
    }

    /** Whether it puts its vehicle on the road, which is therefore absent until then. */
    public boolean brings() {
        return action == Action.JOIN || action == Action.CUT_IN;
    }

    /** The braking that others must allow for because of this event, if any. */
    public @Nullable Double foreseenBrakeMps2() {
        return Boolean.TRUE.equals(unforeseen) ? null : brakeMps2;
    }

    /** The first tick at which it holds. */
    public long startTick(Timing timing) {
        return timing.tickAtOrAfter(at.toNanos());
    }

    /** The first tick at which it is over. */
    public long endTick(Timing timing) {
        return lasting == null
                ? Long.MAX_VALUE
                : timing.tickAtOrAfter(at.plus(lasting).toNanos());
    }
}
