package v2x.study.search;

import org.jspecify.annotations.Nullable;

/**
 * What a shared radio's queues drop in an explanation's scenario. No such message was sent, so none can be let through.
 *
 * @param messages counted once for each receiver, as all lost ones are
 * @param failsWithoutRadio whether the listed losses alone fail on links that share nothing; null if that was not tried
 */
record QueueDrops(long messages, @Nullable Boolean failsWithoutRadio) {
    boolean takePart() {
        return Boolean.FALSE.equals(failsWithoutRadio);
    }

    String inWords(boolean besideListed) {
        String dropped = "The radio's queues drop " + messages + (messages == 1 ? " message" : " messages")
                + " before sending, and explain cannot let those through. ";
        if (failsWithoutRadio == null) {
            return dropped + "They may take part.";
        }
        if (failsWithoutRadio) {
            return dropped + "They are not needed: without the radio it fails too.";
        }
        return dropped
                + (besideListed
                        ? "They take part, or the wait in the queues does: without the radio, the listed losses are not enough."
                        : "Without the radio, and so without those drops and its delay, it meets the requirement.")
                + " Lower the load, or change the radio's congestion control.";
    }
}
