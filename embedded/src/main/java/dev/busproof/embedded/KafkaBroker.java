package dev.busproof.embedded;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** The main class of the broker's JVM, which runs in the folder that {@link EmbeddedKafka} prepared. */
public final class KafkaBroker {
    static final String READY = "The broker is ready.";
    static final String SETTINGS_FILE = "server.properties";
    static final String PASSWORD_FILE = "password";

    private static final Path DATA = Path.of("data");

    private KafkaBroker() {}

    public static void main(String[] args) {
        try {
            serve();
        } catch (Exception problem) {
            problem.printStackTrace();
            // Threads of a half-started broker would keep the JVM alive.
            Runtime.getRuntime().halt(1);
        }
    }

    private static void serve() throws Exception {
        Properties settings = new Properties();
        try (Reader file = Files.newBufferedReader(Path.of(SETTINGS_FILE))) {
            settings.load(file);
        }
        settings.setProperty("log.dirs", DATA.toString());
        KafkaConfig config = KafkaConfig.fromProps(settings, false);
        if (!Files.exists(DATA)) {
            format(config.nodeId());
        }
        KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
        server.startup();
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        System.out.println(READY);
        server.awaitShutdown();
    }

    /** Works in a draft folder, so that a crash cannot leave a broker without its admin user. */
    private static void format(int nodeId) throws Exception {
        Path draft = Path.of("data.draft");
        Folders.delete(draft);
        String password = PrivateFiles.secret(Path.of(PASSWORD_FILE));
        new Formatter()
                .setPrintStream(System.out)
                .setNodeId(nodeId)
                .setClusterId(Uuid.randomUuid().toString())
                .addDirectory(draft.toString())
                .setMetadataLogDirectory(draft.toString())
                .setControllerListenerName("CONTROLLER")
                .setScramArguments(List.of(
                        EmbeddedKafka.SASL_MECHANISM + "=[name=" + EmbeddedKafka.ADMIN + ",password=" + password + "]"))
                .run();
        Files.move(draft, DATA);
    }
}
