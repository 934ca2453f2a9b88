package dev.busproof.cli.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.cli.CommandFailure;
import java.time.ZonedDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartTimeTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2031-03-29T12:00+01:00[Europe/Berlin]");

    @ParameterizedTest
    @CsvSource({
        "22:00, 2031-03-29T22:00+01:00",
        "9:00, 2031-03-30T09:00+02:00",
        "2031-07-01 09:00, 2031-07-01T09:00+02:00",
        "2031-10-26T02:30+01:00, 2031-10-26T02:30+01:00",
        "2031-07-01T09:00:00Z, 2031-07-01T09:00Z"
    })
    void aTimeWithoutAnOffsetHasThatOfItsOwnDay(String text, String meant) {
        assertThat(StartTime.parse(text, NOW)).hasToString(meant);
    }

    @ParameterizedTest
    @CsvSource({"02:30, skip", "2031-10-26T02:30, twice", "25:00, such as", "2031-07-01, such as", "tonight, such as"})
    void aTimeThatIsNotExactlyOneMomentIsRefused(String text, String words) {
        assertThatThrownBy(() -> StartTime.parse(text, NOW))
                .isInstanceOf(CommandFailure.class)
                .hasMessageContaining(words);
    }
}
