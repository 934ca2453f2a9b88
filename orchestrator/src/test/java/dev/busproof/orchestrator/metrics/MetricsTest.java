package dev.busproof.orchestrator.metrics;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.eventually;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Sql;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MetricsTest {
    private static final String LAB = "measured";
    private static final String OF_LAB = "{lab=\"" + LAB + "\"}";

    @Test
    void theFiguresFollowALabAndShowItToNoOther() throws SQLException {
        try (var agent = ScriptedAgent.online(LAB, "bench")) {
            Client engineer = Client.engineerOf(LAB);
            String agentUp = "busproof_agent_up{agent=\"" + agent.name() + "\",lab=\"" + LAB + "\"}";
            ScriptedRun run = agent.run(FIRST);
            UUID waiting = ADMIN.queue(LAB + "/bench", FIRST).id();
            Sql.run("update run set queued_at = now() - interval '1 hour' where id = ?", waiting);

            assertThat(engineer.get("/metrics").contentType()).contains("text/plain", "0.0.4");
            assertThat(scrape(engineer))
                    .containsEntry("busproof_runs_queued" + OF_LAB, 1.0)
                    .containsEntry("busproof_runs_running" + OF_LAB, 1.0)
                    .containsEntry("busproof_rigs{lab=\"" + LAB + "\",state=\"running\"}", 1.0)
                    .containsEntry("busproof_rigs{lab=\"" + LAB + "\",state=\"needs-attention\"}", 0.0)
                    .containsEntry(agentUp, 1.0)
                    .containsEntry("busproof_kafka_up", 1.0)
                    .hasEntrySatisfying(
                            "busproof_queue_longest_wait_seconds" + OF_LAB,
                            seconds -> assertThat(seconds).isBetween(3600.0, 4000.0));
            assertThat(scrape(ADMIN)).containsKey(agentUp);
            assertThat(scrape(Client.engineerOf("south")).keySet())
                    .contains("busproof_runs_queued{lab=\"south\"}")
                    .allMatch(series -> series.contains("lab=\"south\"") || series.equals("busproof_kafka_up"));

            lagRisesWhileIngestIsHeldUp(run, engineer);

            ADMIN.cancel(waiting);
            run.finish();
            agent.stop();
            eventually(() -> assertThat(scrape(engineer))
                    .containsEntry("busproof_ingest_lag_messages" + OF_LAB, 0.0)
                    .containsEntry("busproof_runs_queued" + OF_LAB, 0.0)
                    .containsEntry("busproof_queue_longest_wait_seconds" + OF_LAB, 0.0)
                    .containsEntry(agentUp, 0.0));
        }
    }

    private static void lagRisesWhileIngestIsHeldUp(ScriptedRun run, Client engineer) throws SQLException {
        try (Connection holder = Services.postgres().connect();
                Statement statement = holder.createStatement()) {
            holder.setAutoCommit(false);
            statement.execute("lock table telegram in share mode");
            run.startCase(FIRST);
            for (int i = 0; i < 20; i++) {
                run.telegrams(1);
            }
            assertThat(scrape(engineer).get("busproof_ingest_lag_messages" + OF_LAB))
                    .isGreaterThanOrEqualTo(20);
        }
    }

    private static Map<String, Double> scrape(Client client) {
        return client.get("/metrics")
                .then()
                .statusCode(200)
                .extract()
                .asString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" "))
                .collect(Collectors.toMap(sample -> sample[0], sample -> Double.valueOf(sample[1])));
    }
}
