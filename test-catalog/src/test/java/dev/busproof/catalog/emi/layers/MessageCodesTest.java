package dev.busproof.catalog.emi.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageCodesTest {
    @Test
    void readsCodesAsPeopleWriteThem() {
        assertThat(MessageCodes.item(EmiType.EMI1).parse(" T_Connect.req=0x43, t_connect.con=8e "))
                .isEqualTo(Map.of(EmiService.T_CONNECT_REQ, 0x43, EmiService.T_CONNECT_CON, 0x8E));
    }

    @ParameterizedTest
    @CsvSource({
        "T_Connect.req=143, is not a service with two hex digits",
        "T_Connect.req, is not a service with two hex digits",
        "T_Open.req=43, is no service of EMI1 or EMI2",
        "T_Connect.req=43 T_Connect.req=44, is given twice"
    })
    void refusesWhatItCannotUse(String text, String complaint) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MessageCodes.item(EmiType.EMI2).parse(text))
                .withMessageStartingWith("emi.emi2-codes: ")
                .withMessageContaining(complaint);
    }
}
