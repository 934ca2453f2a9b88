package dev.busproof.codec.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserTextTest {
    private static final String TEXT = "Prüfplatz;4,7 µs\nzwei\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeReadsAlikeWithAndWithoutItsMark(String name) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            var streamed = new StringWriter();
            UserText.stream(new ByteArrayInputStream((mark + TEXT).getBytes(name)))
                    .transferTo(streamed);

            assertThat(UserText.decode((mark + TEXT).getBytes(name)))
                    .isEqualTo(new UserText(TEXT, OptionalInt.empty()));
            assertThat(streamed).hasToString(TEXT);
        }
    }

    @Test
    void lineEndsAndHardSpacesBecomePlain() {
        byte[] octets = "a\u00A0b\r\nc\rd\r\r\n".getBytes(StandardCharsets.UTF_8);

        assertThat(UserText.decode(octets).text()).isEqualTo("a b\nc\nd\n");
    }

    @Test
    void aCodePageIsReadAndMarkedAsAGuess() {
        byte[] octets = ("title\r\n" + TEXT).getBytes(Charset.forName("windows-1252"));

        assertThat(UserText.decode(octets)).isEqualTo(new UserText("title\n" + TEXT, OptionalInt.of(2)));
    }

    @Test
    void anEmptyFileIsEmptyText() {
        assertThat(UserText.decode(new byte[0]).text()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"504b03041400, zip archive", "fffe610062, line 1 is not", "6162630001, zero octets"})
    void whatIsNotTextIsNamed(String hex, String cause) {
        assertThatThrownBy(() -> UserText.decode(HexFormat.of().parseHex(hex))).hasMessageContaining(cause);
    }
}
