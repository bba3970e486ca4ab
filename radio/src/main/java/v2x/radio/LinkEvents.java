package v2x.radio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import v2x.core.scenario.Event;
import v2x.core.scenario.Links;
import v2x.core.scenario.Timing;

/** The events that act on one link, each sort in the order of their start. */
final class LinkEvents {
    /** Shared by all links that have no event, and never added to. A host thus loads this type before the first control. */
    static final LinkEvents NONE = new LinkEvents();

    private List<ConditionsLayer> layers = List.of();
    private List<Event> cuts = List.of();
    private List<Event> radioEvents = List.of();

    void addConditions(ConditionsLayer layer) {
        layers = inserted(layers, layer, ConditionsLayer::startTick);
    }

    void addCut(Event event, Timing timing) {
        cuts = inserted(cuts, event, each -> each.startTick(timing));
    }

    void addRadioSwitch(Event event, Timing timing) {
        radioEvents = inserted(radioEvents, event, each -> each.startTick(timing));
    }

    /** An event that is added during the run may begin before one that was known from the start. */
    private static <T> List<T> inserted(List<T> before, T item, ToLongFunction<T> startTick) {
        List<T> inOrder = before instanceof ArrayList ? before : new ArrayList<>(before);
        int place = inOrder.size();
        while (place > 0 && startTick.applyAsLong(inOrder.get(place - 1)) > startTick.applyAsLong(item)) {
            place--;
        }
        inOrder.add(place, item);
        return inOrder;
    }

    /** Overwrites the link's own verdict on the message at hand, as far as an event speaks of it. */
    void judge(RadioLink link, Timing timing) {
        for (int i = 0; i < layers.size(); i++) {
            layers.get(i).judge(link);
        }
        long tick = link.sentTick();
        link.lost |= isCut(tick, timing)
                || isOff(link.sender(), tick, radioEvents, timing)
                || isOff(link.receiver(), tick, radioEvents, timing);
    }

    private boolean isCut(long tick, Timing timing) {
        for (int i = cuts.size() - 1; i >= 0; i--) {
            if (holds(cuts.get(i), tick, timing)) {
                return Boolean.FALSE.equals(cuts.get(i).link());
            }
        }
        return false;
    }

    /** Whether a node's radio is switched off, by events in the order of their start. */
    static boolean isOff(String node, long tick, List<Event> radioEvents, Timing timing) {
        for (int i = radioEvents.size() - 1; i >= 0; i--) {
            Event event = radioEvents.get(i);
            if (Links.matches(event.vehicle(), node) && holds(event, tick, timing)) {
                return Boolean.FALSE.equals(event.radio());
            }
        }
        return false;
    }

    static boolean holds(Event event, long tick, Timing timing) {
        return event.startTick(timing) <= tick && tick < event.endTick(timing);
    }
}
