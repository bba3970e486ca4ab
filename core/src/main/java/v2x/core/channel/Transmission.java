package v2x.core.channel;

/** One message on its way to one receiver, as a channel model sees it. */
public interface Transmission {
    long sentTick();

    /**
     * The number to give {@link Dice} for this message. It is {@link #sentTick}, except that each further message of one
     * link and tick has a number of its own.
     */
    default long drawNumber() {
        return sentTick();
    }

    /** The time of {@link #sentTick}. A run knows its own tick; this default takes the usual one of 10 ms. */
    default double sentS() {
        return (double) sentTick() / 100;
    }

    /** How far apart sender and receiver were. Known only if a model says that it {@code needsPositions}. */
    double distanceM();

    /** The same along the road, as if all lanes were one, and never negative. */
    default double alongRoadM() {
        return distanceM();
    }

    /** Whether neither end is a roadside unit. Known only if a model says that it {@code needsPositions}. */
    default boolean betweenVehicles() {
        return true;
    }

    /**
     * The distances along the road from the receiver to the {@code count} nearest vehicles ahead of it, nearest first,
     * with the sender then left out. Known only if a model says that it {@code needsPositions}.
     */
    double[] othersAheadM(int count);
}
