package v2x.radio.air;

/** A message on the air, with the stations that it reaches. It keeps the powers and distances that it starts with. */
public final class AirFrame<S extends RadioStation> {
    private final long number;
    private final AirMessage<S> message;
    private final int subchannel;
    private final long startMicros;
    private final long endMicros;

    // One entry for each receiver.
    final RadioStation[] stations;
    final long[] powers;
    final byte[] bins;

    AirFrame(long number, AirMessage<S> message, int subchannel, long startMicros, long endMicros, int receivers) {
        this.number = number;
        this.message = message;
        this.subchannel = subchannel;
        this.startMicros = startMicros;
        this.endMicros = endMicros;
        stations = new RadioStation[receivers];
        powers = new long[receivers];
        bins = new byte[receivers];
    }

    /** Counts the run's frames from zero, in the order of their start. */
    public long number() {
        return number;
    }

    public AirMessage<S> message() {
        return message;
    }

    public int subchannel() {
        return subchannel;
    }

    public long startMicros() {
        return startMicros;
    }

    public long endMicros() {
        return endMicros;
    }

    public int receivers() {
        return stations.length;
    }

    @SuppressWarnings("unchecked") // a channel's stations are all of its radio's class
    public S receiver(int index) {
        return (S) stations[index];
    }

    public long power(int index) {
        return powers[index];
    }
}
