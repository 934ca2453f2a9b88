package dev.busproof.system.install;

import dev.busproof.embedded.EmbeddedPostgres;
import dev.busproof.system.peers.Namespaces;
import dev.busproof.system.support.Checkout;
import dev.busproof.system.support.Command;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A body's own servers in a network namespace: PostgreSQL, and three brokers started by deploy/kafka.sh. */
final class Site implements AutoCloseable {
    static final String HOST = Namespaces.DEVICE;
    static final String TOKEN = "site-admin-token-0123456789abcdef";
    static final String SECRET = "site-secret-0123456789abcdef012345";
    static final String KAFKA_PASSWORD = "sitekafka0123456789";

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Path folder;
    private final List<String> inside;
    private final List<Running> brokers = new ArrayList<>();
    private final List<Running> all = new ArrayList<>();

    Site(Path folder, List<String> inside) {
        this.folder = folder;
        this.inside = inside;
    }

    void start() throws IOException {
        makeCertificates();
        // Apache's archive has these two scripts. Its classes are here.
        for (Map.Entry<String, String> tool : Map.of(
                        "storage", "kafka.tools.StorageTool", "server-start", "kafka.Kafka")
                .entrySet()) {
            Path script = Files.createDirectories(folder.resolve("bin")).resolve("kafka-" + tool.getKey() + ".sh");
            Files.writeString(
                    script,
                    "#!/bin/sh\nexec '" + JAVA + "' -Xmx384m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
                            + " -Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info " + tool.getValue()
                            + " \"$@\"\n");
            Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
        }
        IntStream.rangeClosed(1, 3).forEach(id -> brokers.add(run(broker(id))));
        run(Command.of(
                        JAVA,
                        "-cp",
                        System.getProperty("java.class.path"),
                        SitePostgres.class.getName(),
                        folder + "/postgres"))
                .awaitText("is ready");
        brokers.forEach(broker -> broker.awaitText("Kafka Server started"));
    }

    Path authority() {
        return folder.resolve("ca.pem");
    }

    Running brokerWithId(int id) {
        return brokers.get(id - 1);
    }

    /** The command with all settings of an orchestrator but those of its own port. */
    Command configured(Command command) throws IOException {
        Path postgres = folder.resolve("postgres");
        return command.withVariable("BUSPROOF_DATABASE_URL", EmbeddedPostgres.jdbcUrlIn(postgres))
                .withVariable("BUSPROOF_DATABASE_USER", EmbeddedPostgres.USER)
                .withVariable("BUSPROOF_DATABASE_PASSWORD", EmbeddedPostgres.passwordIn(postgres))
                .withVariable("BUSPROOF_KAFKA_SERVERS", each(id -> "127.0.0.1:909" + id))
                .withVariable("BUSPROOF_KAFKA_USER", "admin")
                .withVariable("BUSPROOF_KAFKA_PASSWORD", KAFKA_PASSWORD)
                .withVariable("BUSPROOF_KAFKA_AGENT_SERVERS", each(id -> HOST + ":929" + id))
                .withVariable("BUSPROOF_KAFKA_AGENT_SECURITY_PROTOCOL", "SASL_SSL")
                .withVariable("BUSPROOF_KAFKA_CA", authority().toString())
                .withVariable("BUSPROOF_SECRET", SECRET)
                .withVariable("BUSPROOF_ADMIN_PASSWORD", "site-admin-password")
                .withVariable("BUSPROOF_ADMIN_TOKEN", TOKEN)
                .withVariable("BUSPROOF_HTTP_HOST", HOST)
                .withVariable("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    }

    Running orchestrator(Command busproof, int port) throws IOException {
        return run(configured(busproof.with("serve"))
                .withVariable("BUSPROOF_HTTP_PORT", Integer.toString(port))
                .withVariable("BUSPROOF_TLS_CERTIFICATE", folder + "/certificate.pem")
                .withVariable("BUSPROOF_TLS_KEY", folder + "/key.pem"));
    }

    private Running run(Command command) {
        Running running = command.behind(inside).start();
        all.add(running);
        return running;
    }

    private Command broker(int id) {
        return Command.of("sh", Checkout.root() + "/deploy/kafka.sh")
                .withVariable("KAFKA_HOME", folder.toString())
                .withVariable("CLASSPATH", Checkout.root() + "/cli/target/app/busproof.jar")
                .withVariable("BROKER_ID", Integer.toString(id))
                .withVariable("BROKER_HOST", "127.0.0.1")
                .withVariable("BROKER_PORT", "909" + id)
                .withVariable("BROKER_CONTROLLER_PORT", "919" + id)
                .withVariable("BROKER_VOTERS", each(voter -> voter + "@127.0.0.1:919" + voter))
                .withVariable("BROKER_CLUSTER", "0123456789abcdef0123AA")
                .withVariable("BROKER_PASSWORD", KAFKA_PASSWORD)
                .withVariable("BROKER_FOLDER", folder + "/broker-" + id)
                .withVariable("BROKER_PUBLIC", HOST + ":929" + id)
                .withVariable("BROKER_TLS", folder.toString());
    }

    private static String each(IntFunction<String> address) {
        return IntStream.rangeClosed(1, 3).mapToObj(address).collect(Collectors.joining(","));
    }

    /** As docs/installing.md has it. */
    private void makeCertificates() {
        Command request =
                Command.of(Tools.require("openssl").toString(), "req", "-x509", "-newkey", "rsa:3072", "-noenc");
        Unpacked.succeed(
                request.with("-subj", "/CN=Busproof CA", "-keyout", folder + "/ca.key", "-out", folder + "/ca.pem"));
        Unpacked.succeed(request.with("-subj", "/CN=" + HOST, "-CA", folder + "/ca.pem", "-CAkey", folder + "/ca.key")
                .with("-addext", "subjectAltName=IP:" + HOST, "-addext", "basicConstraints=CA:FALSE")
                .with("-keyout", folder + "/key.pem", "-out", folder + "/certificate.pem"));
    }

    @Override
    public void close() {
        // A last broker would wait for a quorum in which to take its leave.
        brokers.forEach(broker -> broker.handle().destroyForcibly());
        Collections.reverse(all);
        all.forEach(Running::close);
    }
}
