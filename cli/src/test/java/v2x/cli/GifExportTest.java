package v2x.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;

class GifExportTest extends CommandTest {
    private static final int ALARM = 0xffff7a33;

    private static long alarmPixels(BufferedImage picture, int half) {
        int widthPx = picture.getWidth();
        int heightPx = picture.getHeight() / 2;
        return Arrays.stream(picture.getRGB(0, half * heightPx, widthPx, heightPx, null, 0, widthPx))
                .filter(rgb -> rgb == ALARM)
                .count();
    }

    @Test
    void aGifOfTwoRunsLeadsUpToTheCollisionAndShowsItInOnlyTheRunThatHadIt() throws IOException {
        // A gap of 40 m closes at 2 m/s, so in 20 s.
        String scenario = file("closing.yaml", """
            duration: 30s
            defaults: {length: 5m, controller: cruise}
            vehicles: [{id: ahead, position: 45m, speed: 10m/s}, {id: behind, position: 0m, speed: 12m/s}]
            """);
        Path crash = local(scenario, "").folder();
        Path calm = local(scenario, "--set vehicles.behind.speed=10m/s").folder();
        Path file = scratch.resolve("talk.gif");

        Outcome outcome =
                v2x(words("--width 440", "export", crash.toString(), calm.toString(), "--out", file.toString()));

        assertThat(outcome.out()).as(outcome.err()).contains("from 13 s to 23 s");
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (var in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true))
                    .as("10 s at 12.5 a second, with both ends")
                    .isEqualTo(126);
            var shown = new BufferedImage(440, reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
            for (int frame = 0; frame <= 100; frame++) {
                shown.getGraphics().drawImage(reader.read(frame), 0, 0, null);
                if (frame == 50) {
                    assertThat(alarmPixels(shown, 0)).as("A at 17 s").isZero();
                }
            }
            assertThat(alarmPixels(shown, 0)).as("A at 21 s").isPositive();
            assertThat(alarmPixels(shown, 1)).as("B at 21 s").isZero();
        }
    }
}
