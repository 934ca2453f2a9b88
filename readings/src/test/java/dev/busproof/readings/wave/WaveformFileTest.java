package dev.busproof.readings.wave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.busproof.engine.wave.AnalogWaveform;
import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.LogicWaveform;
import dev.busproof.engine.wave.Waveform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the files, a backslash ends a line. */
class WaveformFileTest {
    private static final String VCD = "$timescale 100 ns $end\\$var wire 1 ! TX $end\\$enddefinitions $end\\";

    private static Capture read(String lines) throws IOException {
        return read(lines.replace('\\', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static Capture read(byte[] file) throws IOException {
        return WaveformFile.read(new ByteArrayInputStream(file));
    }

    private static void assertIsTheDip(Capture capture) {
        assertThat(capture.channels()).hasSize(1);
        var voltage = (AnalogWaveform) capture.channels().get(0);
        assertThat(voltage.unit()).isEqualTo("V");
        assertThat(voltage.interval()).isCloseTo(0.5e-6, within(1e-12));
        assertThat(IntStream.range(0, voltage.size())
                        .mapToDouble(voltage::sample)
                        .toArray())
                .containsExactly(new double[] {29.5, 23.25, 23.5, 30}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time (s),CH1 (V)\\0,29.5\\5e-7,23.25\\1e-6,23.5\\1.5e-6,30\\",
                "Time (ns),CH1 (V)\\-,V\\0,29.5\\500,23.25\\1000,23.5\\1500,30\\",
                "Time （ns）,CH1 （V）\\0,29.5\\500,23.25\\1000,23.5\\1500,30\\",
                "Time (ns),CH1 (V),Remark\\0,29.5,ok\\500,23.25,ok\\1000,23.5,ok\\1500,30,ok\\",
                "Zeit;Kanal A\\(µs);(V)\\\\0,0;29,5\\0,5;23,25\\1,0;23,5\\1,5;30,0",
                "time [ms]\tbus [mV]\\-0.0005\t29500\\0\t23250\\0.0005\t23500\\0.001\t30000\\",
                "\"Time (ns)\",\"U (V)\"\\\"0\",\"29,5\"\\\"500\",\"23,25\"\\\"1000\",\"23,5\"\\\"1500\",\"30,0\"\\",
                "Model,X100\\Record Length,4\\Sample Interval,5e-07\\Horizontal Units,s\\Vertical Units,V\\\\TIME,CH1\\0,29.5\\5e-07,23.25\\1e-06,23.5\\1.5e-06,30\\",
                "x-axis,1\\second,Volt\\+0.0E+00,+29.5E+00\\+500.0E-09,+23.25E+00\\+1.0E-06,+23.5E+00\\+1.5E-06,+30.0E+00\\",
                "X,CH1,Start,Increment,\\Sequence,Volt,0.000000e+00,5.000000e-07\\0,2.95e+01,\\1,2.325e+01,\\2,2.35e+01,\\3,3.00e+01,\\",
                "Time (s),CH1 (V)\\0,29.5\\5e-7,23.25\\\\1e-6,23.5\\1.5e-6,30\\\\End of data\\"
            })
    void headerBlocksUnitsAndDecimalCommasGiveTheSameSamples(String file) throws IOException {
        Capture capture = read(file);

        assertIsTheDip(capture);
        assertThat(capture.assumptions()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void soDoOtherEncodingsAndLineEnds(String charset) throws IOException {
        String file = "t (µs);U (V)\r\n0;29,5\r\n0,5;23,25\r\n1;23,5\r\n1,5;30\r\n";

        assertIsTheDip(read(file.getBytes(Charset.forName(charset))));
    }

    @Test
    void aMissingUnitIsAssumedAndSaid() throws IOException {
        Capture capture = read("Time (s),CH1\\0,29.5\\5e-7,23.25\\1e-6,23.5\\1.5e-6,30\\");

        assertIsTheDip(capture);
        assertThat(capture.assumptions()).singleElement().asString().contains("Volts are assumed");
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        var text = new StringWriter();

        CsvWriter.write(read("t (µs);U (V)\\0;29,5\\0,5;23,25\\1;23,5\\1,5;30"), text);

        assertIsTheDip(read(text.toString()));
    }

    @Test
    void aDumpOfChangesGivesItsEdgesAndIsNoFinerThanTheyShow() throws IOException {
        Capture capture = read(VCD + "#0 0!\\#100 1!\\#450 0!\\#1000\\");

        Waveform channel = capture.channel("tx");
        assertThat(((LogicWaveform) channel).edges().toArray())
                .containsExactly(new double[] {10e-6, 45e-6}, within(1e-12));
        assertThat(channel.interval()).isCloseTo(5e-6, within(1e-12));
        assertThat(capture.assumptions()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                                                        | The file is empty
        Dear lab,\\\\see the attachment                           | no two rows of numbers
        CH1 (V)\\\\29.5\\\\23.2\\\\23.5                           | names no sample rate
        t (s),U (V)\\\\0,29.5\\\\1,23.2\\\\2,over\\\\3,30\\\\4,30 | is not a sample
        t (s),U (mV)\\\\0,n/a\\\\1,23.2\\\\2,23.5\\\\3,30         | is not a sample
        t (s),U (mV)\\\\0,\\\\1,23.2\\\\2,23.5\\\\3,30            | A cell is missing
        t (s),U (V)\\\\0,29.5\\\\1,9.9E37\\\\2,30\\\\3,30         | is not a sample
        t (s),U (V)\\\\0,29.5\\\\1,23.2\\\\2,23.5\\\\9,30         | not evenly spaced
        t (s),U (V)\\\\0,29.5\\\\1,23.2\\\\2,23.5\\\\1,30         | The time runs backwards
        t (s),U (V)\\\\0,0,29,5\\\\0,5,23,2\\\\1,0,23,5           | decimal comma
        Time (weeks),U (V)\\\\0,29.5\\\\1,23.2\\\\2,23.5          | no known unit of time
        $var wire 1 ! TX $end $enddefinitions $end #0 0! #5 1!    | no $timescale
        """)
    void aFileThatCannotBeTrustedIsRefusedWithItsCause(String file, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(file.replace("\\\\", "\\")))
                .withMessageContaining(cause);
    }

    @Test
    void aSessionOfSigrokIsToldHowToBeExported() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0}))
                .withMessageContaining("-O vcd");
    }
}
