package dev.busproof.agent.driver.serial;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests may run as root, who is refused nothing, so the error numbers are given. */
class SerialTroubleTest {
    @ParameterizedTest
    @CsvSource({
        "/no/such/tty, 13, sudo usermod -aG dialout",
        "/no/such/tty, 11, is in use",
        "/no/such/tty, 5,  system error 5",
        "COM3,         5,  is in use",
        "COM3,         2,  There is no serial port COM3"
    })
    void eachCauseIsNamedWithItsCure(String port, int code, String words) {
        assertThat(SerialTrouble.of(port, code)).hasMessageContaining(words);
    }
}
