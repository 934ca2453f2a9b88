package dev.busproof.virtual.rf;

import java.util.ArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.provider.CsvSource;
import java.time.Duration;
import dev.busproof.codec.rf.Emission;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.virtual.time.Scheduler;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

class AirTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private final Scheduler scheduler = new Scheduler(START);
    private final Air air = new Air(scheduler);
    private final Air.Station first = air.join(false);
    private final Air.Station second = air.join(false);
    private final Air.Station listener = air.join(false);
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void listen() {
        listener.listen(emission -> heard.add(
                emission.channel() + " " + emission.level() + " at " + Duration.between(START, scheduler.now()).toMillis()));
    }

    private static Emission signal(RfChannel channel) {
        return Emission.carrier(channel, Duration.ofMillis(20));
    }

    private List<String> afterASecond() {
        while (scheduler.step(START.plusSeconds(1))) {}
        return heard;
    }

    @ParameterizedTest
    @CsvSource({"F1, F1, 19, 0", "F1, F1, 20, 2", "F1, F2, 0, 2", "F3, S1, 0, 0"})
    void signalsThatShareFrequencyAndTimeAreBothLost(RfChannel one, RfChannel other, int later, int arrive) {
        first.transmit(signal(one));
        scheduler.after(Duration.ofMillis(later), () -> second.transmit(signal(other)));

        assertThat(afterASecond()).hasSize(arrive);
    }

    @Test
    void theStrongerOfTwoSurvives() {
        listener.setLoss(second, 10);
        first.transmit(signal(RfChannel.F1));
        second.transmit(signal(RfChannel.F1));

        assertThat(afterASecond()).containsExactly("F1 -55 at 20");
    }

    @Test
    void aStationThatSendsHearsNothing() {
        first.transmit(signal(RfChannel.F1));
        listener.transmit(signal(RfChannel.F2));

        assertThat(afterASecond()).isEmpty();
    }

    @Test
    void whatIsOutOfRangeNeitherArrivesNorBlocks() {
        listener.setLoss(first, Air.OUT_OF_RANGE);
        first.startCarrier(RfChannel.F1);
        first.transmit(signal(RfChannel.F2));
        second.transmit(signal(RfChannel.F1));

        assertThat(listener.hearsCarrier(RfChannel.F1)).isFalse();
        assertThat(afterASecond()).containsExactly("F1 -55 at 20");
    }

    @Test
    void aSenderWaitsOnItsOnlyChannelUntilTheCarrierEnds() {
        scheduler.after(Duration.ofMillis(300), second.startCarrier(RfChannel.F1));

        new MediumAccess(scheduler, first, fault -> false)
                .add(MediumAccess.Job.of(signal(RfChannel.F1), Duration.ofMillis(15), sent -> {}));

        assertThat(afterASecond()).containsExactly("F1 -55 at 335");
    }
}
