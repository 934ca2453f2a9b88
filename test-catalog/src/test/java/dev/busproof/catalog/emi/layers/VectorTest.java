package dev.busproof.catalog.emi.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.result.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorTest {
    @ParameterizedTest
    @CsvSource({
        "BC 1000, BC 10 00, true",
        "BC 1000, BC 10 01, false",
        "BC 1000, BC 10, false",
        "BC 1000, BC 10 00 00, false",
        "BC XX, BC, false",
        "X1 XX00, E1 AF 00, true",
        "X1 XX00, E2 AF 00, false",
        "%XXXX11XX, 0C, true",
        "%XXXX11XX, B8, false",
        "BC|9D, 9D, true",
        "BC|9D, BD, false",
        "B0 ..., B0, true",
        "B0 ..., B0 60 80, true",
        "B0 00 ..., B0, false"
    })
    void leavesOpenOnlyWhatItSays(String vector, String octets, boolean matches) {
        assertThat(new Vector(vector).matches(Octets.fromHex(octets))).isEqualTo(matches);
    }

    @Test
    void canLeaveARangeOut() {
        var vector = new Vector("BC 1000 FFFF");

        assertThat(vector.matchesBut(Octets.fromHex("BC 0010 FFFF"), 1, 3)).isTrue();
        assertThat(vector.matchesBut(Octets.fromHex("BC 0010 FEFF"), 1, 3)).isFalse();
        assertThat(vector.matchesBut(Octets.fromHex("BC 0010"), 1, 3)).isFalse();
    }

    @Test
    void namesTheFirstFieldThatDiffersAndIsNotOpen() {
        Check check = compare("BC XXXX FFFE E1 0000", "BC 1234 FFFE D1 0080");

        assertThat(check).isEqualTo(new Check("Message", "6", "5", false, 7L, "hop-count"));
    }

    @Test
    void quotesAllOctetsWhereNoFieldDiffers() {
        Check check = compare("BC 1000 FFFE E1 0000", "BC 1000 FFFE E1 0000 55");

        assertThat(check)
                .isEqualTo(new Check("Message", "BC 1000 FFFE E1 0000", "BC 10 00 FF FE E1 00 00 55", false, 7L, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"FFE", "%XX11", "BC|9", "G0"})
    void refusesAWordThatItCannotRead(String word) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Vector("BC " + word))
                .withMessageStartingWith("'" + word + "'");
    }

    private static Check compare(String vector, String received) {
        return new Vector(vector)
                .compare(
                        "Message",
                        Octets.fromHex(received),
                        7,
                        octets -> Emi.dissect(EmiType.EMI2, EmiService.N_GROUP_CON, octets));
    }
}
