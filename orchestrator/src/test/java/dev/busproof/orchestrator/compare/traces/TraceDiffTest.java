package dev.busproof.orchestrator.compare.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.catalog.Catalog;
import dev.busproof.codec.Octets;
import dev.busproof.orchestrator.compare.traces.TraceComparison.FieldDifference;
import dev.busproof.orchestrator.compare.traces.TraceComparison.TelegramDifference;
import dev.busproof.orchestrator.compare.traces.TraceComparison.TracePlace;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import dev.busproof.protocol.Direction;
import dev.busproof.virtual.ReferenceDevice;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** On traces that the cases really leave on the simulated router. */
class TraceDiffTest {
    private static final String HEARTBEAT = "knxip/3.5.2";
    private static final String TO_BUS = "knxip/5.2.1";
    private static final String FROM_BUS = "knxip/5.2.2";
    private static final List<String> SAMPLE =
            List.of("3.1", "3.2", "3.5", "4.2.1", "5.1", "5.2", "6.1", "7.1", "7.4.5");

    @Test
    void aCaseAloneIsLikeTheSameWithinASuiteAndWithAnotherSeed() {
        Recorded.run(SAMPLE, 1)
                .forEach((id, inSuite) -> assertThat(
                                inSuite.comparedWith(Recorded.of(id, 2)).differences())
                        .as(id)
                        .isEmpty());
    }

    @Test
    @EnabledIfSystemProperty(
            named = "slow",
            matches = "true",
            disabledReason = "It runs every case with every fault that it catches.")
    void inTheWholeSuiteChanceMakesNoDifferenceAndEachCaughtFaultDoes() {
        Recorded.run(List.of(), 1).forEach((id, inSuite) -> {
            assertThat(inSuite.comparedWith(Recorded.of(id, 2)).differences())
                    .as(id)
                    .isEmpty();
            for (var fault :
                    Catalog.standard().outline(inSuite.result().caseId()).faults()) {
                assertThat(inSuite.comparedWith(Recorded.of(id, 3, fault.id())).differences())
                        .as("%s with %s", id, fault.id())
                        .isNotEmpty();
            }
        });
    }

    @Test
    void theExactComparisonShowsWhatTheTolerantOneIgnores() {
        Recorded later = Recorded.run(List.of("3.5"), 1).get(HEARTBEAT);
        Recorded alone = Recorded.of(HEARTBEAT, 1);

        assertThat(later.comparedWith(alone).ignored()).contains(Allowance.CHANNELS, Allowance.ENDPOINTS);
        TraceComparison exact = new TraceDiff(later.trace(), alone.trace(), true).describe();
        assertThat(exact.ignored()).isEmpty();
        assertThat(exact.differences().get(0).fields())
                .extracting(FieldDifference::name)
                .containsExactly("From", "Port");
        assertThat(new TraceDiff(alone.trace(), Recorded.of(HEARTBEAT, 2).trace(), true).differs())
                .isFalse();
    }

    @Test
    void onTheAirFrameNumbersMakeNoDifferenceAndAnAnswerDoes() {
        ReferenceDevice device = ReferenceDevice.RF_READY;
        String id = "rf/3.6.2";
        Recorded later = Recorded.run(device, "rf", List.of("3.5.3", id), 1).get(id);
        TraceComparison same =
                later.comparedWith(Recorded.run(device, "rf", List.of(id), 2).get(id));
        Recorded faulty = Recorded.run(device, "rf", List.of(id), 2, "unknown-descriptor-gives-mask")
                .get(id);

        assertThat(same.differences()).isEmpty();
        assertThat(same.ignored()).contains(Allowance.RADIO);
        assertThat(later.comparedWith(faulty).differences()).isNotEmpty();
    }

    @Test
    void aWrongFieldIsFoundBehindAllThatIsIgnored() {
        Recorded sound = Recorded.run(List.of("5.1", "5.2.1"), 1).get(TO_BUS);
        Recorded faulty = Recorded.of(TO_BUS, 2, "source-not-inserted");

        TelegramDifference first = sound.comparedWith(faulty).differences().get(0);

        assertThat(first.fields())
                .extracting(FieldDifference::name, field -> field.right().value(), FieldDifference::ignored)
                .containsExactly(tuple("Source", "0.0.0", null));
    }

    @Test
    void aMissingAnswerComesBeforeWhatTheTesterDidAboutIt() {
        Recorded sound = Recorded.of(TO_BUS, 1);
        Recorded faulty = Recorded.of(TO_BUS, 2, "confirmation-omitted");

        TelegramDifference first = sound.comparedWith(faulty).differences().get(0);

        assertThat(Opened.of(sound.telegram(first.left().telegram())).value("Message code"))
                .contains("L_Data.con");
        assertThat(first.right().telegram()).isNull();
        assertThat(faulty.comparedWith(sound).differences().get(0))
                .extracting(TelegramDifference::left, TelegramDifference::right)
                .containsExactly(first.right(), first.left());
    }

