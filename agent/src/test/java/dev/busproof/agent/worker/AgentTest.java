package dev.busproof.agent.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.spool.Spool;
import dev.busproof.catalog.Catalog;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.HealthReport;
import dev.busproof.protocol.Phase;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Resumption;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.SequenceText;
import dev.busproof.protocol.Telegram;
import dev.busproof.protocol.Verdict;
import dev.busproof.protocol.Wire;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentTest {
    private static final String VERSION = Catalog.standard().version();
    private static final List<String> CASES = List.of("knxip/3.5.2", "knxip/3.5.1");
    private static final AtomicInteger AGENTS = new AtomicInteger();
    private static final Progress FINISHED = new Progress.RunEnded(Ending.FINISHED, "");
    private static TestLab lab;

    @TempDir
    Path state;

    private final String name = "agent-" + AGENTS.incrementAndGet();
    private final HeldRig left = new HeldRig("left");
    private final HeldRig right = new HeldRig("right");
    private Spool spool;
    private Agent agent;

    @BeforeAll
    static void startKafka(@TempDir Path folder) throws Exception {
        lab = new TestLab(folder);
    }

    @AfterAll
    static void stopKafka() {
        lab.close();
    }

    @AfterEach
    void stopAgent() {
        if (agent != null) {
            agent.close();
            spool.close();
            agent = null;
        }
    }

    @Test
    void reportsAWholeRunInOrderAndThenEmptiesItsSpool() throws Exception {
        right.released.countDown();
        startAgent();

        UUID run = send(start("right", CASES));
        List<Progress> events = lab.awaitEnd(run);

        assertThat(events.get(0)).isInstanceOfSatisfying(Progress.RunStarted.class, started -> {
            assertThat(started.rig().name()).isEqualTo("right");
            assertThat(started.parameters())
                    .isEqualTo(Catalog.standard().parameters().defaults().values());
        });
        assertThat(verdicts(events)).containsExactly(Verdict.PASS, Verdict.PASS);
        assertThat(events).endsWith(FINISHED);
        assertEachCheckFollowsItsTelegram(events);
        lab.awaitThat(() -> spool.undelivered().isEmpty());
        assertThat(state.resolve("spool")).isEmptyDirectory();
    }

    @Test
    void runsRigsSideBySideButOneRunOnEach() throws Exception {
        right.released.countDown();
        startAgent();
        UUID slow = heldRun();

        assertThat(lab.awaitEnd(send(start("right", CASES)))).endsWith(FINISHED);
        assertRefused(start("left", CASES), "The rig left is busy with run " + slow);
        assertThat(lab.statusesOf(name)).anyMatch(status -> status.activeRuns().contains(slow));

        left.released.countDown();
        assertThat(lab.awaitEnd(slow)).endsWith(FINISHED);
        assertThat(lab.awaitEnd(send(start("left", CASES)))).endsWith(FINISHED);
    }

    @Test
    void refusesWhatItCannotRunExactlyAndSaysWhy() throws Exception {
        startAgent();

        assertRefused(start("left", "0000", CASES, Map.of()), "needs catalog 0000, but the agent has " + VERSION);
        assertRefused(start("left", VERSION, CASES, Map.of("colour", "red")), "no parameter 'colour'");
        assertRefused(start("left", VERSION, CASES, Map.of("x".repeat(40_000), "")), "no parameter 'xxx");
        assertRefused(start("left", List.of("knxip/3.5")), "no case knxip/3.5");
        assertRefused(start("left", List.of()), "at least one case");
        assertRefused(start("middle", CASES), "no rig middle");
        assertThat(left.opened).hasValue(0);
    }

    @Test
    void aCancelledCaseIsCleanedUpAndTheRestAreNotRun() throws Exception {
        startAgent();
        UUID run = heldRun();

        send(new Command.CancelRun(name, run, 1));
        List<Progress> events = lab.awaitEnd(run);

        assertThat(verdicts(events)).containsExactly(Verdict.NOT_RUN, Verdict.NOT_RUN);
        assertThat(only(Progress.StepStarted.class, events)).anyMatch(step -> step.phase() == Phase.CLEAN_UP);
        assertThat(events).endsWith(new Progress.RunEnded(Ending.CANCELLED, ""));
    }

    @Test
    void aStartThatWasCancelledWhileTheAgentWasAwayNeverTouchesTheRig() throws Exception {
        UUID run = send(start("left", CASES));
        for (int i = 0; i < 3; i++) {
            lab.sendRaw(new byte[600_000]);
        }
        send(new Command.CancelRun(name, run, 1));
        startAgent();

        assertThat(only(Progress.RunEnded.class, lab.awaitEnd(run)))
                .extracting(Progress.RunEnded::ending)
                .containsExactly(Ending.CANCELLED);
        assertThat(left.opened).hasValue(0);
    }

    @Test
    void aRepeatedStartIsIgnoredDuringTheRunAfterItAndAfterARestart() throws Exception {
        right.released.countDown();
        startAgent();
        Command.OfRun start = start("left", CASES);
        send(start);
        awaitLatch(left.held);
        send(start);
        lab.awaitEnd(send(start("right", CASES)));
        left.released.countDown();
        int count = lab.awaitEnd(start.run()).size();
        send(start);
        lab.awaitEnd(send(start("right", CASES)));
        stopAgent();

        startAgent();
        send(start);
        lab.awaitEnd(send(start("right", CASES)));

        assertThat(left.opened).hasValue(1);
        assertThat(lab.eventsOf(start.run())).hasSize(count);
    }

    @Test
    void garbageNewerVersionsAndOtherAgentsCommandsBlockNothing() throws Exception {
        right.released.countDown();
        startAgent();
        String valid = new String(Wire.write(start("left", CASES)), UTF_8);

        lab.sendRaw(null);
        for (String message : List.of(
                "",
                "null",
                "[".repeat(5000),
                valid.replace("\"version\":1", "\"version\":2"),
                valid.replace("start-run", "pause-run"),
                valid.replace("\"attempt\":1", "\"attempt\":-1"),
                valid.replace(name, "somebody-else"))) {
            lab.sendRaw(message.getBytes(UTF_8));
        }

        assertThat(lab.awaitEnd(send(start("right", CASES)))).endsWith(FINISHED);
        assertThat(left.opened).hasValue(0);
        try (Stream<Path> refused = Files.list(state.resolve("refused"))) {
            assertThat(refused.toList())
                    .map(Files::readString)
                    .contains("null", valid.replace("start-run", "pause-run"));
        }
    }

    @Test
    void aHealthCheckIsDoneOnceAndNeverOnARigThatHasARun() throws Exception {
        right.released.countDown();
        startAgent();
        UUID run = heldRun();
        var check = new Command.CheckRig(name, UUID.randomUUID(), "right");

        lab.send(new Command.CheckRig(name, UUID.randomUUID(), "left"));
        lab.send(check);
        lab.send(check);

        var healthy = List.of(new HealthReport("right", check.check(), null));
        lab.awaitThat(() -> lab.statusesOf(name).stream().anyMatch(status -> healthy.equals(status.health())));
        lab.send(new Command.CancelRun(name, run, 1));
        lab.awaitEnd(run);
        assertThat(left.opened).hasValue(1);
        assertThat(right.opened).hasValue(1);
    }

    @Test
    void triesTheSequencesThatACommandBringsAndKeepsNoneOfThem() throws Exception {
        String text = """
                clause: crossing
                title: A group frame crosses
                prepare: {address: 15.15.0, groups: pass}
                steps:
                  - name: Hop count 6 leaves as 5
                    do:
                      - send: {line: main, frame: "BC AFFE 4000 E1 00 81"}
                      - expect: {line: sub, frame: "BC AFFE 4000 D1 00 81"}
                """;
        startAgent();

        List<Progress> events = lab.awaitEnd(send(tryOf(text)));

        assertThat(verdicts(events)).containsExactly(Verdict.PASS);
        assertThat(only(Progress.RunStarted.class, events))
                .singleElement()
                .matches(started -> started.rig().simulated());
        assertThat(lab.statusesOf(name).get(0).virtualDevices())
                .extracting(RigInfo::name)
                .contains("virtual coupler");
        assertThat(verdicts(lab.awaitEnd(send(tryOf(text.replace("D1", "E1"))))))
                .containsExactly(Verdict.FAIL);
        assertRefused(tryOf(text.replace("expect", "expcet")), "mine.yaml:8: ");
        assertRefused(start("virtual coupler", List.of("own/crossing")), "no case own/crossing");
    }

    @Test
    void aRunIsNotResumedOnAnotherDevice() throws Exception {
        startAgent();
        var elsewhere = new Resumption("192.0.2.7:3671", 12);

        assertRefused(
                new Command.StartRun(
                        name, UUID.randomUUID(), 2, "left", VERSION, CASES, Map.of(), Map.of(), 7, elsewhere, null),
                "began on 192.0.2.7:3671");
        assertThat(left.opened).hasValue(0);
    }

    @Test
    void stoppingInterruptsTheRunAfterItsCleanUpAndSaysGoodbye() throws Exception {
        startAgent();
        UUID run = heldRun();

        stopAgent();
        List<Progress> events = lab.awaitEnd(run);

        assertThat(only(Progress.StepStarted.class, events)).anyMatch(step -> step.phase() == Phase.CLEAN_UP);
        assertThat(events).endsWith(new Progress.RunEnded(Ending.INTERRUPTED, "The agent was stopped."));
        lab.awaitThat(() -> lab.statusesOf(name).stream().anyMatch(AgentTest::isGoodbye));
    }

    @Test
    void withoutKafkaTheRunGoesOnToItsEndAndTheAgentCatchesUp() throws Exception {
        startAgent();
        List<String> all = Catalog.standard().select("knxip", List.of("3")).stream()
                .map(testCase -> testCase.id().toString())
                .toList();
        UUID run = send(start("left", all));
        awaitLatch(left.held);

        lab.killKafka();
        try {
            left.released.countDown();
            awaitLatch(left.closed);
            assertThat(spool.undelivered()).hasSize(1);
        } finally {
            lab.startKafkaAgain();
        }

        List<Progress> events = lab.awaitEnd(run);
        assertThat(verdicts(events)).hasSameSizeAs(all).doesNotContain(Verdict.ERROR, Verdict.NOT_RUN);
        assertEachCheckFollowsItsTelegram(events);
        assertThat(lab.awaitEnd(send(start("left", CASES)))).endsWith(FINISHED);
    }

    @Test
    void takesANewConnectionWhenTheOldOneIsRefused() throws Exception {
        right.released.countDown();
        KafkaConnection good = lab.connection();
        startAgent(new KafkaConnection(
                good.bootstrapServers(), good.securityProtocol(), good.saslMechanism(), good.user(), "out\"dated"));

        assertThat(lab.awaitEnd(send(start("right", CASES)))).endsWith(FINISHED);
    }

    @Test
    void withoutASpoolTheRigIsNotTouchedAndTheReasonGetsOut() throws Exception {
        startAgent();
        Files.delete(state.resolve("spool"));

        List<Progress> events = lab.awaitEnd(send(start("left", CASES)));

        assertThat(only(Progress.RunEnded.class, events)).singleElement().satisfies(end -> {
            assertThat(end.ending()).isEqualTo(Ending.INTERRUPTED);
            assertThat(end.reason()).contains("spool cannot be written");
        });
        assertThat(left.opened).hasValue(0);
    }

    private void startAgent() {
        startAgent(lab.connection());
    }

    private void startAgent(KafkaConnection first) {
        spool = Spool.open(state, TestLab.ID, name);
        agent = Agent.start(
                new AgentName(TestLab.ID, name),
                new Rigs(List.of(left, right)).withVirtualDevices(),
                spool,
                first,
                () -> Optional.of(lab.connection()));
    }

    private UUID heldRun() throws Exception {
        UUID run = send(start("left", CASES));
        awaitLatch(left.held);
        return run;
    }

    private Command.OfRun start(String rig, List<String> cases) {
        return start(rig, VERSION, cases, Map.of());
    }

    private Command.OfRun start(String rig, String version, List<String> cases, Map<String, String> parameters) {
        return new Command.StartRun(name, UUID.randomUUID(), 1, rig, version, cases, parameters, Map.of(), 7);
    }

    private Command.OfRun tryOf(String text) {
        return new Command.StartRun(
                name,
                UUID.randomUUID(),
                1,
                "virtual coupler",
                VERSION,
                List.of("own/crossing"),
                Map.of(),
                Map.of(),
                7,
                null,
                null,
                List.of(new SequenceText("mine.yaml", text)));
    }

    private static UUID send(Command.OfRun command) throws Exception {
        lab.send(command);
        return command.run();
    }

    private static void awaitLatch(CountDownLatch latch) throws InterruptedException {
        assertThat(latch.await(TestLab.LIMIT.toSeconds(), TimeUnit.SECONDS)).isTrue();
    }

    private static boolean isGoodbye(Event.AgentStatus status) {
        return status.stopping() && status.activeRuns().isEmpty();
    }

    private static void assertRefused(Command.OfRun start, String words) throws Exception {
        assertThat(lab.awaitEnd(send(start))).singleElement().isInstanceOfSatisfying(Progress.RunEnded.class, end -> {
            assertThat(end.ending()).isEqualTo(Ending.INTERRUPTED);
            assertThat(end.reason()).contains(words).hasSizeLessThan(2100);
        });
    }

    private static void assertEachCheckFollowsItsTelegram(List<Progress> events) {
        long last = 0;
        for (Progress event : events) {
            if (event instanceof Progress.Telegrams batch) {
                for (Telegram telegram : batch.telegrams()) {
                    assertThat(telegram.number()).isEqualTo(++last);
                }
            } else if (event instanceof Progress.StepEnded step) {
                long seen = last;
                assertThat(step.checks()).allMatch(check -> check.telegram() == null || check.telegram() <= seen);
            }
        }
        assertThat(last).isPositive();
    }

    private static List<Verdict> verdicts(List<Progress> events) {
        return only(Progress.CaseEnded.class, events).stream()
                .map(Progress.CaseEnded::verdict)
                .toList();
    }

    private static <T> List<T> only(Class<T> type, List<Progress> events) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
