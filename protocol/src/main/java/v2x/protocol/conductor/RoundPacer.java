package v2x.protocol.conductor;

/** Holds lock-step back to the wall clock. It decides only when a round starts, so it cannot change a result. */
public final class RoundPacer {
    /** The speed of a run that goes as fast as it can. */
    public static final double UNPACED = Double.POSITIVE_INFINITY;

    /** After a longer hold-up the run goes on at its speed, rather than racing to make up the time. */
    private static final double MOST_CATCH_UP_MS = 250;

    private double speed;
    private double dueAtMs = Double.NEGATIVE_INFINITY;
    private boolean paused;
    private long steps;

    /** {@code speed} is in simulated seconds for each second on the wall. */
    public RoundPacer(double speed) {
        this.speed = speed;
    }

    /** Whether a round of this length may start now. A yes counts the round as started. */
    boolean admits(double roundS, long nowMs) {
        if (steps > 0) {
            steps--;
            return true;
        }
        if (paused || nowMs < dueAtMs) {
            return false;
        }
        dueAtMs = (nowMs - dueAtMs > MOST_CATCH_UP_MS ? nowMs : dueAtMs) + (1000 * roundS / speed);
        return true;
    }

    public double speed() {
        return speed;
    }

    public void speed(double changed) {
        speed = changed;
        dueAtMs = Double.NEGATIVE_INFINITY;
    }

    public boolean paused() {
        return paused;
    }

    public void pause(boolean on) {
        paused = on;
        steps = 0;
    }

    /** Pauses after so many more rounds. */
    public void step(long rounds) {
        paused = true;
        steps += rounds;
    }
}
