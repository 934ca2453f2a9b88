package dev.busproof.orchestrator.ingest;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.busproof.orchestrator.kafka.KafkaClients;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.Topics;
import dev.busproof.protocol.Verdict;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutageTest {
    private static final TopicPartition EVENTS = new TopicPartition(Topics.events(ScriptedAgent.LAB), 0);

    @Inject
    StatusIngest statuses;

    @Inject
    KafkaClients kafka;

    @Test
    void whatArrivesWhileTheDatabaseIsDownIsStoredOnceItIsBack() throws Exception {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(FIRST);
            Services.postgres().close();
            long firstUnstored = endOffset();
            try {
                run.runCase(FIRST, Verdict.PASS);
                assertThat(Client.problem(ADMIN.get("/runs"), 503)).contains("database");
                assertThat(given().get("/q/health/ready").statusCode()).isEqualTo(503);
                await().during(Duration.ofSeconds(2)).until(() -> committedOffset() <= firstUnstored);
            } finally {
                Services.startPostgres();
            }
            Client.eventually(() -> assertThat(ADMIN.get("/runs").statusCode()).isEqualTo(200));

            RunView stored = run.finish();
            assertThat(stored.counts().pass()).isEqualTo(1);
            assertThat(stored.lastTelegram()).isEqualTo(2);
            Client.eventually(() -> assertThat(committedOffset()).isGreaterThan(firstUnstored));
        }
    }

    @Test
    void aRunOutlastsAKafkaOutageLongerThanItsLeaseAndThenGetsItsCancel() {
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(FIRST);
            agent.awaitIngested();
            Services.kafka().process().kill();
            try {
                Client.eventually(() ->
                        assertThat(given().get("/q/health/ready").statusCode()).isEqualTo(503));
                ADMIN.cancel(run.id());
                Client.eventually(() -> assertThat(
                                Sql.run("select 1 from run where id = ? and lease_expires_at < now()", run.id()))
                        .isNotEmpty());
            } finally {
                Services.startKafka();
            }

            agent.awaitCommand(Command.CancelRun.class, run.id());
            run.end(Ending.CANCELLED);
            ADMIN.awaitState(run.id(), RunState.CANCELLED);
            Client.eventually(() -> assertThat(Sql.run("select id from outbox")).isEmpty());
        }
    }

    @Test
    void aStatusFromABacklogDoesNotMakeADeadAgentLookOnline() {
        Client.ensureLab(ScriptedAgent.LAB);
        var rig = new RigInfo(Client.unique("rig"), "", "", false, false, List.of(), Map.of(), Map.of());
        String catalog = ADMIN.get("/catalog").path("version");
        var status = new Event.AgentStatus("dead", Instant.now(), "test", catalog, false, List.of(rig), List.of());

        QuarkusTransaction.requiringNew()
                .run(() ->
                        statuses.store(ScriptedAgent.LAB, status, Instant.now().minusSeconds(60)));

        RunView run = ADMIN.queue(rig.name(), FIRST);
        assertThat(run.state()).isEqualTo(RunState.QUEUED);
        assertThat(run.reason()).contains("offline", "not reporting");
    }

    private long endOffset() throws Exception {
        return kafka.admin()
                .listOffsets(Map.of(EVENTS, OffsetSpec.latest()))
                .partitionResult(EVENTS)
                .get()
                .offset();
    }

    private long committedOffset() throws Exception {
        return kafka.admin()
                .listConsumerGroupOffsets(EventConsumer.GROUP)
                .partitionsToOffsetAndMetadata()
                .get()
                .get(EVENTS)
                .offset();
    }
}
