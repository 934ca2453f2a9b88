package dev.busproof.codec.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.trace.CapturedFrame;
import dev.busproof.codec.trace.PcapngWriter;
import dev.busproof.codec.trace.Read;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Burst;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimingFindingsTest {
    private static final Instant START = Instant.parse("2026-03-01T10:00:00Z");
    private static final Burst FRAME = Burst.of(Octets.fromHex("bc1012143de3008000c8c3"));
    private static final Burst ACK = Burst.of(Octets.of(0xCC));

    private static CapturedFrame heard(String port, Duration at, Burst burst, long resolutionMicros) {
        var stamped = new Burst(BitTime.micros(resolutionMicros), burst.characters(), List.of());
        return new CapturedFrame(START.plus(at), Layer.WIRE, false, null, null, stamped.encode(), "", port);
    }

    private static List<String> findings(CapturedFrame... frames) throws IOException {
        var file = new ByteArrayOutputStream();
        var writer = new PcapngWriter(file, "");
        for (CapturedFrame frame : frames) {
            writer.write(frame);
        }
        return Read.of(file.toByteArray()).findings();
    }

    private static List<String> acknowledgedLate(long micros, long resolution) throws IOException {
        return findings(
                heard("bus", Duration.ZERO, FRAME, resolution),
                heard("bus", FRAME.length().plus(BitTime.bits(15, micros)), ACK, resolution));
    }

    @Test
    void aLateAcknowledgementIsFoundIfTheMonitorResolvesIt() throws IOException {
        assertThat(acknowledgedLate(18, 1)).isEmpty();
        assertThat(acknowledgedLate(25, 1)).containsExactly("bad-timing 2");
        assertThat(acknowledgedLate(25, 10)).isEmpty();
    }

    @Test
    void theSlotsOfAPollAreJudgedOneByOne() throws IOException {
        Burst request = Burst.of(Octets.fromHex("f010120001020e"));
        Burst answered = request.then(BitTime.bits(5), 0x11);

        assertThat(findings(heard("bus", Duration.ZERO, answered.then(BitTime.bits(6), 0xFE), 1)))
                .isEmpty();
        assertThat(findings(heard("bus", Duration.ZERO, answered.then(BitTime.bits(5), 0xFE), 1)))
                .containsExactly("bad-timing 1");
    }

    @Test
    void twoLinesAreNotTakenForOne() throws IOException {
        Burst other = Burst.of(Octets.fromHex("bc1012143de3008000c9c2"));
        Duration soon = FRAME.length().plus(BitTime.bits(30));

        assertThat(findings(heard("main", Duration.ZERO, FRAME, 1), heard("sub", soon, other, 1)))
                .isEmpty();
        assertThat(findings(heard("main", Duration.ZERO, FRAME, 1), heard("main", soon, other, 1)))
                .containsExactly("bad-timing 2");
    }

    @Test
    void theStampsOfAHostAreNoTimesOfTheLine() {
        assertThat(Read.of("10:00:00.000001 bc1012143de3008000c8c3\n10:00:00.900001 cc\n")
                        .findings())
                .isEmpty();
    }
}
