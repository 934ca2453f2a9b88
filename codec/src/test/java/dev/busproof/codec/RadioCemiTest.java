package dev.busproof.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.RadioData;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The octets are those of KNX 8/2/5, 7. */
class RadioCemiTest {
    private static final String REQUEST = "11 0A 0208 02 00090040FF03 00 3C 60 AFFE 05FF 05 03 D5 02 01 10 01";
    private static final String MULTI =
            "29 14 0208 32 112233445566 06 0804 01 00 01 03 0A02 01 00 0C A0 05FF 0002 01 00 81";

    private static LData read(String hex) {
        return (LData) Cemi.DECODER.decode(Octets.fromHex(hex)).frame().orElseThrow();
    }

    @Test
    void aFrameBecomesTheRecordedRequest() {
        RfFrame frame = RfFrame.inDomain(
                RfId.parse("00090040FF03"),
                new IndividualAddress(0xAFFE),
                new IndividualAddress(0x05FF),
                new Tpdu.Malformed(Octets.fromHex("03 D5 02 01 10 01")));

        assertThat(RadioData.of(MessageCode.L_DATA_REQ, frame).map(LData::encode))
                .contains(Octets.fromHex(REQUEST));
        assertThat(RadioData.emissionIn(read(REQUEST)))
                .contains(Emission.of(RfChannel.F1, frame).asRebuilt());
        assertThat(RadioData.of(MessageCode.L_DATA_REQ, frame.withCField(0x45))).isEmpty();
        assertThat(RadioData.of(MessageCode.L_DATA_REQ, frame.asMulti(false))).isEmpty();
    }

    @Test
    void anIndicationGivesItsChannelAndLosesTheInterfacesOwnLevel() {
        Emission emission = RadioData.emissionIn(read(MULTI)).orElseThrow();

        assertThat(emission.channel()).isEqualTo(RfChannel.F2);
        assertThat(emission.acksWanted()).isEqualTo(1);
        assertThat(Blocks.withoutCrcs(emission.octets()))
                .isEqualTo(Octets.fromHex("11 44 FF 02 112233445566 90 05FF 0002 AC 00 81"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00",
                "0A 0208 02 112233445566 FF",
                "09 0207 02 112233445566",
                "10 0208 02 112233445566 00 0804 01 00 00 07"
            })
    void nothingIsGuessedWhereTheInformationIsLacking(String information) {
        assertThat(RadioData.emissionIn(read("29 " + information + " 0C E0 05FF 0002 01 00 81")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0208 32 112233445566 06, data, 32 11 22 33 44 55 66 06",
        "0208 32 112233445566 06, signal-strength, strong",
        "0208 32 112233445566 06, serial-or-domain, 112233445566",
        "0208 32 112233445566 FF, frame-number, left to the interface",
        "0702 00 01, type, 0x07 BiBat",
        "0804 01 00 02 05, sending-channel, 0x01 F1 Ready",
        "0804 01 00 02 05, fast-acks-wanted, 2",
        "0804 01 00 02 05, receiving-channel, 0x05 S1",
        "0903 00 10 00, preamble, 16 pairs",
        "0A02 01 00, slot.status, 0x01"
    })
    void theBlocksHaveNamedFields(String block, String path, String value) {
        Octets information = Octets.fromHex(block);
        Dissection message = Layer.CEMI.dissect(Octets.of(0x29, information.length())
                .plus(information)
                .plus(Octets.fromHex("0C E0 05FF 0002 01 00 81")));

        assertThat(message.defects()).isEmpty();
        assertThat(message.field("additional-info." + path).orElseThrow().value())
                .isEqualTo(value);
    }
}
