package v2x.input.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import v2x.core.InputException;
import v2x.core.channel.Dice;
import v2x.core.config.Key;
import v2x.core.driving.ControlLaw;
import v2x.core.units.Dimension;

/** The section {@code chain}: a string of human drivers, and the places that are connected or automated. */
public record ChainSection(
        @Key(value = "size", min = 2, max = 100_000, doc = "how many vehicles; ids are v0, v1 and so on, by place")
        int size,

        @Key(value = "automated_at", fallback = "[]", doc = "the places of automated vehicles; -1 is the last")
        List<Integer> automatedAt,

        @Key(value = "connected_at", fallback = "[]", doc = "the places of humans who send their state; -1 is the last")
        List<Integer> connectedAt,

        @Key(value = "penetration", fallback = "{}", doc = "more of both, at places drawn from the seed")
        Penetration penetration,

        @Key(
                value = "reach",
                fallback = "20",
                min = 1,
                doc = "how many places away an automated vehicle looks for a sender")
        int reach,

        @Key(value = "kick", fallback = Key.ABSENT, doc = "one vehicle that starts at another speed") @Nullable
        Kick kick) {

    public record Penetration(
            @Key(
                    value = "automated",
                    unit = Dimension.SHARE,
                    fallback = "0%",
                    doc = "the share of the vehicles that is automated")
            double automated,

            @Key(
                    value = "connected",
                    unit = Dimension.SHARE,
                    fallback = "0%",
                    doc = "the share of the humans who send their state")
            double connected) {}

    public record Kick(
            @Key(value = "place", doc = "which vehicle; -1 is the last")
            int place,

            @Key(value = "by", unit = Dimension.SPEED, doc = "added to its speed, such as -2m/s")
            double byMps) {}

    enum VehicleRole {
        HUMAN,
        CONNECTED,
        AUTOMATED
    }

    public ChainSection {
        for (List<Integer> places :
                List.of(automatedAt, connectedAt, kick == null ? List.<Integer>of() : List.of(kick.place()))) {
            for (int place : places) {
                if (place < -size || place >= size) {
                    throw new InputException(
                            "there is no place %d among %d vehicles. Places count from 0 to %d, and -1 is the last."
                                    .formatted(place, size, size - 1));
                }
            }
        }
    }

    double kickMps(int place) {
        return kick != null && Math.floorMod(kick.place(), size) == place ? kick.byMps() : 0;
    }

    /** Each place's role. A leader is never drawn. */
    VehicleRole[] roles(long seed, boolean hasLeader) {
        var roles = new VehicleRole[size];
        Arrays.fill(roles, VehicleRole.HUMAN);
        automatedAt.forEach(place -> roles[Math.floorMod(place, size)] = VehicleRole.AUTOMATED);
        draw(roles, VehicleRole.AUTOMATED, penetration.automated(), Dice.of(seed, "automated"), hasLeader);
        connectedAt.stream()
                .map(place -> Math.floorMod(place, size))
                .filter(place -> roles[place] == VehicleRole.HUMAN)
                .forEach(place -> roles[place] = VehicleRole.CONNECTED);
        draw(roles, VehicleRole.CONNECTED, penetration.connected(), Dice.of(seed, "connected"), hasLeader);
        return roles;
    }

    /**
     * Gives the role to a share of the humans, in a seeded order, so a larger share includes a smaller one's places.
     */
    private void draw(VehicleRole[] roles, VehicleRole role, double share, Dice dice, boolean hasLeader) {
        List<Integer> humans = IntStream.range(hasLeader ? 1 : 0, size)
                .filter(place -> roles[place] == VehicleRole.HUMAN)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> dice.uniform(place)))
                .toList();
        humans.subList(0, (int) Math.round(share * humans.size())).forEach(place -> roles[place] = role);
    }

    /**
     * The places that the vehicle at {@code place} listens to: the one directly ahead, and the farthest sender each
     * way, up to the next automated vehicle. Each counts only if it sends and the law reads it.
     */
    IntStream sources(int place, ControlLaw law, VehicleRole[] roles, boolean ring) {
        int ahead = farthestSender(place, -1, roles, ring);
        int behind = farthestSender(place, 1, roles, ring);
        boolean nextSends = (ring || place > 0) && roles[Math.floorMod(place - 1, size)] != VehicleRole.HUMAN;
        return IntStream.of(nextSends ? 1 : 0, ahead, -behind)
                .filter(places -> places != 0 && law.reads(places, places == ahead))
                .map(places -> Math.floorMod(place - places, size))
                .distinct();
    }

    private int farthestSender(int place, int step, VehicleRole[] roles, boolean ring) {
        // More than half way round a ring, a vehicle behind counts as one ahead.
        int room = ring ? (size - 1) / 2 : step < 0 ? place : size - 1 - place;
        int found = 0;
        for (int places = 1; places <= Math.min(reach, room); places++) {
            VehicleRole role = roles[Math.floorMod(place + step * places, size)];
            found = role == VehicleRole.HUMAN ? found : places;
            if (role == VehicleRole.AUTOMATED) {
                break;
            }
        }
        return found;
    }
}
