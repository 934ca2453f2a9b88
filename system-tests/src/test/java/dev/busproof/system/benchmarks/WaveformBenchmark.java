package dev.busproof.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Tools;
import dev.busproof.system.waveforms.Tp1Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times {@code busproof run --waveform}, start of the JVM included. docs/waveforms.md says how to run it. */
class WaveformBenchmark {
    private static final int SAMPLES = 10_000_000;

    @TempDir
    Path temp;

    @Test
    void tenMillionSamples() throws IOException {
        Path file = new Tp1Signal(5_000_000, 35e-6).writeCsv(temp.resolve("capture.csv"), SAMPLES);
        Path usage = temp.resolve("usage");

        Outcome outcome = Command.busproof(
                        "run", "--json", "--waveform", file.toString(), "--case", "tp1/1.1.2,tp1/1.1.4,tp1/1.2.2.7")
                .behind(List.of(Tools.require("time").toString(), "--format=%e %M", "--output=" + usage))
                .run();

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.json().path("results").findValuesAsText("verdict"))
                .hasSize(11)
                .containsOnly("pass");
        String[] figures = Files.readString(usage).strip().split(" ");
        double seconds = Double.parseDouble(figures[0]);
        long megabytes = Long.parseLong(figures[1]) * 1024 / 1_000_000;
        System.out.printf(
                Locale.ROOT,
                "%d MiB of CSV: %.1f s, %d MB resident at most%n",
                Files.size(file) >> 20,
                seconds,
                megabytes);
        assertThat(seconds).isLessThan(10);
        assertThat(megabytes).isLessThan(512);
    }
}
