package dev.busproof.cli.remote;

import dev.busproof.agent.worker.AgentName;
import dev.busproof.agent.worker.KafkaConnection;
import dev.busproof.cli.CommandFailure;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who an agent is: an enrolment, or a lab and a name with an admin's token. */
final class AgentIdentity {
    @Option(names = "--url", paramLabel = "URL", description = "The orchestrator. An enrolled agent remembers it.")
    private @Nullable String url;

    @Option(
            names = "--code",
            paramLabel = "CODE",
            description = "Enrols with this one-time code from the page Agents. Later starts do not need it.")
    private @Nullable String code;

    @Option(
            names = "--lab",
            paramLabel = "LAB",
            description = "In place of enrolling: the id of the lab. Needs --name, and an admin's BUSPROOF_TOKEN.")
    private @Nullable String lab;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "With --lab: this agent's name, which no other agent of the lab may have.")
    private @Nullable String name;

    /** A call to the orchestrator. */
    @FunctionalInterface
    interface Question<T> {
        T ask() throws ServerAwayException, InterruptedException;
    }

    /** @param enrolment what to keep in the state folder, once that is this agent's */
    record Login(AgentName agent, Question<KafkaConnection> connection, Optional<Enrolment> enrolment) {}

    /** Enrols if there is a code, and may then be asked again. */
    Login logIn(Path state) throws ServerAwayException, InterruptedException {
        if (lab != null || name != null) {
            return withToken();
        }
        Enrolment enrolment = code == null ? kept(state) : enrol(code, state);
        Server server = Server.at(enrolment.url());
        var proof = new Enrolment.Proof(enrolment.secret());
        return new Login(
                CommandFailure.onWrongUse(() -> new AgentName(enrolment.lab(), enrolment.name())),
                () -> server.post("/enrolment/connection", proof, KafkaConnection.class),
                Optional.of(enrolment));
    }

    private Login withToken() {
        String labId = lab;
        String agentName = name;
        if (code != null || url != null) {
            throw CommandFailure.wrongUse("--lab and --name do not go with --code or --url: the code names the agent.");
        }
        if (labId == null || agentName == null) {
            throw CommandFailure.wrongUse("--lab and --name go together.");
        }
        AgentName agent = CommandFailure.onWrongUse(() -> new AgentName(labId, agentName));
        Server server = Server.from(System.getenv());
        return new Login(
                agent,
                () -> server.get("/labs/" + labId + "/kafka-connection", KafkaConnection.class),
                Optional.empty());
    }

    private Enrolment kept(Path state) {
        Enrolment kept = Enrolment.keptIn(state)
                .orElseThrow(() -> CommandFailure.wrongUse("No agent is enrolled in " + state
                        + ". Give --url and --code as the page Agents shows them, or --lab and --name."));
        return url == null ? kept : kept.at(Server.at(url).address());
    }

    private Enrolment enrol(String oneTimeCode, Path state) throws ServerAwayException, InterruptedException {
        if (url == null) {
            throw CommandFailure.wrongUse("--code needs --url, the orchestrator's address.");
        }
        Server server = Server.at(url);
        String secret = Enrolment.secretFor(oneTimeCode, state);
        Enrolment.Answer answer =
                server.post("/enrolment", new Enrolment.Request(oneTimeCode, secret), Enrolment.Answer.class);
        return new Enrolment(server.address(), answer.lab(), answer.name(), secret);
    }
}
