package dev.busproof.codec.emi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.Decoded;
import dev.busproof.codec.Decoder;
import dev.busproof.codec.Defect;
import dev.busproof.codec.Octets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EmiLayersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EMI1 | MONITOR     | 49 01 1234 CC                    | L_Busmon.ind ACK
            EMI1 | LINK        | 49 BC 0001 1000 61 4300          | L_Data.ind 0.0.1 -> 1.0.0 #0 DeviceDescriptorRead 0
            EMI1 | TRANSPORT   | 49 BC 0001 1000 61 4300          | T_Data_Connected.ind from 0.0.1 DeviceDescriptorRead 0
            EMI1 | APPLICATION | 49 0C 0001 0000 04 02C0 01 0120  | M_User_Data_Connected.ind from 0.0.1 APCI 0x02C0 01 01 20
            EMI1 | TRANSPORT   | 4E BD 0000 0003 01 0000          | T_Data_Group.con (negative) connection number 3 GroupValueRead
            EMI1 | LINK        | 4B 02 0117 1000                  | PC_Get_Value.con 0x0117 = 10 00
            EMI1 | LINK        | 4B BC 7FFE 0000 E1 03E1          | L_Data_SystemBroadcast.ind 7.15.254 -> 0/0/0 APCI 0x03E1
            EMI1 | TRANSPORT   | 4C 01 0060                       | PC_Get_Value.req 0x0060, length 1
            EMI1 | TRANSPORT   | 4C 9C 1101 0000 E1 03E1          | T_Data_SystemBroadcast.con 1.1.1 -> 0/0/0 APCI 0x03E1
            EMI1 | APPLICATION | 4D 04                            | U_Event.ind connection number 4
            EMI2 | LINK        | 10 00 00000000 BCAFFE000060C2    | L_PlainData.req BC AF FE 00 00 60 C2
            EMI2 | LINK        | 25 F0 1000 FFFE 03 FEFE01        | L_PollData.con 0xFFFE, 3 slots: FE FE 01
            EMI2 | LINK        | 22 0C 0000 FFFE 01 0000          | N_Data_Group.req 0.0.0 -> 31/7/254 GroupValueRead
            EMI2 | LINK        | 49 B0 AFFE 1000 60 80            | N_Data_Individual.ind 10.15.254 -> 1.0.0 T_Connect
            EMI2 | LINK        | 43 00 0000 AFFE                  | T_Connect.req to 10.15.254
            EMI2 | LINK        | EA BC 0001 0002 E1 0081          | A_Data_Group.ind access point 2 GroupValueWrite 1
            EMI2 | LINK        | D4 0C AFFE 0100 05 03D5 00000000 | M_InterfaceObj_Data.ind 10.15.254, connectionless, PropertyValueRead 00 00 00 00
            EMI2 | LINK        | 71 02 9D FF                      | U_ValueWrite.req object 2, flags 0x9D: FF
            EMI2 | LINK        | EC 01 01 A0 08                   | U_FlagsRead.con object 1, flags 0x01: A0 08
            EMI2 | LINK        | C1 07                            | TM_Timer.ind timer 7
            EMI2 | LINK        | C1 20 07 0000000000              | TM_Timer.ind timer 7
            EMI2 | LINK        | A9 00 12 34 48 88 0A             | PEI_Switch.req to the transport layer
            """)
    void readsAMessageAndWritesItBack(EmiType type, ExitLayer selected, String hex, String summary) {
        Octets octets = Octets.fromHex(hex);

        EmiMessage message = Emi.decoder(EmiCodes.usual(type), selected)
                .decode(octets)
                .valid()
                .orElseThrow();

        assertThat(message.summary()).isEqualTo(summary);
        assertThat(message.encode()).isEqualTo(octets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            25 F0 1000 FFFE 05 FEFE01FE    | TRUNCATED
            13 F0 0000 FFFE 10             | ILLEGAL_VALUE
            4A 0C 0000 AFFE 05 03D5 000000 | TRUNCATED
            87 00 1000 00                  | TRUNCATED
            E7 04 00                       | TRAILING_OCTETS
            """)
    void namesTheDefect(String hex, Defect.Kind kind) {
        assertThat(Emi.EMI2_DECODER.decode(Octets.fromHex(hex)).defects())
                .extracting(Defect::kind)
                .contains(kind);
    }

    @Test
    void anOverriddenCodeTakesThePlaceOfTheUsualOne() {
        EmiCodes codes = EmiCodes.usual(EmiType.EMI2).with(EmiService.U_EVENT_IND, 0x5D);

        assertThat(codes.encode(EmiService.U_EVENT_IND, Octets.of(4))).isEqualTo(Octets.of(0x5D, 4));
        assertThat(codes.serviceOf(Octets.of(0x5D, 4), ExitLayer.LINK)).contains(EmiService.U_EVENT_IND);
        assertThat(codes.serviceOf(Octets.of(0xE7, 4), ExitLayer.LINK)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(ExitLayer.class)
    void noOctetsMakeADecoderThrowAndWhatIsValidEncodesAsItCame(ExitLayer selected) {
        var random = new Random(863);
        List<EmiService> services = List.of(EmiService.values());
        for (int round = 0; round < 4000; round++) {
            EmiCodes codes = EmiCodes.usual(random.nextBoolean() ? EmiType.EMI1 : EmiType.EMI2);
            EmiService service = services.get(random.nextInt(services.size()));
            if (codes.has(service)) {
                Octets octets = codes.encode(service, content(random));
                Decoder<EmiMessage> decoder = Emi.decoder(codes, selected);
                Decoded<EmiMessage> decoded = decoder.decode(octets);

                assertThat(decoder.dissect(octets).defects()).hasSameSizeAs(decoded.defects());
                decoded.valid().ifPresent(valid -> assertThat(valid.encode()).isEqualTo(octets));
            }
        }
    }

    /** Half of them have a length field that fits. */
    private static Octets content(Random random) {
        byte[] bytes = new byte[random.nextInt(14)];
        random.nextBytes(bytes);
        if (bytes.length > 6 && random.nextBoolean()) {
            bytes[5] = (byte) ((bytes[5] & 0xF0) | (bytes.length - 7));
        }
        return Octets.copyOf(bytes);
    }
}
