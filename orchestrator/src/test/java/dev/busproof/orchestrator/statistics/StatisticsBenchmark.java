package dev.busproof.orchestrator.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Prints how long the routes take with 100,000 runs stored. Its name keeps it out of the usual test run. */
@QuarkusTest
class StatisticsBenchmark {
    private static final int WARM_UP = 5;
    private static final int REQUESTS = 20;
    private static final List<String> PERIODS =
            List.of("from=2019-12-02&to=2019-12-31", "from=2019-01-01&to=2019-12-31");
    private static final List<String> ROUTES = List.of(
            "/statistics?",
            "/statistics/verdicts?",
            "/statistics/failing-cases?",
            "/statistics/flipping-cases?",
            "/statistics/rigs?",
            "/statistics/waits?",
            "/runs?",
            "/runs?verdict=fail&case=" + ScriptedRun.FIRST + "&");

    @Test
    void measure() throws IOException, SQLException {
        try (InputStream script = getClass().getResourceAsStream("/statistics/many-runs.sql")) {
            Sql.run(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        }
        assertThat(Client.ADMIN
                        .get("/statistics?" + PERIODS.get(1), StatisticsSummary.class)
                        .real()
                        .count())
                .isEqualTo(100_000);
        PERIODS.forEach(period -> ROUTES.forEach(route -> print(route + period)));
        print("/runs");
    }

    private static void print(String path) {
        long[] millis = IntStream.range(0, WARM_UP + REQUESTS)
                .mapToLong(unused -> millisOf(path))
                .toArray();
        long[] sorted = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
        System.out.printf(
                "median %4d ms, p95 %4d ms  %s%n", sorted[REQUESTS / 2], sorted[REQUESTS * 95 / 100 - 1], path);
    }

    private static long millisOf(String path) {
        long start = System.nanoTime();
        assertThat(Client.ADMIN.get(path).statusCode()).isEqualTo(200);
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
