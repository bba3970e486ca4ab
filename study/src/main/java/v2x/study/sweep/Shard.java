package v2x.study.sweep;

import v2x.core.InputException;
import v2x.input.config.InputErrors;

/** Every {@code count}th run, starting with run {@code index}. Slow and quick points are thus shared evenly. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(0, 1);
    public static final int MOST = 10_000;

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        String[] parts = text.strip().split("/", -1);
        if (!text.strip().matches("\\d{1,9}/\\d{1,9}")
                || Integer.parseInt(parts[0]) >= Integer.parseInt(parts[1])
                || Integer.parseInt(parts[1]) > MOST) {
            throw new InputException("--shard is " + InputErrors.quote(text)
                    + ", but must be I/N with I from 0 to N-1 and N up to 10,000, as in 0/3, 1/3 and 2/3.");
        }
        return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
