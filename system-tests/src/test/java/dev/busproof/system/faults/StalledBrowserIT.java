package dev.busproof.system.faults;

import dev.busproof.catalog.Catalog;
import dev.busproof.protocol.Direction;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.Telegram;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FaultLab.Shared.class)
@Tag("slow")
class StalledBrowserIT {
    /** More than the orchestrator has threads for viewers. */
    private static final int STALLED = 6;
    // Together far more than the kernel buffers for a socket, which no real case reaches in a few seconds.
    private static final int BATCHES = 24;
    private static final int BATCH = 250;
    private static final String OCTETS = "5a".repeat(1000);
    private static final String FLOOD = "flood";

    private final FaultLab lab;

    StalledBrowserIT(FaultLab lab) {
        this.lab = lab;
    }

    @Test
    void viewersThatStopReadingHoldUpNobodyAndLoseNothing() throws Exception {
        String flooded = runWithAHugeTrace();
        List<LiveView> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < STALLED; i++) {
                stalled.add(new LiveView(lab.stack(), flooded));
            }
            String run = lab.queue(FaultLab.RIG);
            stalled.add(new LiveView(lab.stack(), run));
            try (var reading = new LiveView(lab.stack(), run)) {
                reading.read();

                lab.assertComesThrough(run);
                reading.assertGetsEachTelegramOnce(
                        lab.agent().recording(run, 1).telegrams().size());
            }
            stalled.get(0).read();
            stalled.get(0).assertGetsEachTelegramOnce(BATCHES * BATCH);
        } finally {
            stalled.forEach(LiveView::close);
        }
    }

    /** The test plays the agent of a rig of its own. */
    private String runWithAHugeTrace() throws Exception {
        try (var topics = new LabTopics(lab.stack())) {
            var rig = new RigInfo(FLOOD, "", "A chatty device", true, true, List.of(), Map.of(), Map.of());
            topics.sendEvent(new Event.AgentStatus(
                    FLOOD, Instant.now(), "test", Catalog.standard().version(), false, List.of(rig), List.of()));
            lab.awaitRig(FLOOD, "free");
            String run = lab.queue(FLOOD, List.of("knxip/3.2.1"));
            for (int sequence = 1; sequence <= BATCHES + 1; sequence++) {
                Progress progress = sequence <= BATCHES ? batch(sequence) : new Progress.RunEnded(Ending.FINISHED, "");
                topics.sendEvent(new Event.RunEvent(FLOOD, UUID.fromString(run), 1, sequence, Instant.now(), progress));
            }
            lab.awaitRun(run, "finished");
            return run;
        }
    }

    private static Progress batch(long sequence) {
        return new Progress.Telegrams(LongStream.rangeClosed((sequence - 1) * BATCH + 1, sequence * BATCH)
                .mapToObj(number -> new Telegram(
                        number,
                        Instant.now(),
                        "knxip/3.2.1",
                        1,
                        "control",
                        Direction.RECEIVED,
                        "knxip",
                        null,
                        null,
                        OCTETS))
                .toList());
    }
}
