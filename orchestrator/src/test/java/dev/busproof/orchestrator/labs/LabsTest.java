package dev.busproof.orchestrator.labs;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.orchestrator.kafka.KafkaClients;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Topics;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LabsTest {
    @Inject
    LabReconciler reconciler;

    @Inject
    KafkaClients kafka;

    @Test
    void aLabIsCreatedOnceAndItsIdIsChecked() {
        var request = Map.of("id", "once", "name", "Prüflabor <Süd>");

        assertThat(Client.body(ADMIN.post("/labs", request), 201, LabView.class).name())
                .isEqualTo("Prüflabor <Süd>");
        assertThat(problem(ADMIN.post("/labs", request), 409)).contains("exists already");
        assertThat(problem(ADMIN.post("/labs", Map.of("id", "a.b", "name", "x")), 400))
                .contains("lower-case letters");
        assertThat(ADMIN.get("/labs", LabList.class).items())
                .extracting(LabView::id)
                .containsOnlyOnce("once");
    }

    @Test
    void aLabsKafkaUserReachesOnlyWhatItsAgentsNeed() throws Exception {
        Client.ensureLab("south");
        Properties login = ScriptedAgent.loginOf("north");

        for (String topic : List.of(Topics.events("south"), Topics.commands("north"))) {
            try (var producer = new KafkaProducer<>(login, new StringSerializer(), new StringSerializer())) {
                assertThatThrownBy(() ->
                                producer.send(new ProducerRecord<>(topic, "x")).get())
                        .hasCauseInstanceOf(TopicAuthorizationException.class);
            }
        }
        try (Admin client = Admin.create(login)) {
            assertThat(client.listTopics().names().get())
                    .containsExactlyInAnyOrder(Topics.commands("north"), Topics.events("north"));
            assertThatThrownBy(() -> client.listConsumerGroupOffsets(Topics.agentGroup("south", "agent"))
                            .all()
                            .get())
                    .hasCauseInstanceOf(GroupAuthorizationException.class);
        }
    }

    @Test
    void theDatabaseDoesNotHoldTheKafkaPassword() throws SQLException {
        Client.ensureLab("north");
        String password =
                ADMIN.get("/labs/north/kafka-connection", KafkaConnection.class).password();

        assertThat(Sql.run("select lab::text from lab where id = 'north'"))
                .singleElement()
                .asString()
                .doesNotContain(password);
    }

    @Test
    void whatKafkaLostIsProvisionedAgain() throws Exception {
        ScriptedAgent.loginOf("restored");
        Admin admin = kafka.admin();
        admin.deleteTopics(List.of(Topics.commands("restored"))).all().get();
        admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(
                        "lab-restored", new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096), "another")))
                .all()
                .get();

        reconciler.reconcile();

        try (var agent = ScriptedAgent.online("restored", "rig")) {
            assertThat(agent.run(ScriptedRun.FIRST).command().rig()).isEqualTo("rig");
        }
    }
}
