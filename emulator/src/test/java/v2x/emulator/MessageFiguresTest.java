package v2x.emulator;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static v2x.emulator.RecomputedLinks.ms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.channel.LossCause;
import v2x.core.config.Key;
import v2x.core.config.TypeName;
import v2x.core.driving.ControlLaw;
import v2x.core.driving.Controller;
import v2x.core.driving.Situation;
import v2x.core.message.Broadcast;
import v2x.core.message.Payload;
import v2x.core.message.Topics;
import v2x.core.node.Briefing;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.core.scenario.VehicleSpec;
import v2x.core.topology.Row;
import v2x.emulator.RecomputedLinks.LinkName;
import v2x.input.config.TypeCatalogue;
import v2x.input.scenario.LocalFiles;
import v2x.input.scenario.ScenarioReader;
import v2x.testing.Results;
import v2x.testing.Results.Line;

/** The figures of messages and links against a recomputation. V2X_RANDOM_RUNS sets how many scenarios are drawn. */
class MessageFiguresTest extends RunTest {
    private static final TypeCatalogue CATALOGUE = TypeCatalogue.installed().with(List.of(Broadcaster.class));
    /** The files have six decimals. */
    private static final double ROUNDING = 1e-6;

    @TypeName(value = "broadcaster", doc = "holds its speed, and broadcasts for a while")
    public record Broadcaster(
            @Key(value = "count", doc = "at how many of its first beacons it broadcasts")
            int count,

            @Key(value = "hears_all", doc = "whether it listens beyond its row")
            boolean hearsAll)
            implements ControlLaw {
        @Override
        public Controller start(VehicleSpec vehicle, Briefing briefing) {
            return new Controller() {
                private int beacons;

                @Override
                public double commandMps2(Situation now) {
                    return 0;
                }

                @Override
                public List<Payload> messages(Situation now) {
                    return beacons++ < count ? List.of(new Broadcast(IntNode.valueOf(beacons))) : List.of();
                }

                @Override
                public List<String> subscriptions(Row row) {
                    return hearsAll
                            ? List.of(Topics.ofVehicle("+", "+"))
                            : row.listens().stream()
                                    .map(other -> Topics.ofVehicle(other.id(), Topics.BROADCAST))
                                    .toList();
                }
            };
        }
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.parseInt(requireNonNullElse(System.getenv("V2X_RANDOM_RUNS"), "12")));
    }

    @Test
    void afterItsOnlyBeaconALinkAgesUntilTheRunEnds() {
        var messages =
                inMemory("platoon-sinusoid", "network.beacon=30s; duration=25s").messages();

        assertThat(messages.maxAgeMs()).isEqualTo(25_000);
        assertThat(messages.meanAgeMs()).isEqualTo(12_500);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyFigureFollowsFromTheTablesOfMessages(int seed) {
        String yaml = draw(seed);
        Scenario scenario =
                new ScenarioReader(CATALOGUE).read("test.yaml", yaml, new LocalFiles(Path.of("")), List.of());
        Results run = local(scenario, true, CATALOGUE);

        assertSummary(run);
        assertLinks(run, scenario);
        assertRadio(run, scenario);
        assertSpans(
                run, scenario, yaml.contains("topology: all") && scenario.rsus().isEmpty());
    }

    /** A gate that holds messages back makes many frames late, and drops others. */
    @ParameterizedTest
    @ValueSource(strings = {"duplicate: 0%", "duplicate: 30%, delay: 80ms, jitter: 80ms"})
    void withLateFramesEveryFigureStillFollowsAndTheCausesSumToTheLosses(String link) {
        String yaml = """
                duration: 4s
                network:
                  {beacon: 50ms, loss: 10%%, %s, radio: {type: its-g5, dcc: reactive, background: {per_km: 60, length: 1km}}}
                topology: all
                defaults: {speed: 20m/s, controller: acc}
                vehicles: [{id: a, position: 420m}, {id: b, position: 30m}, {id: c, position: 0m}]
                """.formatted(link);
        Scenario scenario =
                new ScenarioReader(CATALOGUE).read("test.yaml", yaml, new LocalFiles(Path.of("")), List.of());
        Results run = local(scenario, true, CATALOGUE);

        assertThat(run.figure("/radio/late_share")).isGreaterThan(0.25);
        assertThat(RecomputedLinks.of(run, name -> true).lostByCause).containsKeys("queue", "range", "link");
        assertSummary(run);
        assertLinks(run, scenario);
        assertRadio(run, scenario);
    }

    /**
     * Vehicles join, pass each other, leave and reach the exit, and slow beacons leave links silent. Every fourth run
     * outlasts the 200 goodbyes after which the node of an arrival ends, and another takes its slot.
     */
    private static String draw(int seed) {
        var random = new SplittableRandom(seed);
        boolean stagger = random.nextInt(3) == 0;
        return """
                seed: %s
                duration: %sms
                tick: 50ms
                record: {period: %s}
                road: {type: on-ramp, merge_at: 100m}
                topology: %s
                network: {beacon: %s, stagger: %s, loss: %s, delay: %sms, jitter: %sms, duplicate: %s}
                defaults: {speed: 20m/s, controller: {type: broadcaster, count: %s, hears_all: %s}}
                vehicles:
                  - {id: a, position: 90m}
                  - {id: b, position: 70m, speed: 15m/s}
                  - {id: c, position: 55m, lane: ramp, speed: 25m/s}
                  - {id: d, position: 35m, controller: gipps}
                  - {id: e, position: 15m}
                events:
                  - {at: %s00ms, vehicle: %s, action: leave}
                  - {at: %s00ms, vehicle: e, action: join}
                  - {at: %ss, for: 2s, %s}
                rsus: %s
                %s
                """.formatted(
                seed,
                50 * random.nextInt(120, 200) + (seed % 4 == 0 ? 30_000 : 0),
                stagger ? "50ms" : "100ms",
                oneOf(random, "all", "mlt", "predecessor", "bidirectional"),
                seed % 4 == 0 ? "100ms" : oneOf(random, "100ms", "300ms", "2s", "40s"),
                stagger,
                oneOf(random, "0%", "30%", "100%", "{type: burst, mean: 50%, length: 8}"),
                random.nextInt(3) * random.nextInt(400),
                random.nextInt(2) * random.nextInt(300),
                oneOf(random, "0%", "20%"),
                oneOf(random, "0", "1", "20", "1000"),
                random.nextInt(4) == 0,
                random.nextInt(1, 55),
                oneOf(random, "a", "b", "c"),
                random.nextInt(1, 55),
                random.nextInt(5),
                oneOf(random, "network: {loss: 100%}", "vehicle: b, radio: off", "from: a, link: off"),
                oneOf(random, "[]", "[{id: rsu, type: sequencer, position: 100m, period: 1s}]"),
                seed % 2 == 0 ? "demand: {rate: %sveh/h, exit: 130m}".formatted(seed % 4 == 0 ? 500 : 1500) : "");
    }

    private static String oneOf(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static void assertSummary(Results run) {
        RecomputedLinks all = RecomputedLinks.of(run, link -> true);
        RecomputedLinks aged = RecomputedLinks.of(run, link -> link.kind().matches("state|broadcast"));
        Map<String, Number> expected = Map.of(
                "sent", run.table("messages_sent.csv").size(),
                "offered", all.offered,
                "delivered", all.delaysMs.size(),
                "lost", all.lost,
                "in_flight", all.inFlight,
                "mean_age_ms", aged.meanAgeMs(),
                "max_age_ms", aged.maxAgeMs,
                "max_burst", aged.maxBurst);
        assertThat(run.summary().get("messages")).hasSize(expected.size());
        expected.forEach((name, value) -> assertThat(
                        run.summary().get("messages").get(name).asDouble(Double.NaN))
                .as(name)
                .isCloseTo(value.doubleValue(), within(ROUNDING)));
    }

    private static void assertLinks(Results run, Scenario scenario) {
        Set<String> listed = scenario.nodes().stream().map(node -> node.id()).collect(toSet());
        Map<LinkName, RecomputedLinks> expected = RecomputedLinks.by(
                run,
                link -> new LinkName(
                        listed.contains(link.sender()) ? link.sender() : "*",
                        listed.contains(link.receiver()) ? link.receiver() : "*",
                        link.kind()));
        List<Line> rows = run.table("links.csv");
        assertThat(rows).map(LinkName::of).containsExactlyInAnyOrderElementsOf(expected.keySet());
        for (Line row : rows) {
            RecomputedLinks link = expected.get(LinkName.of(row));
            Map.<String, Number>of(
                            "offered",
                            link.offered,
                            "delivered",
                            link.delaysMs.size(),
                            "lost",
                            link.lost,
                            "mean_delay_ms",
                            link.meanDelayMs(),
                            "max_age_ms",
                            link.maxAgeMs,
                            "mean_age_ms",
                            link.meanAgeMs(),
                            "mean_burst",
                            (double) link.lost / (double) link.bursts,
                            "max_burst",
                            link.maxBurst,
                            "open_s",
                            (double) link.openMs / 1000)
                    .forEach((column, value) -> assertThat(row.number(column))
                            .as("%s of %s", column, row)
                            .isCloseTo(value.doubleValue(), within(ROUNDING)));
            assertThat(row.number("p99_delay_ms"))
                    .as("p99_delay_ms of %s", row)
                    .isCloseTo(link.p99DelayMs(), within(link.delaysMs.isEmpty() ? 0 : link.p99DelayMs() / 100));
            link.interReceptionMs()
                    .forEach((name, value) -> assertThat(row.number(name + "_inter_reception_ms"))
                            .as("%s_inter_reception_ms of %s", name, row)
                            .isCloseTo(value, within(ROUNDING)));
            double lost = 0;
            for (LossCause cause : LossCause.values()) {
                double ofCause = row.number("lost_" + cause.label());
                assertThat(ofCause).isEqualTo((double) link.lostByCause.getOrDefault(cause.label(), 0L));
                lost += ofCause;
            }
            assertThat(lost).isEqualTo(row.number("lost"));
        }
    }

    private static void assertRadio(Results run, Scenario scenario) {
        JsonNode radio = run.summary().get("radio");
        RecomputedLinks.of(run, link -> link.kind().equals(Topics.STATE))
                .interReceptionMs()
                .forEach((name, value) -> assertThat(
                                radio.at("/inter_reception_ms/" + name).asDouble(Double.NaN))
                        .isCloseTo(value, within(ROUNDING)));
        double bits = 8 * 200 * run.figure("/messages/delivered");
        assertThat(radio.get("throughput_kbps").asDouble())
                .isCloseTo(bits / (double) scenario.duration().toMillis(), within(ROUNDING));
        if (scenario.network().radio() == null) {
            assertDistances(run, radio.get("by_distance"));
        }
    }

    private static void assertDistances(Results run, JsonNode bins) {
        var places = new HashMap<String, Point2D>();
        for (Line row : run.table("trajectories.csv")) {
            var place = new Point2D.Double(row.number("x_m"), row.number("y_m"));
            places.put(row.text("vehicle") + "@" + row.text("time_s"), place);
            places.put("rsu@" + row.text("time_s"), new Point2D.Double(0, 0)); // at the merge, the map's origin
        }
        long[] offered = new long[bins.size()];
        long[] lost = new long[bins.size()];
        for (Line row : run.table("messages.csv")) {
            Point2D from = places.get(row.text("sender") + "@" + row.text("sent_s"));
            Point2D to = places.get(row.text("receiver") + "@" + row.text("sent_s"));
            int bin = from == null || to == null ? bins.size() : (int) Math.round(from.distance(to) / 25);
            if (bin < bins.size()) {
                offered[bin]++;
                lost[bin] += row.text("outcome").equals("lost") ? 1 : 0;
            }
        }
        assertThat(bins.findValues("offered").stream()
                        .mapToLong(JsonNode::asLong)
                        .toArray())
                .isEqualTo(offered);
        assertThat(bins.findValues("lost_link").stream()
                        .mapToLong(JsonNode::asLong)
                        .toArray())
                .isEqualTo(lost);
    }

    /** The spans themselves, against who was on the road, what was sent, and what was offered. */
    private static void assertSpans(Results run, Scenario scenario, boolean allHearAll) {
        Timing timing = Timing.of(scenario);
        long roundMs = timing.roundTicks() * timing.tickNanos() / 1_000_000;
        long endMs = scenario.duration().toMillis();
        Map<Long, Set<String>> onRoad = run.table("trajectories.csv").stream()
                .collect(groupingBy(row -> ms(row, "time_s"), mapping(row -> row.text("vehicle"), toSet())));
        Map<LinkName, Set<Long>> offeredAt = run.table("messages.csv").stream()
                .collect(groupingBy(LinkName::of, mapping(row -> ms(row, "sent_s"), toSet())));
        Map<String, Set<Long>> sentAt = run.table("messages_sent.csv").stream()
                .collect(groupingBy(row -> row.text("topic"), mapping(row -> ms(row, "sent_s"), toSet())));
        var openAt = new HashMap<LinkName, Set<Long>>();
        BiPredicate<String, Long> present = (node, atMs) ->
                node.equals("rsu") || onRoad.getOrDefault(atMs, Set.of()).contains(node);

        for (Line span : run.table("link_spans.csv")) {
            LinkName link = LinkName.of(span);
            String topic = link.sender().equals("rsu")
                    ? Topics.addressed("rsu", link.receiver(), link.kind())
                    : Topics.ofVehicle(link.sender(), link.kind());
            assertThat(link.sender()).as("a sender without a radio").isNotEqualTo("d");
            for (long atMs = ms(span, "start_s"); atMs < ms(span, "end_s"); atMs += roundMs) {
                boolean once =
                        openAt.computeIfAbsent(link, unused -> new HashSet<>()).add(atMs);
                boolean sent = sentAt.getOrDefault(topic, Set.of()).contains(atMs);
                boolean offered = offeredAt.getOrDefault(link, Set.of()).contains(atMs);
                if (!once || !present.test(link.sender(), atMs) || sent != offered) {
                    fail("%s is not open at %s ms".formatted(span, atMs));
                }
            }
        }
        offeredAt.forEach((link, times) -> assertThat(times)
                .as("%s is open for its messages", link)
                .allMatch(atMs -> !present.test(link.sender(), atMs)
                        || openAt.getOrDefault(link, Set.of()).contains(atMs)));
        // The conductor gives a new row at one border, the vehicle subscribes at the next, and that holds from the
        // third.
        for (long atMs = 2 * roundMs; allHearAll && atMs < endMs; atMs += roundMs) {
            var settled = new HashSet<>(onRoad.getOrDefault(atMs, Set.of()));
            settled.retainAll(onRoad.getOrDefault(atMs - 2 * roundMs, Set.of()));
            settled.remove("d");
            for (String sender : settled) {
                for (String receiver : settled) {
                    var link = new LinkName(sender, receiver, Topics.STATE);
                    if (!sender.equals(receiver)
                            && !openAt.getOrDefault(link, Set.of()).contains(atMs)) {
                        fail("%s must be open at %s ms".formatted(link, atMs));
                    }
                }
            }
        }
    }
}
