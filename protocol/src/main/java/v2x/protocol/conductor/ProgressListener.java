package v2x.protocol.conductor;

import java.util.List;

/** Whoever started the conductor, and wants to know how the run goes. */
public interface ProgressListener {
    /** The start is taking a while. */
    default void waitingFor(String missing) {}

    /** Every process is ready, and the clock starts. */
    default void started() {}

    default void reached(double timeS) {}

    /** Something went wrong that does not end the run. */
    default void warn(String message) {}

    /** How to connect a controller, which the run will wait for. It may hold a password, so it goes in no log. */
    default void invite(String instructions) {}

    /** These processes, by their names in topics, are why the run is failing. */
    default void blame(List<String> processes) {}
}
