package dev.busproof.codec.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.Layer;
import dev.busproof.codec.trace.Read;
import dev.busproof.codec.trace.TestCapture;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionFindingsTest {
    private static Dialogue connected() {
        return new Dialogue().connect();
    }

    /** Both directions, a repeat, a feature, heartbeats, and a second connection on the same channel. */
    private static Dialogue sound(Dialogue dialogue) {
        return dialogue.connect()
                .exchange(0, 1)
                .indication(0)
                .client(0x0421, Dialogue.header(0))
                .after(1)
                .exchange(1)
                .client(0x0422, Dialogue.header(2) + "0600")
                .ack(2)
                .after(60)
                .heartbeat()
                .after(9)
                .alive()
                .request(3)
                .after(0.9)
                .ack(3)
                .indication(1)
                .client(0x0421, Dialogue.header(1))
                .request(4)
                .disconnect()
                .after(5)
                .connect()
                .exchange(0, 1)
                .after(60)
                .heartbeat()
                .alive();
    }

    @ParameterizedTest
    @CsvSource({"10.0.0.1:50000, 10.0.0.2:3671", "127.0.0.1:50000, 127.0.0.1:40000"})
    void aSoundDialogueHasNoFindingWhereverTheCaptureStartsEndsOrLooks(String client, String server) {
        Dialogue dialogue = sound(new Dialogue(client, server));

        for (int first = 0; first < dialogue.length(); first++) {
            for (int end = first; end <= dialogue.length(); end++) {
                assertThat(dialogue.capturedBetween(first, end).findings())
                        .as("%d to %d", first, end)
                        .isEmpty();
            }
        }
        assertThat(dialogue.capturedIf((from, frame) -> from.equals(client)).findings())
                .isEmpty();
        assertThat(dialogue.capturedIf((from, frame) -> from.equals(server)).findings())
                .isEmpty();
        assertThat(dialogue.logged(at -> "").findings()).isEmpty();
        assertThat(dialogue.loggedByClient().findings()).isEmpty();
        assertThat(dialogue.logged(at -> String.format(Locale.ROOT, "%.3f ", at))
                        .findings())
                .isEmpty();
    }

    @Test
    void aCaptureFilteredDownToDataLacksNoAcks() {
        Dialogue dialogue = connected().exchange(0).indication(0).after(5).exchange(1);

        assertThat(dialogue.capturedIf((from, frame) -> frame.startsWith("06100420"))
                        .findings())
                .isEmpty();
    }

    @Test
    void theCounterWrapsAndAGapAtTheWrapShows() {
        assertThat(connected()
                        .exchange(IntStream.range(0, 600).toArray())
                        .captured()
                        .findings())
                .isEmpty();
        assertThat(new Dialogue().exchange(253, 254, 0).captured().findings()).containsExactly("sequence-gap 5");
    }

    @Test
    void aGapIsOneFindingWhetherTheSenderGoesOnOrBack() {
        Read back =
                connected().exchange(0).request(2).after(10).exchange(1, 2, 3).captured();

        assertThat(back.findings()).containsExactly("sequence-gap 5");
        assertThat(back.analysis().findings().get(0).message()).contains("is 2 where 1 is due", "1 request was");
        assertThat(connected().exchange(0, 3, 4).captured().findings()).containsExactly("sequence-gap 5");
        assertThat(connected().exchange(0, 3, 4).logged(at -> "").findings()).containsExactly("sequence-gap 5");
        assertThat(connected().exchange(0, 2, 1, 3).captured().findings()).containsExactly("sequence-gap 5");
    }

    @Test
    void aNewConnectionStartsAtZero() {
        assertThat(connected().exchange(1, 2).captured().findings()).containsExactly("sequence-gap 3");
        assertThat(connected().exchange(0, 1, 2, 3).request(0, 0).captured().findings())
                .containsExactly("sequence-gap 11");
    }

    @Test
    void aRequestThatOnlyTheCaptureLostIsNoGap() {
        assertThat(connected().exchange(0).ack(1).exchange(2).captured().findings())
                .isEmpty();
    }

    @Test
    void copiesFromAMirroredPortAreNoFinding() {
        assertThat(connected()
                        .request(0)
                        .request(0)
                        .ack(0)
                        .request(1)
                        .request(0)
                        .ack(0)
                        .ack(1)
                        .exchange(2)
                        .after(5)
                        .disconnect()
                        .captured()
                        .findings())
                .isEmpty();
    }

    @Test
    void newContentUnderTheOldCounterIsFound() {
        assertThat(connected()
                        .exchange(0)
                        .request(0, 0)
                        .ack(0)
                        .exchange(1)
                        .captured()
                        .findings())
                .containsExactly("sequence-reused 5");
    }

    @Test
    void anAckIsMissingOnceTheCaptureHasOutlastedItsLimit() {
        assertThat(connected().request(0).after(0.9).indication(0).captured().findings())
                .isEmpty();
        assertThat(connected().request(0).after(1.1).disconnect().captured().findings())
                .containsExactly("missing-ack 3");
        assertThat(connected()
                        .request(0)
                        .after(2)
                        .say("10.0.0.8:53", "10.0.0.9:53", "00")
                        .captured()
                        .findings())
                .containsExactly("missing-ack 3");
    }

    @Test
    void aRepeatOrALaterAckShowsThatOneIsMissing() {
        Read repeated = connected().request(0).after(1).exchange(0).captured();

        assertThat(repeated.findings()).containsExactly("missing-ack 3");
        assertThat(repeated.analysis().findings().get(0).related()).isEqualTo(4);
        assertThat(new Dialogue().exchange(5).request(6).exchange(7).captured().findings())
                .containsExactly("missing-ack 3");
        assertThat(connected().request(0).exchange(1).logged(at -> "").findings())
                .containsExactly("missing-ack 3");
    }

    @Test
    void directionsInALogShowWhoseAckIsMissing() {
        Dialogue dialogue = new Dialogue().exchange(4).request(5).exchange(6);

        assertThat(dialogue.loggedByClient().findings()).containsExactly("missing-ack 3");
        // The acknowledgements could be the client's own, for data that the log leaves out.
        assertThat(dialogue.logged(at -> "").findings()).isEmpty();
    }

    @Test
    void anAckFromAnotherPortCounts() {
        Dialogue dialogue = connected()
                .request(0)
                .say("10.0.0.2:3672", "10.0.0.1:50001", TestCapture.frame(0x0421, Dialogue.header(0)));

        assertThat(dialogue.after(5).disconnect().captured().findings()).isEmpty();
    }

    @Test
    void twoServersOnOneHostDoNotShareACounter() {
        Dialogue dialogue = new Dialogue();
        for (int i = 0; i < 3; i++) {
            dialogue.exchange(10 + i)
                    .say(
                            "10.0.0.1:50001",
                            "10.0.0.2:3672",
                            TestCapture.frame(0x0420, Dialogue.header(90 + i) + "1100bce000000504010081"));
        }

        assertThat(dialogue.captured().findings())
                .doesNotContain("sequence-gap 3", "sequence-gap 4", "sequence-gap 6", "sequence-gap 7");
    }

    @Test
    void aMalformedRequestIsOneFindingAndNeedsNoAck() {
        Read read = connected()
                .client(0x0420, Dialogue.header(0) + "1100bce0")
                .after(5)
                .exchange(0, 1)
                .captured();

        assertThat(read.findings()).containsExactly("bad-length 3");
    }

    @Test
    void eachAnswerHasItsLimit() {
        String read = Dialogue.header(0) + "fc000b01341001";

        assertThat(connected()
                        .request(0)
                        .after(1.2)
                        .ack(0)
                        .captured()
                        .analysis()
                        .findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.message())
                            .isEqualTo(
                                    "The TUNNELLING_ACK comes 1.201 s after its request, telegram 3. The limit is 1 s.");
                    assertThat(finding.telegram()).isEqualTo(4);
                });
        assertThat(connected()
                        .client(0x0310, read)
                        .after(9)
                        .server(0x0311, Dialogue.header(0))
                        .captured()
                        .findings())
                .isEmpty();
        assertThat(connected()
                        .client(0x0310, read)
                        .after(11)
                        .server(0x0311, Dialogue.header(0))
                        .captured()
                        .findings())
                .containsExactly("late-answer 4");
        assertThat(new Dialogue()
                        .askToConnect()
                        .after(11)
                        .grant()
                        .heartbeat()
                        .after(11)
                        .alive()
                        .captured()
                        .findings())
                .containsExactly("late-answer 2", "late-answer 4");
    }

    @Test
    void aRepeatedHeartbeatIsMissingItsFirstAnswerAndTheSecondIsNotLate() {
        assertThat(connected()
                        .heartbeat()
                        .after(10.1)
                        .heartbeat()
                        .after(1)
                        .alive()
                        .captured()
                        .findings())
                .containsExactly("missing-answer 3");
    }

    @Test
    void noTimeIsJudgedWithoutStampsPastTheirResolutionOrAcrossAStepBack() {
        Dialogue late = connected().after(0.5).request(0).after(1.2).ack(0);

        assertThat(late.logged(at -> String.format(Locale.ROOT, "10:00:%06.3f ", at))
                        .findings())
                .containsExactly("late-answer 4");
        assertThat(late.logged(at -> String.format(Locale.ROOT, "10:00:%02d ", (int) at))
                        .findings())
                .isEmpty();
        assertThat(late.logged(at -> "").findings()).isEmpty();
        assertThat(connected()
                        .after(50)
                        .request(0)
                        .after(-0.5)
                        .indication(0)
                        .client(0x0421, Dialogue.header(0))
                        .after(3)
                        .ack(0)
                        .captured()
                        .findings())
                .isEmpty();
    }

    @Test
    void tcpNeedsNoAcksAndNoCounter() {
        Read read = connected()
                .request(0)
                .after(5)
                .request(0, 0)
                .request(9)
                .after(5)
                .disconnect()
                .overTcp();

        assertThat(read.telegrams()).hasSize(7);
        assertThat(read.findings()).isEmpty();
    }

    @Test
    void aSecureWrapperIsShownAsSuchAndNotJudged() {
        Read read = new Dialogue().client(0x0950, "00".repeat(49)).captured();

        assertThat(Layer.KNXIP.dissect(read.telegrams().get(0).octets()).summary())
                .isEqualTo("SECURE_WRAPPER with an encrypted body of 49 octets");
        assertThat(read.notes()).contains("Secure wrappers");
        assertThat(read.findings()).isEmpty();
    }

    @Test
    void allFindingsAreCountedAndAFloodHidesNoOtherKind() {
        Analysis analysis = Read.of("0610020600090024\n".repeat(150) + "bc1012143de3008000c8c4\n")
                .analysis();

        assertThat(analysis.countsById()).isEqualTo(Map.of("bad-length", 150L, "bad-check-octet", 1L));
        assertThat(analysis.findings()).hasSize(101);
        assertThat(analysis.findings().get(0).field()).isEqualTo("header.total-length");
    }
}
