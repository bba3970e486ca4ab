package v2x.results.traffic;

/** The length of a queue, sampled at each border. */
final class QueueLength {
    private long sum;
    private long samples;
    private long longest;

    void add(long length) {
        sum += length;
        samples++;
        longest = Math.max(longest, length);
    }

    double mean() {
        return (double) sum / (double) samples;
    }

    long longest() {
        return longest;
    }
}
