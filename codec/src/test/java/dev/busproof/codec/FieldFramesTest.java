package dev.busproof.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames from public bug reports, each with the others of its kind. A test names the report on GitHub. */
class FieldFramesTest {
    private static Dissection dissect(Layer layer, String hex) {
        return layer.dissect(Octets.fromHex(hex));
    }

    private static String value(Dissection frame, String path) {
        return frame.field(path).orElseThrow().value();
    }

    private static List<Defect.Kind> kinds(Dissection frame) {
        return frame.defects().stream().map(Defect::kind).toList();
    }

    /** merbanan/rtl_433#995 */
    @Test
    void aRemoteThatOnlyTransmitsHasACrcAfterEachBlock() {
        Dissection frame = dissect(Layer.RF, "1144ff03000906400194e52e0005ff0002d000815953");

        assertThat(frame.defects()).isEmpty();
        assertThat(frame.summary()).contains("serial 000906400194", "LFN 0", "0.5.255 -> 0/0/2", "GroupValueWrite");
        assertThat(value(frame, "rf-info")).contains("transmit-only", "battery good");
        assertThat(value(frame, "repeat-counter")).isEqualTo("5");
        assertThat(value(frame, "crcs")).isEqualTo("correct");
        assertThat(kinds(dissect(Layer.RF, "1144ff03000906400194e52e0005ff0002d000805953")))
                .containsExactly(Defect.Kind.WRONG_CHECK_OCTET);
    }

