package dev.busproof.orchestrator.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LeaseClockTest {
    private final LeaseClock clock = new LeaseClock(Duration.ofSeconds(60));

    @Test
    void nothingIsJudgedDuringTheFirstLease() {
        assertThat(keepUp(0, 60)).isEmpty();
        assertThat(keepUp(61, 61)).contains(second(61));
    }

    @Test
    void agentsGetAWholeLeaseToReturnAfterAnOutage() {
        assertThat(keepUp(0, 100)).isPresent();

        assertThat(keepUp(200, 260)).isEmpty();
        assertThat(keepUp(261, 261)).isPresent();
    }

    @Test
    void aBacklogIsStoredFirstAndCountsOnlyUpToWhenItWasMeasured() {
        assertThat(keepUp(0, 100)).isPresent();

        clock.answered(second(101), Map.of("lab", 500L));
        assertThat(clock.reached("lab", 499)).isEmpty();
        clock.answered(second(110), Map.of("lab", 900L));
        assertThat(clock.reached("lab", 500)).contains(second(101));
    }

    /** Kafka answers every second and nothing is unread. Gives the last moment that could be judged. */
    private Optional<Instant> keepUp(int from, int to) {
        Optional<Instant> judged = Optional.empty();
        for (int time = from; time <= to; time++) {
            clock.answered(second(time), Map.of("lab", 0L));
            Optional<Instant> reached = clock.reached("lab", 0);
            judged = reached.isPresent() ? reached : judged;
        }
        return judged;
    }

    private static Instant second(int time) {
        return Instant.ofEpochSecond(time);
    }
}
