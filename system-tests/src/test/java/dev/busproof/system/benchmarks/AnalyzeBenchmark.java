package dev.busproof.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Times {@code busproof analyze}, start of the JVM included. It is not part of {@code mvn verify}; docs/traces.md says how to run it. */
class AnalyzeBenchmark {
    private static final int MILLION = 1_000_000;
    private static final double LIMIT_SECONDS = 20;

    @TempDir
    Path temp;

    @ParameterizedTest
    @EnumSource(TraceFiles.class)
    void aMillionTelegramsInASmallHeap(TraceFiles kind) throws IOException {
        double quarter = secondsFor(kind, MILLION / 4);
        double whole = secondsFor(kind, MILLION);

        System.out.printf(
                Locale.ROOT,
                "%-22s %4d MiB  250,000: %.1f s  1,000,000: %.1f s%n",
                kind,
                Files.size(temp.resolve("trace")) >> 20,
                quarter,
                whole);
        assertThat(whole).isLessThan(LIMIT_SECONDS);
        // Time in step with size gives at most 4, and its square 16.
        assertThat(whole / quarter).isLessThan(6);
    }

    private double secondsFor(TraceFiles kind, int count) throws IOException {
        Path file = temp.resolve("trace");
        kind.writeTo(file, count);
        long start = System.nanoTime();
        Outcome outcome = Command.busproof("analyze", "--json", file.toString())
                .withVariable("JAVA_TOOL_OPTIONS", "-Xmx256m")
                .run();
        double seconds = (System.nanoTime() - start) / 1e9;

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.json().path("telegrams").asLong()).isEqualTo(count);
        assertThat(outcome.json().path("findingCount").asLong())
                .isCloseTo(kind.findingsIn(count), within((long) Long.signum(kind.findingsIn(count))));
        return seconds;
    }
}
