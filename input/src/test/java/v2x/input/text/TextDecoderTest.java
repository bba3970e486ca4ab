package v2x.input.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import v2x.core.InputException;

class TextDecoderTest {
    private static final String TEXT = "name: Köln – 5 €\ndelay: 20 µs\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void theEncodingIsFoundWithoutAMark(String charset) {
        assertThat(TextDecoder.decode("a", TEXT.getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkIsObeyedAndDropped(String charset) {
        assertThat(TextDecoder.decode("a", ("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"heading: 5°", "t,v,çn", "t,v,Größe", "name: Ação", "±5 é1", "pä55"})
    void aFewAccentsAreNotTakenForAnotherScript(String text) {
        for (String charset : List.of("UTF-8", "windows-1252")) {
            assertThat(TextDecoder.decode("a", text.getBytes(Charset.forName(charset))))
                    .as(charset)
                    .isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void unmarkedUtf16MayStartInAnotherScript(String charset) {
        String text = "Продолжительность;v\n0;1\n1;2\n";

        assertThat(TextDecoder.decode("a", text.getBytes(Charset.forName(charset))))
                .isEqualTo(text);
    }

    @Test
    void theOnlyAccentMayComeLate() {
        String text = "0,1\n".repeat(10_000) + "# Köln\n";

        assertThat(TextDecoder.decode("a", text.getBytes(UTF_8))).isEqualTo(text);
    }

    @Test
    void aMarkedFileThatAWindowsProgramAddedToLosesItsMark() {
        assertThat(TextDecoder.decode("a", HexFormat.of().parseHex("efbbbf" + "610a" + "35b00a")))
                .isEqualTo("a\n5°\n");
    }

    @Test
    void everyLineEndBecomesALineFeed() {
        assertThat(TextDecoder.decode("a", "a\r\nb\rc\nd\r\r\ne\r\n\r\n\u001A".getBytes(UTF_8)))
                .isEqualTo("a\nb\nc\nd\ne\n\n");
    }

    @Test
    void anEmptyFileIsAnEmptyText() {
        assertThat(TextDecoder.decode("a", new byte[0])).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "504b030414000600, Save the sheet as CSV",
        "1f8b080000000000, gzip",
        "89504e470d0a1a0a, PNG",
        "ffd8ffe000104a46, JPEG",
        "7f454c4602010100, not a text file"
    })
    void aBinaryFileIsRefusedForWhatItIs(String hex, String cause) {
        assertThatThrownBy(() -> TextDecoder.decode("cycle.csv", HexFormat.of().parseHex(hex)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("cycle.csv:")
                .hasMessageContaining(cause);
    }

    @Test
    void aFileCutInsideACharacterIsRefusedWithItsLine() {
        byte[] whole = "\uFEFFone\ntwo".getBytes(UTF_16LE);

        assertThatThrownBy(() -> TextDecoder.decode("a", Arrays.copyOf(whole, whole.length - 1)))
                .hasMessageStartingWith("a:2: the file starts as UTF-16LE");
    }
}
