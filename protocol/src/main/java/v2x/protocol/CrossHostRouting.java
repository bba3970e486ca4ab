package v2x.protocol;

import java.util.List;

/**
 * What a step in lock-step tells a host about the other hosts.
 *
 * @param messages those of their messages that it must hold first
 * @param filters how their subscriptions to its nodes change, for the messages that it sends next
 */
public record CrossHostRouting(List<RoutedMessage> messages, List<FilterChange> filters) {
    public static final CrossHostRouting NONE = new CrossHostRouting(List.of(), List.of());

    /** The host of that name starts or stops listening to a filter. */
    public record FilterChange(String host, String filter, boolean added) {}
}
