package dev.busproof.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.tpuart.TpUart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Literal octets of the host links: from public bug reports, from KNX 9/3, and as knxd exchanges them. */
class HostLinkFramesTest {
    private static final String USB_EMI1 = "0113130008000b0101000049bc120f230de3008006d8";
    private static final String FT12_EMI2 = "680909687311000000110150c6ac16";

    private static String value(Dissection frame, String path) {
        return frame.field(path).orElseThrow().value();
    }

    /** calimero-project/calimero-server#20 */
    @Test
    void code49InAUsbReportIsAnEmi1Indication() {
        Dissection frame = Layer.USB.dissect(Octets.fromHex(USB_EMI1));
        assertThat(frame.defects()).isEmpty();
        assertThat(frame.summary()).isEqualTo("HID report EMI1 L_Data.ind 1.2.15 -> 4/3/13 GroupValueWrite 06 D8");
        assertThat(value(frame, "data-length")).isEqualTo("19");
        assertThat(value(frame, "body-length")).isEqualTo("11");
        assertThat(value(frame, "emi1.hop-count")).isEqualTo("6");
    }

    /** knxd/knxd#327 */
    @Test
    void anEmi2RequestIsNotMistakenForCemi() {
        Dissection frame = Layer.FT12.dissect(Octets.fromHex(FT12_EMI2));
        assertThat(frame.defects()).isEmpty();
        assertThat(frame.summary()).endsWith("from the host: EMI2 L_Data.req 0.0.0 -> 1.1.1 T_ACK 1");
        assertThat(value(frame, "emi2.hop-count")).isEqualTo("5");
        assertThat(value(frame, "checksum")).isEqualTo("0xAC");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FT12 | e5                                   | ACK
            FT12 | 10404016                             | reset from the host
            FT12 | 6809096873f600080134100100b716       | cEMI M_PropWrite.req
            FT12 | 680c0c68531100bcd022011234010081db16 | cEMI L_Data.req 2.2.1 -> 2/2/52 GroupValueWrite 1
            FT12 | 680c0c68f32900bce011fd12340100808d16 | interface: cEMI L_Data.ind 1.1.253 -> 2/2/52
            USB  | 011309000800010f01000001             | feature get: supported EMI types
            USB  | 01130a000800020f0400000300           | feature info: bus connection status = 00
            USB  | 01130f0008000701030000fc000101171000 | cEMI M_PropRead.req
            USB  | 013602abcd                           | 3 (end) with 2 octets
            EMI1 | 4601006012                           | PC_Set_Value.req 0x0060 = 12
            EMI1 | 4c020117                             | PC_Get_Value.req 0x0117, length 2
            EMI1 | 4e9d1000fffee10080                   | L_Data.con (negative) 1.0.0 -> 31/7/254
            EMI2 | a9001834 56780a                      | PEI_Switch.req to the link layer
            EMI2 | a9901834 56780a                      | PEI_Switch.req to the bus monitor
            EMI2 | a8110200c501020304                   | PEI_Identify.con 1.1.2, serial number 00 C5 01 02 03 04
            EMI2 | 2b011234cc                           | L_Busmon.ind ACK
            EMI2 | 6a0102                               | 0x6A 01 02
            """)
    void soundFramesAreNamedAndEncodeTheSame(Layer layer, String hex, String summary) {
        Octets octets = Octets.fromHex(hex);
        Frame frame = layer.decoder().decode(octets).valid().orElseThrow();
        assertThat(frame.summary()).contains(summary);
        assertThat(frame.encode()).isEqualTo(octets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FT12 | 680909687311000000110150c6ad16 | WRONG_CHECK_OCTET | checksum
            FT12 | 680908687311000000110150c6ac16 | WRONG_LENGTH      | length-repeated
            FT12 | 680909687311000000110150c6ac17 | ILLEGAL_VALUE     | end
            USB  | 021309000800010f01000001       | ILLEGAL_VALUE     | report-id
            USB  | 012309000800010f01000001       | ILLEGAL_VALUE     | packet-type
            USB  | 011709000800010f01000001       | ILLEGAL_VALUE     | packet-type
            USB  | 011309010800010f01000001       | ILLEGAL_VALUE     | protocol-version
            USB  | 011309000700010f01000001       | WRONG_LENGTH      | header-length
            USB  | 011309000800020f01000001       | WRONG_LENGTH      | body-length
            USB  | 011309000800010f0100000100ff   | ILLEGAL_VALUE     | padding
            EMI2 | 29bc11011234e1008000           | TRAILING_OCTETS   | trailing-octets
            """)
    void aDefectIsChargedToItsField(Layer layer, String hex, Defect.Kind kind, String field) {
        Defect first = layer.dissect(Octets.fromHex(hex)).defects().get(0);
        assertThat(first.kind()).isEqualTo(kind);
        assertThat(first.field()).isEqualTo(field);
    }

    @ParameterizedTest
    @CsvSource({
        "29bc11011234e10080, 2900bce011011234010080",
        "290c11011234e10080, 2900bce011011234010080",
        "299c11011234e10080, 29009ce011011234010080",
        "2e9d11011234e10080, 2e009de011011234010080"
    })
    void onlyAFullControlFieldMarksAnEmiFrameAsRepeated(String emi2, String cemi) {
        LData converted =
                ((EmiData) Emi.EMI2_DECODER.decode(Octets.fromHex(emi2)).valid().orElseThrow()).toCemi();
        assertThat(converted.encode().toHex()).isEqualTo(cemi);
    }

    @Test
    void aTpUartGetsEachOctetWithItsIndex() {
        assertThat(TpUart.sendRequest(Octets.fromHex("bc22011234d1008116")).toHex())
                .isEqualTo("80bc812282018312843485d1860087814816");
    }
}
