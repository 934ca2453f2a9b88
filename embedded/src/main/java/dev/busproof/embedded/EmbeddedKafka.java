package dev.busproof.embedded;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A single KRaft broker in a child JVM, on loopback, with SCRAM users and ACLs.
 *
 * <p>Only the admin exists at first, and topics are not created on use. Starting again on the same folder keeps the
 * data, the users and, if it is free, the port. The caller sees to it that one folder has one user at a time.
 */
public final class EmbeddedKafka implements AutoCloseable {
    public static final String SECURITY_PROTOCOL = "SASL_PLAINTEXT";
    public static final String SASL_MECHANISM = "SCRAM-SHA-512";
    public static final String ADMIN = "admin";

    private static final Duration START_LIMIT = Duration.ofMinutes(5);

    private final ChildProcess process;
    private final String address;
    private final String password;

    private EmbeddedKafka(ChildProcess process, String address, String password) {
        this.process = process;
        this.address = address;
        this.password = password;
    }

    /** Starts the broker from this JVM's class path. */
    public static EmbeddedKafka start(Path folder) throws IOException {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        return start(folder, folder.resolve("kafka.log"), classPath);
    }

    public static EmbeddedKafka start(Path folder, Path log, String classPath) throws IOException {
        Path home = PrivateFiles.folder(folder);
        Orphans.stop(home);
        String password = PrivateFiles.secret(home.resolve(KafkaBroker.PASSWORD_FILE));
        int port = LoopbackPorts.remembered(home.resolve("port"));
        writeSettings(home, port, password);
        List<String> arguments = List.of(
                "-Xmx384m",
                "-Djava.net.preferIPv4Stack=true",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
                KafkaBroker.class.getName());
        Program broker = Program.java("Kafka", home, log, arguments, Map.of("CLASSPATH", classPath));
        return new EmbeddedKafka(
                ChildProcess.startAndAwait(broker, KafkaBroker.READY, START_LIMIT), address(port), password);
    }

    private static void writeSettings(Path home, int port, String password) throws IOException {
        int controllerPort = IntStream.generate(LoopbackPorts::free)
                .filter(other -> other != port)
                .findFirst()
                .orElseThrow();
        try (InputStream template =
                Objects.requireNonNull(EmbeddedKafka.class.getResourceAsStream(KafkaBroker.SETTINGS_FILE))) {
            String settings = new String(template.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("{broker}", address(port))
                    .replace("{controller}", address(controllerPort))
                    .replace("{password}", password);
            PrivateFiles.write(home.resolve(KafkaBroker.SETTINGS_FILE), settings);
        }
    }

    private static String address(int port) {
        return LoopbackPorts.HOST + ":" + port;
    }

    public String bootstrapServers() {
        return address;
    }

    public String adminPassword() {
        return password;
    }

    /** What a Kafka client needs to connect as the admin. */
    public Properties adminProperties() {
        return clientProperties(ADMIN, password);
    }

    /** What a Kafka client needs to connect as the given user. */
    public Properties clientProperties(String user, String userPassword) {
        Properties properties = new Properties();
        properties.setProperty("bootstrap.servers", address);
        properties.setProperty("security.protocol", SECURITY_PROTOCOL);
        properties.setProperty("sasl.mechanism", SASL_MECHANISM);
        properties.setProperty(
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                        .formatted(user, userPassword));
        return properties;
    }

    public ChildProcess process() {
        return process;
    }

    @Override
    public void close() {
        process.close();
    }
}
