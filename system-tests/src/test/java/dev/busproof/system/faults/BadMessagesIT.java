package dev.busproof.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busproof.protocol.Wire;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FaultLab.Shared.class)
@Tag("slow")
class BadMessagesIT {
    private static final String GARBAGE = "<script>not JSON</script>";

    private final FaultLab lab;

    BadMessagesIT(FaultLab lab) {
        this.lab = lab;
    }

    @Test
    void doubledEventsAreStoredOnceAndAreNoRefusals() throws Exception {
        long refused = lab.api().get("/refused-messages").path("total").asLong();
        try (var topics = new LabTopics(lab.stack())) {
            String run = lab.runHalfway();
            sendAgain(topics, run);
            lab.agent().thaw();
            lab.awaitRun(run, "finished");
            sendAgain(topics, run);

            // The next run's events lie behind the doubles, so those have been dealt with when it ends.
            lab.assertRigWorks();
            assertThat(FaultLab.verdicts(lab.awaitRun(run, "finished"))).isEqualTo(FaultLab.VERDICTS);
            lab.evidence(run).assertIsExactly(lab.agent().recording(run, 1));
        }
        assertThat(lab.api().get("/refused-messages").path("total").asLong()).isEqualTo(refused);
    }

    @Test
    void garbageOversizedAndNewerMessagesBlockNeitherTopicAndAreKept() throws Exception {
        try (var topics = new LabTopics(lab.stack())) {
            String run = lab.runHalfway();
            String valid = new String(lab.agent().recording(run, 1).messages().get(0), StandardCharsets.UTF_8);
            List<String> bad = List.of(
                    GARBAGE, valid + " ".repeat(Wire.MAX_BYTES), valid.replace("\"version\":1", "\"version\":2"));
            for (String message : bad) {
                topics.sendEvent(message.getBytes(StandardCharsets.UTF_8));
                topics.sendCommand(message.getBytes(StandardCharsets.UTF_8));
            }
            lab.agent().thaw();

            lab.assertComesThrough(run);
            JsonNode kept = lab.api().get("/refused-messages?limit=3").path("items");
            assertThat(kept.findValuesAsText("reason"))
                    .satisfiesExactly(
                            newer -> assertThat(newer).contains("has version 2"),
                            oversized -> assertThat(oversized).contains("the limit is"),
                            garbage -> assertThat(garbage).contains("cannot be read"));
            assertThat(kept.findValuesAsText("id"))
                    .map(id -> lab.api().text("/refused-messages/" + id + "/payload"))
                    .containsExactlyInAnyOrderElementsOf(bad);
            try (Stream<Path> files = Files.list(lab.agent().state().resolve("refused"))) {
                assertThat(files.toList()).map(Files::readString).containsExactlyInAnyOrderElementsOf(bad);
            }
        }
    }

    @Test
    void compressionGetsNoHugeEventPastTheBroker() {
        try (var topics = new LabTopics(lab.stack())) {
            assertThatThrownBy(() -> topics.sendEvent(new byte[5_000_000]))
                    .hasCauseInstanceOf(RecordTooLargeException.class);
        }
    }

    private void sendAgain(LabTopics topics, String run) throws Exception {
        for (byte[] message : lab.agent().recording(run, 1).messages()) {
            topics.sendEvent(message);
        }
    }
}
