package dev.busproof.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingsFileTest {
    private static final String CASE = "tp1/x";
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.ofSetUp("voltage", "Voltage", "V").atLeast("20"),
            Quantity.demanded("current", "Current, idle", "mA").atMost("12"));
    private static final String HEADING = "quantity,value,unit,uncertainty\n";
    private static final String PLAIN = HEADING + "voltage,20.05,V,0.01\ncurrent,10200,µA,0.5 % + 2 uA\n";

    private static List<String> read(byte[] content) {
        return ReadingsFile.read(content).readingsOf(CASE, QUANTITIES, "file").stream()
                .map(ReadingsFileTest::shown)
                .toList();
    }

    private static List<String> read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String shown(Reading reading) {
        return reading.quantity() + " " + reading.value().stripTrailingZeros().toPlainString() + " "
                + reading.uncertainty().stripTrailingZeros().toPlainString();
    }

    static Stream<byte[]> spellings() {
        Stream<String> texts = Stream.of(
                PLAIN,
                "\uFEFF" + PLAIN,
                PLAIN.replace("\n", "\r\n"),
                PLAIN.replace(',', ';').replace('.', ','),
                PLAIN.replace(',', ';').replace("20.05", "20,05").replace("0.01", "0,01"),
                PLAIN.replace(',', '\t'),
                PLAIN.replace(",", " , "),
                PLAIN.toUpperCase(Locale.ROOT),
                PLAIN.toLowerCase(Locale.ROOT),
                PLAIN.replace("\n", "\n\n,,,\n"),
                "Readings of bench 2, 19\" rack\nsep=,\n" + PLAIN + "# the end",
                "Uncertainty;Note;Reading;Quantity\n10 mV;\"two\nlines\";20,05 V;Voltage\n±53 µA;;1,02E-2 A;current");
        return Stream.concat(
                texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE, StandardCharsets.ISO_8859_1)
                        .map(PLAIN::getBytes));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingReadsTheSame(byte[] content) {
        assertThat(read(content)).containsExactly("voltage 20.05 0.01", "current 10.2 0.053");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            current,10,2,mA,0,05                  | Line 3 has more cells than the heading. A number with a decimal comma
            current,"1,234",mA,1                  | Line 3: '1,234' could be 1.234 or 1234
            current,1.500,mA,"0,1"~voltage,20.1,V,1 | has a decimal point and
            current,"10,200",mA,0.5 %             | Line 3: '10,200' could be 10.200 or 10200
            current,10,V,1                        | Line 3: 'V' cannot be converted to mA
            current,10,,1                         | has no unit
            current,10 A,mA,1                     | the column unit says mA
            current,10,mA,                        | needs its expanded uncertainty
            current,9.9E37,A,1                    | overloaded
            curent,10,mA,1                        | no quantity 'curent'. It has: voltage, current
            current,10,mA,1~~current,13,mA,1      | Line 5: current already has a reading in line 3
            current,"10,mA,1                      | Line 3 has a quote
            current,,mA,                          | has no value for tp1/x
            """)
    void aFileThatCouldMeanTwoThingsIsRefusedWithItsCause(String rows, String message) {
        assertThatThrownBy(() -> read("Title\n" + HEADING + rows.replace('~', '\n')))
                .hasMessageContaining(message);
    }

    @Test
    void aPointInAFileWithSemicolonsNeedsAnotherNumberToTellWhatItIs() {
        String heading = HEADING.replace(',', ';');
        assertThatThrownBy(() -> read(heading + "current;2.500;uA;25")).hasMessageContaining("between thousands");
        assertThat(read(heading + "current;2.500;uA;2,5")).containsExactly("current 2.5 0.0025");
        assertThat(read(heading + "current;2.500;mA;0.1")).containsExactly("current 2.5 0.1");
    }

    @Test
    void theTemplateIsReadOnceItIsFilledAndOnlyForItsCase() {
        String filled = ReadingsTemplate.of(CASE, QUANTITIES).replace("current,,mA,", "current,9.5,mA,0.1");

        assertThat(read(filled)).containsExactly("current 9.5 0.1");
        assertThatThrownBy(() -> read(filled.replace(CASE, "tp1/y"))).hasMessageContaining("is for tp1/y");
    }

    @Test
    void theLimitsAreNamed() {
        assertThatThrownBy(() -> read(new byte[ReadingsFile.MAX_BYTES + 1])).hasMessageContaining("256 KiB");
        assertThatThrownBy(() -> read(HEADING + "current\n".repeat(2001))).hasMessageContaining("limit is 2000");
    }
}