    /** XKNX/xknx#621 */
    @Test
    void aDatagramLongerThanItsHeaderSaysIsStillRead() {
        Dissection frame = dissect(Layer.KNXIP, "061004200014041103002e009de000000000000000ff");

        assertThat(frame.summary())
                .contains("TUNNELLING_REQUEST", "channel 17 #3", "L_Data.con (negative) 0.0.0 -> 0/0/0");
        assertThat(kinds(frame))
                .containsExactly(Defect.Kind.WRONG_LENGTH, Defect.Kind.TRUNCATED, Defect.Kind.TRAILING_OCTETS);
        assertThat(value(frame, "trailing-octets")).isEqualTo("00 FF");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 6, 7, 9, 0xFF})
    void everyWrongTotalLengthIsADefect(int length) {
        Dissection frame =
                Layer.KNXIP.dissect(Octets.fromHex("0610020600080024").with(5, length));

        assertThat(frame.defects().get(0).field()).isEqualTo("header.total-length");
    }

    /** XKNX/xknx#1868 */
    @Test
    void aSecureApduWithoutItsPartsIsTruncated() {
        Dissection frame = dissect(Layer.CEMI, "2e00bcf011fd094e0103f1");

        assertThat(frame.summary()).isEqualTo("L_Data.con 1.1.253 -> 1/1/78 SecureService");
        assertThat(value(frame, "hop-count")).isEqualTo("7");
        assertThat(kinds(frame)).containsExactly(Defect.Kind.TRUNCATED);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "INDIVIDUAL_ADDRESS_WRITE",
                "MEMORY_READ",
                "MEMORY_WRITE",
                "PROPERTY_VALUE_READ",
                "AUTHORIZE_REQUEST"
            })
    void everyServiceThatNeedsDataIsTruncatedWithoutIt(ApplicationService service) {
        var frame = LinkFrame.of(
                Priority.LOW,
                IndividualAddress.of(1, 1, 1),
                IndividualAddress.of(1, 1, 2),
                new Tpdu.Unnumbered(Apdu.of(service)));

        assertThat(kinds(Layer.CEMI.dissect(LData.indication(frame).encode()))).containsExactly(Defect.Kind.TRUNCATED);
    }

    @Test
    void aStandardFrameCannotAnnounceMoreThanFifteenOctets() {
        Dissection frame = dissect(Layer.CEMI, "1100bce00000094e1103f1" + "00".repeat(16));

        assertThat(kinds(frame)).containsExactly(Defect.Kind.WRONG_LENGTH);
    }

    /** thelsing/knx#293 */
    @Test
    void aFrameThatLostOctetsNamesBothDefects() {
        Dissection frame = dissect(Layer.TP1, "bc08018002451308018002454f");

        assertThat(frame.summary()).contains("0.8.1 -> 8.0.2");
        assertThat(value(frame, "hop-count")).isEqualTo("4");
        assertThat(frame.defects())
                .extracting(Defect::message)
                .containsExactly("TPCI 0x13 is not defined.", "The check octet is 0x4F; the frame gives 0x50.");
    }

    @Test
    void everyFlippedBitAndEveryLostOctetOfATp1FrameIsADefect() {
        Octets sound = Octets.fromHex("9cffff5002e1008050");
        for (int at = 0; at < sound.length(); at++) {
            assertThat(Layer.TP1
                            .dissect(sound.slice(0, at).plus(sound.from(at + 1)))
                            .defects())
                    .isNotEmpty();
            for (int bit = 0; bit < 8; bit++) {
                assertThat(Layer.TP1
                                .dissect(sound.with(at, sound.u8(at) ^ (1 << bit)))
                                .defects())
                        .isNotEmpty();
            }
        }
    }

    /** Supergiovane/node-red-contrib-knx-ultimate#162, XKNX/xknx#345, knxd/knxd#84, #613 and #383 */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KNXIP | 0610053000102900b06011fe11150080 | ROUTING_INDICATION L_Data.ind 1.1.254 -> 1.1.21 T_Connect
            CEMI  | 2900b0601004112900e2 | L_Data.ind 1.0.4 -> 1.1.41 T_ACK 8
            KNXIP | 06100205001a0801000000000000080100000000000004040200 | CONNECT_REQUEST TUNNEL_CONNECTION 02 00
            KNXIP | 0610020600080024 | CONNECT_RESPONSE E_NO_MORE_CONNECTIONS
            TP1   | 9cffff5002e1008050 | L_Data_Standard 15.15.255 -> 10/0/2 GroupValueWrite 0, repeated
            """)
    void validFramesThatBrokeOtherParsersHaveNoDefect(Layer layer, String hex, String summary) {
        Frame frame = layer.decoder().decode(Octets.fromHex(hex)).valid().orElseThrow();

        assertThat(frame.summary()).isEqualTo(summary);
        assertThat(frame.encode().toHex()).isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource({"80, T_Connect", "81, T_Disconnect", "c2, T_ACK 0", "fe, T_ACK 15", "c7, T_NAK 1"})
    void everyControlTpduStandsWithoutAnApci(String tpci, String name) {
        Dissection frame = dissect(Layer.CEMI, "2900b0601004112900" + tpci);

        assertThat(frame.defects()).isEmpty();
        assertThat(frame.summary()).endsWith(name);
    }

    /** XKNX/xknx#272 */
    @ParameterizedTest
    @ValueSource(strings = {"06100206001000240801c0a801140e57", "06100206001400240801c0a801140e5704040000"})
    void aRefusalMayCarryTheOtherParts(String hex) {
        var response = (ConnectResponse)
                KnxIp.DECODER.decode(Octets.fromHex(hex)).valid().orElseThrow();

        assertThat(response.status()).isEqualTo(Status.NO_MORE_CONNECTIONS);
    }

    @Test
    void aGrantWithoutItsEndpointIsTruncated() {
        assertThat(kinds(dissect(Layer.KNXIP, "0610020600080100"))).containsExactly(Defect.Kind.TRUNCATED);
    }

    @ParameterizedTest
    @CsvSource({
        "0.0.0.0:0, 10.0.0.9:4000",
        "0.0.0.0:3671, 10.0.0.9:3671",
        "10.0.0.1:0, 10.0.0.1:4000",
        "10.0.0.1:5, 10.0.0.1:5"
    })
    void eachZeroInAnEndpointStandsForTheSenders(String named, String meant) {
        assertThat(Hpai.udp(Endpoint.parse(named)).resolve(Endpoint.parse("10.0.0.9:4000")))
                .hasToString(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "KNXIP, 0610abab00080102",
        "CEMI, 77010203",
        "CEMI, 2900bce011010901010301",
        "KNXIP, 06100204000a04770102"
    })
    void whatIsUnknownToUsIsNoDefect(Layer layer, String hex) {
        assertThat(dissect(layer, hex).defects()).isEmpty();
    }
}
