package dev.busproof.codec.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalMarkTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,50       | 1.50
            1.234      | 1.234
            0,123      | 0.123
            1.234,5    | 1234.5
            1,234.5    | 1234.5
            1'234.5    | 1234.5
            1 234,5    | 1234.5
            1.234.567  | 1234567
            −4,7E-3    | -0.0047
            +.5        | 0.5
            """)
    void aNumberReadsWithEitherMark(String text, String value) {
        assertThat(DecimalMark.parseEither(text).toPlainString()).isEqualTo(value);
    }

    @Test
    void aCommaBeforeThreeDigitsNeedsOtherNumbersToTell() {
        assertThatThrownBy(() -> DecimalMark.parseEither("1,234")).hasMessageContaining("could be 1.234 or 1234");
        assertThat(DecimalMark.shownBy(List.of("1,234", "12", "volts"))).isEmpty();
        assertThat(DecimalMark.shownBy(List.of("1,234", "2,5"))).contains(DecimalMark.COMMA);
        assertThat(DecimalMark.shownBy(List.of("1,234", "2.5"))).contains(DecimalMark.POINT);
        assertThat(DecimalMark.COMMA.parse("1,234")).isEqualByComparingTo("1.234");
    }

    @Test
    void mixedMarksAreRefused() {
        assertThatThrownBy(() -> DecimalMark.shownBy(List.of("1,5", "2.5")))
                .hasMessageContaining("'2.5' has a decimal point");
        assertThatThrownBy(() -> DecimalMark.COMMA.parse("2.5")).hasMessageContaining("with a decimal comma");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "1,2,3", "1e99999", "12 V", "1.1.50"})
    void otherTextIsNoNumber(String text) {
        assertThatThrownBy(() -> DecimalMark.parseEither(text)).hasMessageContaining("is not a number");
    }
}
