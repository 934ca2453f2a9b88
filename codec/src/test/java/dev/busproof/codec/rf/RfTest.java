package dev.busproof.codec.rf;

import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import org.junit.jupiter.params.provider.CsvSource;
import dev.busproof.codec.Decoded;
import dev.busproof.codec.Defect;
import dev.busproof.codec.Dissection;
import dev.busproof.codec.Field;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.Layer;
import java.util.List;
import dev.busproof.codec.Octets;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import dev.busproof.codec.link.Tpdu;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

class RfTest {
    private static final RfId SERIAL = RfId.parse("0009:0040FF03");

    private static RfFrame withData(int length) {
        Apdu apdu = Apdu.of(ApplicationService.GROUP_VALUE_WRITE, Octets.copyOf(new byte[length]));
        return RfFrame.fromSerial(SERIAL, new IndividualAddress(0x05FF), new GroupAddress(2), new Tpdu.Unnumbered(apdu));
    }

    @Test
    void theCrcHasThePublishedCheckValue() {
        assertThat(Blocks.crc(Octets.copyOf("123456789".getBytes(StandardCharsets.US_ASCII)))).isEqualTo(0xC2B7);
    }

    @ParameterizedTest
    @CsvSource({"0, 10 20", "8, 10 28", "9, 10 28 31", "24, 10 28 46", "25, 10 28 46 49"})
    void theLastBlockIsNotPadded(int data, String crcOffsets) {
        Dissection frame = Layer.RF.dissect(withData(data).encode());

        assertThat(frame.defects()).isEmpty();
        assertThat(frame.field("crcs").orElseThrow().children())
                .extracting(crc -> Integer.toString(crc.offset()))
                .containsExactly(crcOffsets.split(" "));
    }

    @Test
    void dataThatCrossesABlockIsOneFieldWithoutTheCrc() {
        Field data = Layer.RF.dissect(withData(10).encode()).field("tpdu.data").orElseThrow();

        assertThat(data.value()).isEqualTo("00 00 00 00 00 00 00 00 00 00");
        assertThat(List.of(data.offset(), data.length())).containsExactly(20, 12);
    }

    @Test
    void aWrongCrcIsChargedToItsBlockAndTheFrameIsStillRead() {
        Octets octets = withData(10).encode().with(15, 0x7F);

        assertThat(Rf.DECODER.decode(octets).frame()).isPresent();
        assertThat(Layer.RF.dissect(octets).defects())
                .extracting(Defect::kind, Defect::field, Defect::offset)
                .containsExactly(tuple(Defect.Kind.WRONG_CHECK_OCTET, "crcs.crc-2", 28));
        assertThat(Emission.of(RfChannel.F1, octets).intact()).isFalse();
    }

    @Test
    void aFrameWithoutItsCrcsIsToldByItsLength() {
        assertThat(Layer.RF.dissect(withData(0).content()).defects().get(0).message())
                .isEqualTo("A length of 17 takes 22 octets with the CRCs, and there are 18.");
    }

    @Test
    void aMetersFrameIsUnknownAndNotMalformed() {
        Decoded<RfMessage> meter = Rf.DECODER.decode(Blocks.withCrcs(Octets.fromHex("0B 44 5A6B 01020304 01 07 7A 00")));

        assertThat(meter.valid()).containsInstanceOf(OtherRfFrame.class);
    }

    @Test
    void theShortestDataFrameIsNoFastAckAlthoughBothBeginAlike() {
        Octets disconnect = withData(0).withTpdu(Tpdu.disconnect()).encode();

        assertThat(disconnect.u8(0)).isEqualTo(FastAck.CONTROL);
        assertThat(Rf.DECODER.decode(disconnect).valid()).containsInstanceOf(RfFrame.class);
        assertThat(Rf.DECODER.decode(disconnect.slice(0, 5)).frame()).isEmpty();
        assertThat(Rf.DECODER.decode(FastAck.USUAL.encode()).valid()).contains(FastAck.USUAL);
    }

    @Test
    void anAckRepNamesItsRequest() {
        RfFrame report = withData(3).asMulti(true).withLfn(5).withCounter(1).ackRep(Octets.of(1, 0));

        assertThat(report.content()).hasToString("13 00 FF 02 00 09 00 40 FF 03 A0 05 FF 00 02 9A 00 80 01 00");
    }

    @Test
    void aFrameOnAirIsPreambleViolationSyncWordOctetsAndPostamble() {
        Emission emission = Emission.of(RfChannel.F1, withData(0));

        assertThat(emission.chips().text())
                .startsWith("01".repeat(79) + "000111" + "011010010110" + "1010100110101001")
                .hasSize(158 + 18 + 22 * 16 + 2);
        assertThat(emission.chips().slice(176, 530).fromManchester()).isEqualTo(emission.octets());
        assertThat(Emission.formatMillis(emission.duration())).isEqualTo("16.174 ms");
    }

    @Test
    void everyCountOfFastAcksIsReadBackFromAPostambleOf320Chips() {
        for (int acks = 1; acks <= FastAck.MAX_SLOTS; acks++) {
            Envelope envelope = Emission.of(RfChannel.S1, withData(0).asMulti(true)).wantingAcks(acks).envelopeOrUsual();

            assertThat(envelope.postamble().text()).hasSize(320).endsWith("01010101");
            assertThat(envelope.acksWanted()).hasValue(acks);
        }
    }
}
