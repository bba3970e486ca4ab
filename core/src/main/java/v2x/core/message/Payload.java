package v2x.core.message;

import java.util.Map;
import v2x.core.config.TypeName;

/**
 * The content of a radio message. A new kind of message is one record that implements this and has a {@link TypeName}.
 * Its components, in snake case, are its JSON fields. Each is a boolean, an int, a long, a finite double, a string, an
 * enum, a record of such, or an unmodifiable list of such.
 */
public interface Payload {
    /** The record of each kind of message on the class path. Those of {@code --plugin} are not among them. */
    Map<String, Class<? extends Payload>> BY_KIND = new MessageKinds();

    /** The last level of its topic, which must be its record's {@link TypeName}. */
    String kind();
}
