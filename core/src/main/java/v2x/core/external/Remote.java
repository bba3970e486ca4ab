package v2x.core.external;

import org.jspecify.annotations.Nullable;

/** The side of a node that faces its program. */
public interface Remote {
    /** The name of the program that the scenario asks for, if it does. */
    @Nullable
    String program();

    /** What the node knows at this border, or null if it has nothing to decide. */
    @Nullable
    Observation observe(String run, long tick);

    /** Takes the answer. An {@link IllegalArgumentException} says why it does not suit this node. */
    void obey(Command command);
}
