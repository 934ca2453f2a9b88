package dev.busproof.system.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.embedded.EmbeddedKafka;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.SharedStack;
import dev.busproof.system.support.Stack;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class UpIT {
    private final Stack stack;

    UpIT(Stack stack) {
        this.stack = stack;
    }

    @Test
    void saysWhereAndHowToSignIn() {
        assertThat(stack.up().out())
                .contains(stack.url(), stack.data().resolve("admin.password").toString());
    }

    @Test
    void theDemoHasAUserForEachRoleWithAPasswordOfItsOwn() {
        List<String> users = List.of(
                "reviewer",
                "demo/manager",
                "demo/engineer",
                "demo/customer",
                "second/manager",
                "second/engineer",
                "second/customer");

        assertThat(users.stream().map(stack::demoPassword))
                .doesNotHaveDuplicates()
                .noneMatch(stack.up().out()::contains);
        for (String user : users) {
            String request = "{\"user\": \"" + user + "\", \"password\": \"" + stack.demoPassword(user) + "\"}";
            assertThat(user)
                    .endsWith(stack.api()
                            .post("/session", request)
                            .required("role")
                            .asText());
        }
    }

    @Test
    void keepsItsSecretsFromOtherUsers() throws IOException {
        assertThat(mode(stack.data())).isEqualTo("rwx------");
        assertThat(mode(stack.data().resolve("admin.token"))).isEqualTo("rw-------");
        assertThat(mode(stack.data().resolve("admin.password"))).isEqualTo("rw-------");
        assertThat(mode(stack.data().resolve("demo.passwords"))).isEqualTo("rw-------");
    }

    @Test
    void putsNoSecretOnACommandLineOrInALog() {
        String[] secrets = Stream.of(
                        "admin.token", "admin.password", "orchestrator/secret", "postgres/password", "kafka/password")
                .map(stack::read)
                .toArray(String[]::new);
        String commandLines = stack.up()
                .handle()
                .descendants()
                .map(process -> process.info().commandLine().orElse(""))
                .collect(Collectors.joining("\n"));

        assertThat(commandLines).contains("quarkus-run.jar").doesNotContain(secrets);
        assertThat(stack.up().out() + stack.up().err()).doesNotContain(secrets);
        for (String part : List.of("postgres", "kafka", "orchestrator", "demo-agent")) {
            assertThat(stack.read("logs/" + part + ".log")).doesNotContain(secrets);
        }
    }

    @Test
    void listensOnLoopbackOnly() {
        List<String> owners = stack.up()
                .handle()
                .descendants()
                .map(process -> "pid=" + process.pid() + ",")
                .toList();
        String sockets =
                Command.of(Tools.require("ss").toString(), "-Hltnp").run().out();

        assertThat(sockets.lines().filter(socket -> owners.stream().anyMatch(socket::contains)))
                .as("PostgreSQL, Kafka's broker and controller, and the orchestrator")
                .hasSize(4)
                .allSatisfy(socket -> assertThat(socket.split("\\s+")[3]).startsWith("127.0.0.1:"));
    }

    @Test
    void postgresSyncsToDiskAndNeedsItsPassword() throws SQLException {
        String url = stack.jdbcUrl();

        try (Connection connection = DriverManager.getConnection(url, "busproof", stack.read("postgres/password"));
                Statement statement = connection.createStatement();
                ResultSet fsync = statement.executeQuery("SHOW fsync")) {
            assertThat(fsync.next()).isTrue();
            assertThat(fsync.getString(1)).isEqualTo("on");
        }
        assertThatThrownBy(() -> DriverManager.getConnection(url, "busproof", "wrong"))
                .hasMessageContaining("password authentication failed");
    }

    @Test
    void kafkaNeedsItsPassword() {
        Properties wrong = new Properties();
        wrong.setProperty("bootstrap.servers", "127.0.0.1:" + stack.read("kafka/port"));
        wrong.setProperty("security.protocol", EmbeddedKafka.SECURITY_PROTOCOL);
        wrong.setProperty("sasl.mechanism", EmbeddedKafka.SASL_MECHANISM);
        wrong.setProperty(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=admin password=wrong;");

        try (Admin admin = Admin.create(wrong)) {
            assertThatThrownBy(() -> admin.listTopics().names().get())
                    .hasCauseInstanceOf(SaslAuthenticationException.class);
        }
    }

    @Test
    void aSecondStartOnTheSameFolderIsRefusedAndHarmsNothing() {
        Outcome second =
                Command.busproof("up", "--data", stack.data().toString()).run();

        assertThat(second.exitCode()).isEqualTo(3);
        assertThat(second.err()).contains(stack.data() + " is in use").hasLineCount(1);
        assertThat(stack.api().get("/rigs").path("items").findValuesAsText("name"))
                .contains("demo-ip-router");
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
