package v2x.radio;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import v2x.core.message.Order;
import v2x.core.message.Packet;
import v2x.core.scenario.LinkRoute;
import v2x.core.scenario.Scenario;
import v2x.core.scenario.Timing;
import v2x.testing.Scenarios;

class DeliveryQueueTest {
    @Test
    void messagesLeaveAtTheirTickAndThoseOfOneTickInTheOrderOfTheirComing() {
        Scenario scenario = Scenarios.of("duration: 1s\nplatoon: {size: 2, speed: 20, gap: 20m}");
        String topic = "vehicle/v1/state";
        var link = new RadioLink(
                scenario,
                Timing.of(scenario),
                "v1",
                "v2",
                "state",
                requireNonNull(LinkRoute.of(scenario, topic, null)));
        var delays = new Random(1);
        var queue = new DeliveryQueue();
        List<LinkMessage> added = new ArrayList<>();
        List<LinkMessage> delivered = new ArrayList<>();
        for (long tick = 0; tick < 1020; tick++) {
            if (tick < 1000) {
                var message = new LinkMessage(topic, new Packet("v1", tick, tick, 0, Order.NONE), link, 0);
                message.dueTick = tick + delays.nextInt(20);
                queue.add(message);
                added.add(message);
            }
            for (LinkMessage due = queue.poll(tick); due != null; due = queue.poll(tick)) {
                assertThat(due.dueTick).isEqualTo(tick);
                delivered.add(due);
            }
            assertThat(queue.nextDueTick()).isGreaterThan(tick);
        }

        added.sort(Comparator.comparingLong(message -> message.dueTick));
        assertThat(delivered).isEqualTo(added);
    }
}
