package dev.busproof.orchestrator.live;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunCaseList;
import dev.busproof.orchestrator.runs.view.RunCaseView;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Watcher;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LiveTest {
    private ScriptedAgent agent;
    private ScriptedRun run;

    @BeforeEach
    void startRun() {
        agent = ScriptedAgent.online();
        run = agent.run(FIRST, SECOND);
    }

    @AfterEach
    void stopAgent() {
        agent.close();
    }

    @Test
    void aViewerEndsUpWithWhatTheRoutesGive() {
        try (var watcher = Watcher.open(ADMIN, run.id(), "")) {
            Client.eventually(() -> assertThat(watcher.all(LiveCaughtUp.class)).isNotEmpty());
            run.runCase(FIRST, Verdict.FAIL);
            Client.eventually(() -> assertThat(watcher.telegramNumbers()).containsExactly(1L, 2L));
            RunView finished = run.finish();
            watcher.awaitState(RunState.FINISHED);

            Map<String, RunCaseView> cases = new LinkedHashMap<>();
            watcher.all(LiveCases.class)
                    .forEach(message -> message.cases().forEach(view -> cases.put(view.caseId(), view)));
            assertThat(cases.values())
                    .containsExactlyElementsOf(ADMIN.get("/runs/" + run.id() + "/cases", RunCaseList.class)
                            .items());
            assertThat(watcher.all(LiveRun.class))
                    .last()
                    .extracting(LiveRun::run)
                    .isEqualTo(finished);
            assertThat(watcher.all(LiveCaughtUp.class)).hasSize(1);
        }
    }

    @Test
    void aDroppedSocketLosesAndDoublesNothing() {
        List<Long> seen = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            run.telegrams(700);
            try (var watcher = Watcher.open(ADMIN, run.id(), "?after=" + seen.size())) {
                Client.eventually(() -> assertThat(watcher.telegramNumbers()).isNotEmpty());
                seen.addAll(watcher.telegramNumbers().stream().limit(333).toList());
            }
        }
        run.sendAllAgain();
        run.finish();
        try (var watcher = Watcher.open(ADMIN, run.id(), "?after=" + seen.size())) {
            Client.eventually(() -> assertThat(watcher.all(LiveCaughtUp.class)).isNotEmpty());
            seen.addAll(watcher.telegramNumbers());
        }

        assertThat(seen).isEqualTo(numbersUpTo(2800));
    }

    @Test
    void viewersThatStopReadingHoldUpNobodyAndMissNothing() {
        List<Watcher> stalled = Stream.generate(() -> Watcher.notReading(ADMIN, run.id(), ""))
                .limit(5)
                .toList();
        try (var watcher = Watcher.open(ADMIN, run.id(), "")) {
            // More than the sockets' buffers take, for more viewers than there are threads.
            for (int i = 0; i < 16; i++) {
                run.telegrams(10, "unknown", "00".repeat(40_000));
            }
            run.finish();
            Client.eventually(() -> assertThat(watcher.telegramNumbers()).isEqualTo(numbersUpTo(160)));

            stalled.get(0).read();
            Client.eventually(() -> assertThat(stalled.get(0).telegramNumbers()).isEqualTo(numbersUpTo(160)));
        } finally {
            stalled.forEach(Watcher::close);
        }
    }

    @Test
    void signingOutClosesTheSocket() {
        Client browser = Client.signedIn("admin", Services.ADMIN_PASSWORD);
        try (var watcher = Watcher.open(browser, run.id(), "")) {
            browser.delete("/session");

            assertThat(watcher.awaitClose()).isEqualTo(4401);
        }
    }

    @Test
    void aBadCursorOrIdClosesTheSocketWithItsCode() {
        try (var badCursor = Watcher.open(ADMIN, run.id(), "?after=x");
                var badId = Watcher.open(ADMIN, "17", "")) {
            assertThat(badCursor.awaitClose()).isEqualTo(4400);
            assertThat(badId.awaitClose()).isEqualTo(4404);
        }
    }

    private static List<Long> numbersUpTo(long last) {
        return LongStream.rangeClosed(1, last).boxed().toList();
    }
}