    @Test
    void anotherLabsAddressesAreIgnored() {
        Recorded here = Recorded.of(TO_BUS, 1);
        // The network 192.0.2.x becomes 198.51.100.x, and the line 1.1.x becomes 3.4.x for tunnel and interface.
        Recorded there = here.with(here.telegrams().stream()
                .map(telegram -> copy(
                        telegram,
                        telegram.number(),
                        moved(telegram.source()),
                        moved(telegram.destination()),
                        telegram.octets()
                                .toString()
                                .replace("C0 00 02", "C6 33 64")
                                .replace("11 F1", "34 F1")
                                .replace("11 02", "34 02")))
                .toList());

        assertThat(here.comparedWith(there).differences()).isEmpty();
        assertThat(new TraceDiff(here.trace(), there.trace(), true).differs()).isTrue();
    }

    @Test
    void strangersAreLeftOutEvenWhereTheyUseUpATunnelsSequenceNumbers() {
        Recorded quiet = Recorded.of(FROM_BUS, 1);
        StoredTelegram request = first(quiet, "TUNNELLING_REQUEST", Direction.RECEIVED);
        StoredTelegram ack = first(quiet, "TUNNELLING_ACK", Direction.SENT);
        String foreign = "29 00 BC E0 77 07 7F 7F 01 00 81";
        List<StoredTelegram> busy = new ArrayList<>();
        for (StoredTelegram telegram : quiet.telegrams()) {
            Opened opened = Opened.of(telegram);
            Octets octets = telegram.octets();
            if (telegram.equals(request)) {
                busy.add(copy(request, 1001, "192.0.2.99:3671", request.destination(), "06 10 05 30 00 11 " + foreign));
                busy.add(copy(
                        request,
                        1002,
                        request.source(),
                        request.destination(),
                        "06 10 04 20 00 15 " + octets.slice(6, 10) + " " + foreign));
                busy.add(copy(
                        ack, 1003, ack.source(), ack.destination(), ack.octets().toString()));
            }
            if (opened.is(opened.sent() ? "TUNNELLING_ACK" : "TUNNELLING_REQUEST")) {
                octets = octets.with(8, octets.u8(8) + 1);
            }
            busy.add(copy(telegram, telegram.number(), telegram.source(), telegram.destination(), octets.toString()));
        }

        TraceComparison comparison = quiet.comparedWith(quiet.with(busy));

        assertThat(comparison.differences()).isEmpty();
        assertThat(comparison.right().leftOut() - comparison.left().leftOut()).isEqualTo(3);
        assertThat(comparison.ignored()).contains(Allowance.OTHER_TRAFFIC);
    }

    @Test
    void aTelegramOnWhichACheckFailedIsNeverAlike() {
        Recorded sound = Recorded.of(HEARTBEAT, 1);
        long answer =
                first(sound, "CONNECTIONSTATE_RESPONSE", Direction.RECEIVED).number();
        var late = new CaseTrace(sound.telegrams(), Set.of(answer), Set.of(answer), 1);

        assertThat(new TraceDiff(sound.trace(), late, false).describe().differences())
                .containsExactly(
                        new TelegramDifference(new TracePlace(answer, null), new TracePlace(answer, null), List.of()));
    }

    @Test
    void anEndlessTraceIsCutAndSaysSo() {
        StoredTelegram model = new StoredTelegram(
                0, Instant.EPOCH, HEARTBEAT, 1, "bus", Direction.RECEIVED, "newer", null, null, Octets.of(1));
        Iterable<StoredTelegram> endless = () -> LongStream.iterate(1, number -> number + 1)
                .mapToObj(number -> copy(model, number, null, null, "01"))
                .iterator();

        TraceComparison comparison = new TraceDiff(
                        CaseTrace.of(endless, List.of(), 1), CaseTrace.of(List.of(), List.of(), 1), false)
                .describe();

        assertThat(comparison.left()).isEqualTo(new TraceComparison.TraceSide(TraceDiff.MOST_TELEGRAMS, 0, true));
        assertThat(comparison.more()).isTrue();
    }

    private static StoredTelegram first(Recorded recorded, String service, Direction direction) {
        return recorded.telegrams().stream()
                .filter(telegram ->
                        telegram.direction() == direction && Opened.of(telegram).is(service))
                .findFirst()
                .orElseThrow();
    }

    private static String moved(String endpoint) {
        return endpoint == null ? null : endpoint.replace("192.0.2.", "198.51.100.");
    }

    private static StoredTelegram copy(
            StoredTelegram model, long number, String source, String destination, String octets) {
        return new StoredTelegram(
                number,
                model.at(),
                model.caseId(),
                model.step(),
                model.port(),
                model.direction(),
                model.layer(),
                source,
                destination,
                Octets.fromHex(octets));
    }
}
