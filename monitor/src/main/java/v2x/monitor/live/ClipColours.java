package v2x.monitor.live;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The live page's colours, for a clip. */
final class ClipColours {
    static final Color GROUND = new Color(0x0d141c);
    static final Color PANEL = new Color(0x151f2b);
    static final Color ROAD = new Color(0x26313e);
    static final Color EDGE = new Color(0x66788c);
    static final Color LINK = new Color(0x3f5368);
    static final Color TEXT = new Color(0xeef3f8);
    static final Color MUTED = new Color(0x9db0c4);
    static final Color ACCENT = new Color(0x56b4e9);
    static final Color ALARM = new Color(0xff7a33);
    static final Color GUARD = new Color(0x7dffd4);
    static final Color RED = new Color(0xff3b30);
    static final Color AMBER = new Color(0xf5e14b);
    static final Color GREEN = new Color(0x3fd6b0);

    private static final List<Color> STOPS = List.of(AMBER, new Color(0xa5e05a), GREEN, ACCENT, new Color(0xb48cff));
    private static final int SCALE_STEPS = 15;

    /** Each colour's steps towards the ground, which smooth its edges. More of them make a larger file. */
    private static final int SHADES = 3;

    private ClipColours() {}

    /** From 0 for the first or fastest vehicle to 1 for the last or slowest. */
    static Color ofScale(double share) {
        double at = (STOPS.size() - 1) * Math.rint(SCALE_STEPS * Math.max(0, Math.min(1, share))) / SCALE_STEPS;
        int from = Math.min((int) at, STOPS.size() - 2);
        return blend(STOPS.get(from), STOPS.get(from + 1), at - from);
    }

    static List<Color> palette() {
        return Stream.concat(
                        Stream.of(GROUND, PANEL, ROAD, EDGE, LINK, TEXT, MUTED, ACCENT, ALARM, GUARD, RED, GREEN),
                        IntStream.rangeClosed(0, SCALE_STEPS).mapToObj(step -> ofScale((double) step / SCALE_STEPS)))
                .flatMap(colour ->
                        IntStream.range(0, SHADES).mapToObj(shade -> blend(colour, GROUND, (double) shade / SHADES)))
                .distinct()
                .toList();
    }

    private static Color blend(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + (to.getRed() - from.getRed()) * share),
                (int) Math.round(from.getGreen() + (to.getGreen() - from.getGreen()) * share),
                (int) Math.round(from.getBlue() + (to.getBlue() - from.getBlue()) * share));
    }
}
