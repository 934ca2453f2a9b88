package dev.busproof.orchestrator.agents;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.ANONYMOUS;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.eventually;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.orchestrator.accounts.Secrets;
import dev.busproof.orchestrator.labs.AgentLogins;
import dev.busproof.orchestrator.labs.KafkaConnection;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.Topics;
import dev.busproof.protocol.Wire;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EnrolmentTest {
    private static final String LAB = "enrolling";

    @Inject
    AgentReconciler reconciler;

    @Inject
    AgentLogins logins;

    private record Enrolled(IssuedCode code, String secret, KafkaConnection login) {
        Properties properties() {
            return Services.kafka().clientProperties(login.user(), login.password());
        }

        KafkaProducer<String, byte[]> producer() {
            return new KafkaProducer<>(properties(), new StringSerializer(), new ByteArraySerializer());
        }

        void report(KafkaProducer<String, byte[]> producer) throws Exception {
            var rig = new RigInfo("rig-of-" + code.name(), "", "", true, false, List.of(), Map.of(), Map.of());
            var status =
                    new Event.AgentStatus(code.name(), Instant.now(), "test", "none", false, List.of(rig), List.of());
            producer.send(new ProducerRecord<>(Topics.events(LAB), Wire.write(status)))
                    .get();
        }

        /** The broker takes a moment to learn of a new user and its ACLs. */
        void awaitAccepted() {
            eventually(() -> assertThatCode(() -> {
                        try (var producer = producer()) {
                            report(producer);
                        }
                    })
                    .doesNotThrowAnyException());
        }
    }

    @Test
    void aCodeServesOneAgentWhichMayAskTwice() throws SQLException {
        IssuedCode code = newCode(Client.unique("pc"));
        String secret = Secrets.generate();
        assertThat(stateOf(code)).isEqualTo(AgentState.WAITING);

        EnrolmentView first =
                body(enrol(code.code().toLowerCase(Locale.ROOT).replace('-', ' '), secret), 200, EnrolmentView.class);

        assertThat(first)
                .isEqualTo(new EnrolmentView(LAB, code.name()))
                .isEqualTo(body(enrol(code.code(), secret), 200, EnrolmentView.class));
        assertThat(problem(enrol(code.code(), Secrets.generate()), 403)).contains("used already");
        assertThat(problem(ADMIN.post("/agents", new AgentRequest(code.name(), LAB)), 409))
                .contains("enrolled already");
        assertThat(Sql.run("select agent::text from agent where id = ?", code.id()))
                .singleElement()
                .asString()
                .doesNotContain(
                        secret,
                        code.code(),
                        body(connection(secret), 200, KafkaConnection.class).password());
        problem(Client.withToken(secret).get("/rigs"), 401);
    }

    @Test
    void aCodeEndsWithTimeWithTheNextOneOrByRevoking() throws SQLException {
        IssuedCode first = newCode(Client.unique("pc"));
        IssuedCode second = newCode(first.name());
        assertThat(problem(enrol(first.code(), Secrets.generate()), 403)).contains("replaced");

        Sql.run("update agent set code_expires_at = now() where id = ?", second.id());
        assertThat(stateOf(second)).isEqualTo(AgentState.EXPIRED);
        assertThat(problem(enrol(second.code(), Secrets.generate()), 403)).contains("expired");

        IssuedCode third = newCode(first.name());
        ADMIN.delete("/agents/" + third.id());
        assertThat(problem(enrol(third.code(), Secrets.generate()), 403)).contains("revoked");
    }

    @Test
    void anAgentReachesOnlyItsLabsTopicsAndItsOwnGroup() throws Exception {
        Client.ensureLab("south");
        Enrolled agent = enrolled(Client.unique("pc"));

        try (Admin client = Admin.create(agent.properties())) {
            eventually(() -> assertThat(client.listTopics().names().get())
                    .containsExactlyInAnyOrder(Topics.commands(LAB), Topics.events(LAB)));
            assertThat(client.listConsumerGroupOffsets(
                                    Topics.agentGroup(LAB, agent.code().name()))
                            .all()
                            .get())
                    .hasSize(1);
            assertThatThrownBy(() -> client.listConsumerGroupOffsets(Topics.agentGroup(LAB, "neighbour"))
                            .all()
                            .get())
                    .hasCauseInstanceOf(GroupAuthorizationException.class);
        }
        for (String topic : List.of(Topics.events("south"), Topics.commands(LAB))) {
            try (var producer = agent.producer()) {
                assertThatThrownBy(() -> producer.send(new ProducerRecord<>(topic, new byte[1]))
                                .get())
                        .hasCauseInstanceOf(TopicAuthorizationException.class);
            }
        }
    }

    @Test
    void revokingCutsTheOpenConnectionsOfOneAgentAndOfNoOther() throws Exception {
        Enrolled lost = enrolled(Client.unique("lost"));
        Enrolled kept = enrolled(Client.unique("kept"));
        try (var cut = lost.producer();
                var spared = kept.producer();
                var reader = new KafkaConsumer<>(
                        lost.properties(), new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            lost.report(cut);
            kept.report(spared);
            var commands = new TopicPartition(Topics.commands(LAB), 0);
            reader.assign(List.of(commands));
            reader.position(commands);
            eventually(() -> assertThat(stateOf(lost.code())).isEqualTo(AgentState.ONLINE));

            assertThat(ADMIN.delete("/agents/" + lost.code().id()).statusCode()).isEqualTo(204);

            eventually(() ->
                    assertThatThrownBy(() -> lost.report(cut)).hasCauseInstanceOf(TopicAuthorizationException.class));
            eventually(() -> assertThatThrownBy(() -> reader.poll(Duration.ofMillis(200)))
                    .isInstanceOf(TopicAuthorizationException.class));
            eventually(() -> assertThat(stateOf(lost.code())).isEqualTo(AgentState.REVOKED));
            kept.report(spared);
        }
        awaitRefused(lost);
        assertThat(problem(connection(lost.secret()), 403)).contains("was revoked");
        assertThat(enrolled(lost.code().name()).login().user())
                .isNotEqualTo(lost.login().user());
    }

    @Test
    void aRevocationThatNeverReachedKafkaIsFinishedUnasked() throws SQLException {
        Enrolled agent = enrolled(Client.unique("pc"));

        Sql.run("update agent set revoked_at = now() where id = ?", agent.code().id());

        awaitRefused(agent);
    }

    /** A deleted user can take all others with it at Kafka's next start, depending on the hashes of their names. */
    @Test
    void aRevokedAgentsUserIsNotDeletedAndAllIsAsBeforeWhenKafkaRestarts() throws Exception {
        Enrolled lost = enrolled(Client.unique("lost"));
        Enrolled kept = enrolled(Client.unique("kept"));
        ADMIN.delete("/agents/" + lost.code().id());
        awaitRefused(lost);

        Services.kafka().close();
        Services.startKafka();

        kept.awaitAccepted();
        awaitRefused(lost);
        try (Admin admin = Admin.create(Services.kafka().adminProperties())) {
            assertThat(admin.describeUserScramCredentials().users().get())
                    .contains(lost.login().user());
        }
    }

    @Test
    void whatKafkaLostIsGrantedAgain() throws Exception {
        Enrolled agent = enrolled(Client.unique("pc"));
        logins.remove(agent.code().id());
        awaitRefused(agent);

        reconciler.settleAll();

        agent.awaitAccepted();
    }

    @Test
    void anAgentOnTheLabsSharedUserIsListedToo() {
        try (var agent = ScriptedAgent.online()) {
            assertThat(ADMIN.get("/agents", AgentList.class).items())
                    .filteredOn(view -> view.name().equals(agent.name()))
                    .extracting(
                            AgentView::id,
                            AgentView::state,
                            view -> view.rigs().get(0).name())
                    .containsExactly(tuple(null, AgentState.ONLINE, agent.rig()));
        }
    }

    private static void awaitRefused(Enrolled agent) {
        eventually(() -> {
            try (var producer = agent.producer()) {
                assertThatThrownBy(() -> agent.report(producer)).hasCauseInstanceOf(SaslAuthenticationException.class);
            }
        });
    }

    private static Enrolled enrolled(String name) {
        IssuedCode code = newCode(name);
        String secret = Secrets.generate();
        body(enrol(code.code(), secret), 200, EnrolmentView.class);
        var agent = new Enrolled(code, secret, body(connection(secret), 200, KafkaConnection.class));
        agent.awaitAccepted();
        return agent;
    }

    private static IssuedCode newCode(String name) {
        Client.ensureLab(LAB);
        return body(ADMIN.post("/agents", new AgentRequest(name, LAB)), 201, IssuedCode.class);
    }

    private static Response enrol(String code, String secret) {
        return ANONYMOUS.post("/enrolment", new EnrolmentRequest(code, secret));
    }

    private static Response connection(String secret) {
        return ANONYMOUS.post("/enrolment/connection", new ConnectionRequest(secret));
    }

    private static AgentState stateOf(IssuedCode code) {
        return ADMIN.get("/agents", AgentList.class).items().stream()
                .filter(agent -> code.id().equals(agent.id()))
                .findFirst()
                .orElseThrow()
                .state();
    }
}
