package v2x.results.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DownsamplerTest {
    @Property(seed = "1", tries = 50)
    void thinningKeepsASpikeWhereverItIs(@ForAll @IntRange(max = 9999) int spikeAt) {
        var downsampler = new Downsampler(1000);
        for (int x = 0; x < 10_000; x++) {
            downsampler.add(x, x == spikeAt ? -7 : Math.sin(x));
        }

        Curve curve = downsampler.curve();

        assertThat(curve.size()).isEqualTo(20);
        assertThat(IntStream.range(0, 20)
                        .filter(point -> curve.x(point) == spikeAt)
                        .mapToDouble(curve::y))
                .containsExactly(-7.0);
    }
}
