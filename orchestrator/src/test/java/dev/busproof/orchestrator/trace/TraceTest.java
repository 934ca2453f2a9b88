package dev.busproof.orchestrator.trace;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.RIG_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TraceTest {
    private static final int ENHANCED_PACKET = 6;

    @Test
    void telegramsArePagedDecodedAndKeepTheirNanoseconds() {
        String run = store(script -> {
            script.telegrams(2);
            script.telegrams(1, "knxip", "06100208000815");
            script.telegrams(1, "future", "");
        });

        TelegramPage first = ADMIN.get(run + "/telegrams?limit=2", TelegramPage.class);
        TelegramPage second = ADMIN.get(run + "/telegrams?limit=2&after=" + first.next(), TelegramPage.class);
        assertThat(first.items())
                .extracting(TelegramView::at, TelegramView::octets, TelegramView::defectCount)
                .containsExactly(
                        tuple(RIG_TIME.plusNanos(1), ScriptedRun.OCTETS, 0),
                        tuple(RIG_TIME.plusNanos(2), ScriptedRun.OCTETS, 0));
        assertThat(first.items().get(0).summary()).contains("CONNECTIONSTATE_RESPONSE");
        assertThat(second.items().get(0).defectCount()).isPositive();
        assertThat(second.items().get(1).summary()).contains("does not read future");
        assertThat(second.next()).isNull();

        assertThat(ADMIN.get(run + "/telegrams/1", TelegramDetail.class).fields())
                .extracting(FieldView::path, FieldView::offset)
                .contains(tuple("status", 7));
        assertThat(ADMIN.get(run + "/telegrams/3", TelegramDetail.class).defects())
                .extracting(DefectView::code)
                .contains("truncated");
        Client.problem(ADMIN.get(run + "/telegrams/5"), 404);
    }

    @Test
    void anEmissionShowsItsChannelLevelIdAndFrameNumberAndKnowsItsRepeat() {
        RfFrame frame = RfFrame.fromSerial(
                        RfId.parse("00090040FF03"),
                        new IndividualAddress(0x05FF),
                        new GroupAddress(2),
                        Tpdu.disconnect())
                .asMulti(true)
                .withLfn(5);
        String run = store(script -> {
            Stream.of(
                            Emission.of(RfChannel.S2, frame).atLevel(-71).wantingAcks(3),
                            Emission.of(RfChannel.S2, frame.withCounter(1)),
                            Emission.of(RfChannel.S2, frame.withLfn(6)),
                            Emission.of(RfChannel.F3, FastAck.USUAL).lasting(Duration.ofMillis(4)))
                    .forEach(emission ->
                            script.telegrams(1, "air", emission.encode().toHex()));
            script.telegrams(1, "air", "00");
        });

        List<EmissionView> air = ADMIN.get(run + "/telegrams", TelegramPage.class).items().stream()
                .map(TelegramView::air)
                .toList();
        assertThat(air.get(0))
                .extracting("channel", "level", "id", "frameNumber", "acksWanted", "slotMicros", "identity")
                .containsExactly(
                        "S2", -71, "00090040FF03", 5, 3, 10_000L, air.get(1).identity());
        assertThat(air.get(0).text()).startsWith("L_Data Multi with Fast Ack 0.5.255 -> 0/0/2");
        assertThat(air.get(2).identity()).isNotEqualTo(air.get(0).identity());
        assertThat(air.get(3)).extracting("kind", "micros", "id").containsExactly("fast-ack", 4000L, null);
        assertThat(air.get(4)).isNull();
    }

    @Test
    void theCaptureHoldsEveryTelegramInOrder() {
        String run = store(script -> {
            script.telegrams(1500);
            script.telegrams(1500);
        });

        ByteBuffer file = ByteBuffer.wrap(ADMIN.get(run + "/trace.pcapng").asByteArray());
        List<Instant> times = new ArrayList<>();
        for (int block = 0; block < file.limit(); block += file.getInt(block + 4)) {
            if (file.getInt(block) == ENHANCED_PACKET) {
                times.add(Instant.EPOCH.plusNanos(file.getLong(block + 12)));
            }
        }
        assertThat(times)
                .isEqualTo(IntStream.rangeClosed(1, 3000)
                        .mapToObj(RIG_TIME::plusNanos)
                        .toList());
    }

    private static String store(Consumer<ScriptedRun> telegrams) {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(FIRST);
            telegrams.accept(run);
            return "/runs/" + run.finish().id();
        }
    }
}
