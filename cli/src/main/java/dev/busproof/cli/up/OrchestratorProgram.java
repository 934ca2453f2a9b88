package dev.busproof.cli.up;

import dev.busproof.embedded.EmbeddedKafka;
import dev.busproof.embedded.LoopbackPorts;
import dev.busproof.embedded.PrivateFiles;
import dev.busproof.embedded.Program;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** How the orchestrator is started on the embedded stores. */
final class OrchestratorProgram {
    private OrchestratorProgram() {}

    /** What it logs once it has its port. */
    static String listeningOn(URI address) {
        return "Listening on: " + address;
    }

    /** Readiness waits for {@code awaitedRigs}, so that a script can queue on them as soon as it sees 200. */
    static Program of(DataFolder folder, Build build, Stores stores, int port, List<String> awaitedRigs)
            throws IOException {
        Path home = PrivateFiles.folder(folder.home(Part.ORCHESTRATOR));
        Map<String, String> environment = Map.ofEntries(
                Map.entry("BUSPROOF_DATABASE_URL", stores.postgres().jdbcUrl()),
                Map.entry("BUSPROOF_DATABASE_USER", stores.postgres().user()),
                Map.entry("BUSPROOF_DATABASE_PASSWORD", stores.postgres().password()),
                Map.entry("BUSPROOF_KAFKA_SERVERS", stores.kafka().bootstrapServers()),
                Map.entry("BUSPROOF_KAFKA_SECURITY_PROTOCOL", EmbeddedKafka.SECURITY_PROTOCOL),
                Map.entry("BUSPROOF_KAFKA_USER", EmbeddedKafka.ADMIN),
                Map.entry("BUSPROOF_KAFKA_PASSWORD", stores.kafka().adminPassword()),
                Map.entry("BUSPROOF_SECRET", PrivateFiles.secret(home.resolve("secret"))),
                Map.entry("BUSPROOF_ADMIN_PASSWORD", PrivateFiles.secret(folder.passwordFile())),
                Map.entry("BUSPROOF_ADMIN_TOKEN", PrivateFiles.secret(folder.tokenFile())),
                Map.entry("BUSPROOF_AWAITED_RIGS", String.join(",", awaitedRigs)));
        List<String> arguments = List.of(
                "-Xmx384m",
                "-Djava.net.preferIPv4Stack=true",
                // These outrank any QUARKUS_ variable that the user's shell has for another program.
                "-Dquarkus.http.host=" + LoopbackPorts.HOST,
                "-Dquarkus.http.port=" + port,
                // The transaction manager would otherwise listen on a port, only to have a number of its own.
                "-DCoreEnvironmentBean.processImplementationClassName=com.arjuna.ats.internal.arjuna.utils.UuidProcessId",
                "-jar",
                build.orchestratorJar().toString());
        return Program.java(Part.ORCHESTRATOR.subject(), home, folder.log(Part.ORCHESTRATOR), arguments, environment);
    }
}
