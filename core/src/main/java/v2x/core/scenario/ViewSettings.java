package v2x.core.scenario;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import v2x.core.config.Key;
import v2x.core.units.Dimension;

/** How the live page presents a scenario. It changes no result. */
public record ViewSettings(
        @Key(value = "caption", fallback = Key.ABSENT, doc = "a line that tells the audience what to look for")
        @Nullable
        String caption,

        @Key(
                value = "start",
                fallback = "0s",
                doc = "the time at which the page opens, such as once the road has filled")
        Duration start,

        @Key(
                value = "speed",
                fallback = "1",
                min = 0.001,
                max = 100,
                doc = "simulated seconds for each second at first")
        double speed,

        @Key(
                value = "from",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                min = -1e9,
                max = 1e9,
                doc = "with to, the stretch of the main lane at which the camera stands")
        @Nullable
        Double fromM,

        @Key(
                value = "to",
                unit = Dimension.LENGTH,
                fallback = Key.ABSENT,
                min = -1e9,
                max = 1e9,
                doc = "the end of that stretch")
        @Nullable
        Double toM,

        @Key(value = "follow", fallback = "[]", doc = "the vehicles that the camera keeps to while any is on the road")
        List<String> follow) {
    private static final int MOST_CAPTION_LETTERS = 300;
    private static final ViewSettings USUAL = new ViewSettings(null, Duration.ZERO, 1, null, null, List.of());

    public ViewSettings {
        if ((fromM == null) != (toM == null) || (fromM != null && toM != null && !(fromM < toM))) {
            throw new IllegalArgumentException("give both from and to, with from before to, or neither.");
        }
        if (caption != null && caption.length() > MOST_CAPTION_LETTERS) {
            throw new IllegalArgumentException(
                    "the caption has " + caption.length() + " characters. Shorten it to " + MOST_CAPTION_LETTERS + ".");
        }
    }

    /** The scenario's key {@code view}, or the defaults. */
    public static ViewSettings of(Scenario scenario) {
        return scenario.view() == null ? USUAL : scenario.view();
    }

    /** The border at which the page opens. A run that is over by {@code start} opens at its beginning. */
    public long startBorder(Timing timing) {
        long border = timing.ticks(start) / timing.roundTicks();
        return border < timing.rounds() ? border : 0;
    }
}
