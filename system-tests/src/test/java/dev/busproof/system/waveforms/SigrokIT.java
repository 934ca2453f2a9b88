package dev.busproof.system.waveforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** sigrok-cli turns raw samples into its own exports, and Busproof judges those. */
@Execution(ExecutionMode.CONCURRENT)
class SigrokIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "vcd, 4000000, 35, pass",
        "vcd, 24000000, 37, fail",
        "vcd, 500000, 35, inconclusive",
        "csv, 4000000, 35, pass",
        "csv:time=true:label=channel, 24000000, 33, fail"
    })
    void aLogicCaptureGivesTheWidthOfItsPulses(String format, int rate, int micros, String verdict) throws IOException {
        var signal = new Tp1Signal(rate, micros / 1e6);
        var samples = new byte[signal.samplesIn(Tp1Signal.PERIOD)];
        for (int sample = 0; sample < samples.length; sample++) {
            // The second of eight channels, and low in a pulse.
            samples[sample] = (byte) (signal.isActive(sample) ? 0 : 2);
        }

        JsonNode result =
                judge(export(samples, "binary:numchannels=8:samplerate=" + rate, format), "tp1/1.2.2.7-pulse");

        assertThat(result.path("verdict").asText()).as("%s", result).isEqualTo(verdict);
        assertThat(result.at("/measured/readings/1/value").asDouble()).isCloseTo(micros, within(1.01e6 / rate));
    }

    @Test
    void anAnalogueCaptureGivesTheirDrop() throws IOException {
        var signal = new Tp1Signal(1_000_000, 35e-6);
        var samples = ByteBuffer.allocate(Float.BYTES * signal.samplesIn(Tp1Signal.PERIOD))
                .order(ByteOrder.LITTLE_ENDIAN);
        while (samples.hasRemaining()) {
            samples.putFloat((float) signal.volts(samples.position() / Float.BYTES));
        }

        JsonNode result = judge(
                export(samples.array(), "raw_analog:format=FLOAT_LE:samplerate=1000000", "csv"), "tp1/1.1.2-drop-a");

        assertThat(result.path("verdict").asText()).as("%s", result).isEqualTo("pass");
        assertThat(result.at("/measured/readings/2/value").asDouble()).isCloseTo(6, within(0.05));
    }

    private Path export(byte[] samples, String input, String format) throws IOException {
        Path raw = Files.write(folder.resolve("samples.bin"), samples);
        Path file = folder.resolve("export");
        Outcome sigrok = Command.of(
                        Tools.require("sigrok-cli").toString(),
                        "-I",
                        input,
                        "-i",
                        raw.toString(),
                        "-O",
                        format,
                        "-o",
                        file.toString())
                .run();
        assertThat(sigrok.exitCode()).as(sigrok.err()).isZero();
        return file;
    }

    private static JsonNode judge(Path file, String caseId) {
        Outcome run = Command.busproof("run", "--json", "--waveform", file.toString(), "--case", caseId)
                .run();
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return run.json().at("/results/0");
    }
}
