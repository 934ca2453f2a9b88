package dev.busproof.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
    @ParameterizedTest
    @ValueSource(strings = {"0610ab", "06 10 AB", "06:10:ab", "0x06, 0x10, 0xAB", " 06-10-ab\n", "06\u00A010\u00A0AB"})
    void hexIsReadAsPeoplePasteIt(String text) {
        assertThat(Octets.fromHex(text)).isEqualTo(Octets.of(0x06, 0x10, 0xAB));
    }

    @ParameterizedTest
    @CsvSource({"06 1g, '1g'' is not hex'", "06 1 0, odd number"})
    void whatIsNotHexIsNamed(String text, String complaint) {
        assertThatThrownBy(() -> Octets.fromHex(text)).hasMessageContaining(complaint);
    }

    @Test
    void addressesReadAsInEts() {
        assertThat(IndividualAddress.parse("1.1.50").raw()).isEqualTo(0x1132);
        assertThat(GroupAddress.parse("1/1/50").raw()).isEqualTo(0x0932);
        assertThat(new GroupAddress(0x1234)).hasToString("2/2/52");
    }

    @Test
    void aNumberThatDoesNotFitIsRefusedAndNotCut() {
        assertThatThrownBy(() -> IndividualAddress.parse("16.1.1"))
                .hasMessage("The area must be between 0 and 15, not 16.");
        assertThatThrownBy(() -> GroupAddress.parse("1/8/1")).hasMessageContaining("middle group");
        assertThatThrownBy(() -> Ipv4Address.parse("10.0.0.256")).hasMessageContaining("not an IPv4 address");
    }
}
