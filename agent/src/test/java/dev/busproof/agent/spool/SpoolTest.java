package dev.busproof.agent.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.Phase;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.UnreadableMessageException;
import dev.busproof.protocol.Verdict;
import dev.busproof.protocol.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    private static final AttemptId ID = new AttemptId(UUID.fromString("0b9c1a52-7d0e-4f55-9a43-5f1f6c2d8e01"), 1);
    private static final Instant AT = Instant.parse("2026-01-01T10:00:00Z");
    private static final Progress FINISHED = new Progress.RunEnded(Ending.FINISHED, "");

    @TempDir
    Path state;

    @Test
    void givesOutOnlyWhatIsSyncedAndAgainUntilItIsAcknowledged() {
        try (Spool spool = open()) {
            AttemptLog log = spool.begin(ID);
            log.append(started("a"));
            assertThat(log.next(1000)).isEmpty();

            log.sync();
            assertThat(log.next(1000).orElseThrow().messages()).hasSize(1);
            spool.acknowledge(log, log.next(1000).orElseThrow());
            assertThat(log.next(1000)).isEmpty();
        }
    }

    @Test
    void deletesEventsAfterTheLastAcknowledgementAndRemembersTheAttempt() {
        try (Spool spool = open()) {
            AttemptLog log = spool.begin(ID);
            List.of(started("a"), passed("a"), FINISHED).forEach(log::append);
            log.sync();
            spool.acknowledge(log, log.next(1).orElseThrow());
            assertThat(file()).isNotEmptyFile();

            assertThat(drain(spool)).extracting(Event.RunEvent::sequence).containsExactly(2L, 3L);
            assertThat(file()).doesNotExist();
            assertThat(mark()).isEmptyFile();
        }
        try (Spool spool = open()) {
            assertThat(spool.undelivered()).isEmpty();
            assertThat(spool.knows(ID)).isTrue();
            assertThat(spool.knows(new AttemptId(ID.run(), 2))).isFalse();
        }
    }

    @Test
    void afterACrashFinishedCasesStayAndTheCutOneIsAnError() {
        leave(started("a"), passed("a"), started("b"), new Progress.StepStarted("b", 1, Phase.TEST, "Send", AT));

        List<Progress> events =
                recovered().stream().map(Event.RunEvent::progress).toList();

        assertThat(events).hasSize(7).contains(passed("a"));
        assertThat(events.get(4)).isInstanceOf(Progress.StepEnded.class);
        assertThat(events.get(5)).isInstanceOfSatisfying(Progress.CaseEnded.class, cut -> {
            assertThat(cut.caseId()).isEqualTo("b");
            assertThat(cut.verdict()).isEqualTo(Verdict.ERROR);
            assertThat(cut.attention()).contains("clean-up");
        });
        assertThat(events.get(6)).isEqualTo(new Progress.RunEnded(Ending.INTERRUPTED, "The agent ended unexpectedly."));
    }

    @Test
    void aFileCutAnywhereKeepsItsWholeEventsAndEndsOnceWithoutAGap() throws IOException {
        List<Progress> written = List.of(started("a"), passed("a"), FINISHED);
        leave(written.toArray(Progress[]::new));
        byte[] whole = Files.readAllBytes(file());

        for (int length : IntStream.rangeClosed(0, whole.length)
                .filter(n -> n % 13 == 0 || n >= whole.length - 1 || whole[n] == '\n' || whole[n - 1] == '\n')
                .toArray()) {
            Files.write(file(), Arrays.copyOf(whole, length));
            int complete = (int) IntStream.range((int) SpoolFile.START, length)
                    .filter(i -> whole[i] == '\n')
                    .count();

            List<Event.RunEvent> events = recovered();

            assertThat(events.subList(0, complete))
                    .extracting(Event.RunEvent::progress)
                    .isEqualTo(written.subList(0, complete));
            assertThat(events).allMatch(event -> event.sequence() == events.indexOf(event) + 1);
            assertThat(events)
                    .filteredOn(event -> event.progress() instanceof Progress.RunEnded)
                    .containsExactly(events.get(events.size() - 1));
        }
    }

    @Test
    void aDamagedEventIsNotSentButLeavesItsGapAndItsFile() throws IOException {
        leave(started("a"), passed("a"));
        Files.writeString(file(), Files.readString(file()).replace("\"pass\"", "\"fail\""));

        assertThat(recovered()).extracting(Event.RunEvent::sequence).containsExactly(1L, 3L, 4L);
        assertThat(mark()).content().contains("\"fail\"");
    }

    @Test
    void aFileOfAnotherFormatIsLeftAlone() throws IOException {
        leave();
        Files.writeString(file(), "busproof-spool 2\nsomething new\n");

        assertThatThrownBy(this::open).hasMessageContaining("not in a spool format that this release reads");
        assertThat(file()).hasContent("busproof-spool 2\nsomething new\n");
    }

    @Test
    void onceTheDiskFailsItSaysSoAndEventsStillLeaveInOrder() {
        try (Spool spool = open()) {
            AttemptLog log = spool.begin(ID);
            log.append(started("a"));
            log.fail(new IOException("No space left on device"));
            log.append(passed("a"));
            log.append(FINISHED);
            assertThat(log.next(1000)).isEmpty();
            log.sync();

            assertThat(log.failure()).contains("The agent's spool cannot be written: No space left on device.");
            assertThat(drain(spool)).extracting(Event.RunEvent::sequence).containsExactly(1L, 2L, 3L);
        }
    }

    @Test
    void anEventTooLargeForKafkaIsRefusedAndTakesNoNumber() {
        try (Spool spool = open()) {
            AttemptLog log = spool.begin(ID);

            assertThatThrownBy(() -> log.append(started("x".repeat(Wire.MAX_BYTES))))
                    .hasMessageContaining("the limit is 900000");
            log.append(FINISHED);
            log.sync();
            assertThat(drain(spool)).extracting(Event.RunEvent::sequence).containsExactly(1L);
        }
    }

    @Test
    void aFolderServesOneAgentAtATime() {
        try (Spool first = open()) {
            assertThatThrownBy(this::open).hasMessageContaining("is in use by another agent");
        }
    }

    @Test
    void undeliveredEventsNeverGoOutUnderAnotherName() {
        leave(started("a"));

        assertThatThrownBy(() -> Spool.open(state, "other", "bench")).hasMessageContaining("of the agent lab/bench");
        recovered();
        assertThatCode(() -> Spool.open(state, "other", "bench").close()).doesNotThrowAnyException();
    }

    private Spool open() {
        return Spool.open(state, "lab", "bench");
    }

    private Path file() {
        return state.resolve("spool").resolve(ID.toString());
    }

    private Path mark() {
        return state.resolve("ended").resolve(ID.toString());
    }

    /** Leaves the events behind as a killed process would. */
    private void leave(Progress... events) {
        try (Spool spool = open()) {
            List.of(events).forEach(spool.begin(ID)::append);
        }
    }

    private List<Event.RunEvent> recovered() {
        try (Spool spool = open()) {
            return drain(spool);
        }
    }

    private static List<Event.RunEvent> drain(Spool spool) {
        List<Event.RunEvent> events = new ArrayList<>();
        AttemptLog log = spool.undelivered().get(0);
        while (!spool.undelivered().isEmpty()) {
            Batch batch = log.next(300).orElseThrow();
            batch.messages().forEach(message -> events.add(read(message)));
            spool.acknowledge(log, batch);
        }
        return events;
    }

    private static Event.RunEvent read(byte[] message) {
        try {
            return (Event.RunEvent) Wire.readEvent(message);
        } catch (UnreadableMessageException unreadable) {
            throw new AssertionError(unreadable);
        }
    }

    private static Progress started(String caseId) {
        return new Progress.CaseStarted(caseId, AT);
    }

    private static Progress passed(String caseId) {
        return new Progress.CaseEnded(caseId, Verdict.PASS, "", null, List.of(), null, AT);
    }
}
