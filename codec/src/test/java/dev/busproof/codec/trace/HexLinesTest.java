package dev.busproof.codec.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.codec.Layer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HexLinesTest {
    private static final String WRITE = "2900bce010180504010081";
    private static final String SPACED = "29 00 BC E0 10 18 05 04 01 00 81";

    @ParameterizedTest
    @ValueSource(
            strings = {
                WRITE,
                SPACED + " # switch on",
                "29:00:bc:e0:10:18:05:04:01:00:81 // on",
                "29-00-BC-E0-10-18-05-04-01-00-81",
                "29;00;BC;E0;10;18;05;04;01;00;81;;",
                "29,00,BC,E0,10,18,05,04,01,00,81",
                "{0x29, 0x0, 0XBC, 0xE0, 0x10, 0x18, 0x5, 0x4, 0x1, 0x0, 0x81},",
                "Frames of Monday\r\n\r\nNo;Data\r\n;;\r\n12;\"" + WRITE + "\"\r\n",
                "RX: " + SPACED,
                "<- cEMI " + SPACED
            })
    void usualNotationsGiveTheSameTelegram(String file) {
        for (byte[] octets : List.of(file.getBytes(StandardCharsets.UTF_8), file.getBytes(StandardCharsets.UTF_16))) {
            Read read = Read.of(octets);
            assertThat(read.octets()).containsExactly(WRITE);
            assertThat(read.times()).containsExactly("none");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-01T10:00:00.25Z\\s      | 2026-03-01T10:00:00.250Z
            2026-03-01 11:00:00,250+01:00;  | 2026-03-01T10:00:00.250Z
            7;01.03.2026;10:00:00,25;       | 2026-03-01T10:00:00.250Z
            [10:00:00.250] TX\\s            | 1970-01-01T10:00:00.250Z
            03/01/2026 1:00:00 PM,          | 1970-01-01T13:00:00Z
            10:00:00,25\\s                  | 1970-01-01T10:00:00.250Z
            10:00:00,                       | 1970-01-01T10:00:00Z
            1772359200.25\\s                | 2026-03-01T10:00:00.250Z
            12,5;                           | 1970-01-01T00:00:12.500Z
            3,12.5,                         | 1970-01-01T00:00:12.500Z
            """)
    void aTimeInFrontIsNotTakenForOctets(String prefix, String time) {
        Read read = Read.of(prefix.replace("\\s", " ") + SPACED);

        assertThat(read.octets()).containsExactly(WRITE);
        assertThat(read.times()).containsExactly(time);
    }

    @ParameterizedTest
    @CsvSource({
        "0610020600080024, KNXIP",
        "0710020600080024, KNXIP",
        "bc1012143de3008000c8c3, TP1",
        "bc1012143de3008000c8c4, TP1",
        "cc, TP1",
        "29bc120f230de10080, EMI2",
        "49bc120f230de3008006d8, EMI1",
        "fc000b01341001, CEMI",
        "680909687311000000110150c6ac16, FT12",
        "0113130008000b0101000049bc120f230de3008006d8, USB"
    })
    void theLayerIsRecognised(String hex, Layer layer) {
        assertThat(Read.of(hex).telegrams()).extracting(TraceTelegram::layer).containsExactly(layer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";", ",", "|"})
    void aHeadingNamesTheColumnsAndTheOthersMayHoldAnything(String separator) {
        String table = """
                Hall 2
                #¦Source¦Length¦Direction¦HEX¦Layer¦Time¦Remark
                11¦ticket #7¦11¦RX¦%s¦cemi¦"2026-03-01 10:00:00,25Z"¦"in; out, ""ab"" | cd"
                ¦¦¦¦¦¦¦
                # 12¦¦¦¦CC
                #REF!¦5" rack¦2¦TX¦"0xAB, 0xCD"¦EMI2¦noon
                14¦20
                """;

        Read read = Read.of(table.formatted(SPACED).replace("¦", separator));

        assertThat(read.octets()).containsExactly(WRITE, "abcd");
        assertThat(read.times()).containsExactly("2026-03-01T10:00:00.250Z", "none");
        assertThat(read.telegrams())
                .extracting(TraceTelegram::layer, telegram -> telegram.seen().way())
                .containsExactly(tuple(Layer.CEMI, Sighting.Way.RECEIVED), tuple(Layer.EMI2, Sighting.Way.SENT));
        assertThat(read.notes()).contains("Time stamps that cannot be read are left out (line 6)");
    }

    @Test
    void millisecondsAreNotTakenForSecondsAndOctetsMayHaveACellEach() {
        assertThat(Read.of("Time (ms);Data\n1500.5;" + WRITE).times()).containsExactly("none");
        assertThat(Read.of("Time (s);Data\n1,5;" + WRITE).times()).containsExactly("1970-01-01T00:00:01.500Z");
        assertThat(Read.of("Time;Data\n10:00:00;" + SPACED.replace(' ', ';')).octets())
                .containsExactly(WRITE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LPDU: ", "L_Busmon: ", "10:00:00.250 LPDU: "})
    void theBusMonitorOfKnxdReads(String start) {
        Read read = Read.of(start + "BC 10 12 14 3D E3 00 80 00 C8 C3 :L_Data low from 1.0.18 to 2/4/61 hops: 06\n");

        assertThat(read.octets()).containsExactly("bc1012143de3008000c8c3");
        assertThat(read.findings()).isEmpty();
    }

    @Test
    void aRadioFrameIsNotTakenForBadCemi() {
        Read read = Read.of(WRITE + "\n1144ff03000906400194e52e0005ff0002d000815953\n");

        assertThat(read.findings()).isEmpty();
        assertThat(read.notes()).contains("(line 2)", "KNX RF");
    }

    @Test
    void aLayerThatIsGivenRules() {
        Read read = Read.of("ab cd\n".getBytes(StandardCharsets.UTF_8), new TraceReader(TraceLimits.USUAL, Layer.EMI2));

        assertThat(read.telegrams()).extracting(TraceTelegram::layer).containsExactly(Layer.EMI2);
    }

    @Test
    void aLineWithATypoIsNamedAndNotBlamedOnTheDevice() {
        Read read = Read.of(WRITE + "\n29 00 BC EO 10\n" + WRITE + "\n");

        assertThat(read.telegrams()).hasSize(2);
        assertThat(read.findings()).isEmpty();
        assertThat(read.notes()).contains("(line 2)", "is not hex");
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 9})
    void aLastLineThatBreaksOffIsTheEndAndNoFinding(int digits) {
        Read read = Read.of(WRITE + "\n" + WRITE.substring(0, digits));

        assertThat(read.findings()).isEmpty();
        assertThat(read.cutOff()).contains("line 2");
    }

    @Test
    void whatIsAmbiguousOrNoTraceIsRefusedWithItsCause() {
        Map.of(
                        "",
                        "empty",
                        "No;Data\n1;none\n",
                        "no telegram in hex below it. Line 2",
                        "CC" + "\n".repeat(300_000),
                        "Only 1 of the first 200,011 lines",
                        "ab cd ef\n",
                        "name the layer",
                        "10:00:00,29 00 BC\n",
                        "a comma that could start",
                        "0000  06 10 02 06 00 08 00 24\n",
                        "hex dump",
                        "Dear customer,\n".repeat(100),
                        "Line 3, 'Dear customer,', is not hex",
                        "29".repeat(5000),
                        "more than 8192 characters",
                        "PK\3\4",
                        "zip archive",
                        "snoop\0\0\0",
                        "not text")
                .forEach((file, cause) -> assertThatThrownBy(() -> Read.of(file))
                        .isInstanceOf(TraceException.class)
                        .hasMessageContaining(cause));
    }
}
