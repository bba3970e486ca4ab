package v2x.core.scenario;

import org.jspecify.annotations.Nullable;

/** A filter on radio links, by sender, receiver and kind of message. Each is a name or {@link #ANY}. */
public interface Links {
    String ANY = "*";

    String from();

    String to();

    String kind();

    /** The one network that it is for, or null for any. */
    default @Nullable String via() {
        return null;
    }

    /** Whether a message on this link, on this network, passes the filter. */
    default boolean include(String sender, String receiver, String messageKind, String network) {
        return (via() == null || network.equals(via())) && include(sender, receiver, messageKind);
    }

    /** Whether a message on this link passes the filter. */
    default boolean include(String sender, String receiver, String messageKind) {
        return matches(from(), sender) && matches(to(), receiver) && matches(kind(), messageKind);
    }

    static boolean matches(@Nullable String pattern, String name) {
        return ANY.equals(pattern) || name.equals(pattern);
    }
}
