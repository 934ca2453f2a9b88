package dev.busproof.cli.remote;

import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.agent.rigfile.RigFileException;
import dev.busproof.agent.spool.Spool;
import dev.busproof.agent.spool.SpoolException;
import dev.busproof.agent.worker.Agent;
import dev.busproof.agent.worker.AgentName;
import dev.busproof.agent.worker.KafkaConnection;
import dev.busproof.agent.worker.Rigs;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.cli.StopSignal;
import dev.busproof.engine.rig.Rig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code busproof agent}. */
@Command(
        name = "agent",
        description = "Runs a lab's agent: takes runs for its rigs from the orchestrator, until Ctrl-C.",
        sortOptions = false,
        footer = {
            Server.ENVIRONMENT_HELP,
            "The agent only dials out, and waits for an orchestrator that is not up yet."
                    + " When Kafka is away, runs go on and their events wait in the state folder.",
            "%nExample:%n  busproof agent --lab berlin --name bench-1 --state state --rig router.yaml"
        })
public final class AgentCommand implements Callable<Integer> {
    private static final Duration RETRY = Duration.ofSeconds(1);

    @Option(names = "--lab", paramLabel = "LAB", required = true, description = "The id of the lab.")
    private String lab;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            required = true,
            description = "This agent's name, which no other agent of the lab may have.")
    private String name;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            required = true,
            description = "Where events are kept until they are delivered. Use the same folder at every start.")
    private Path state;

    @Option(
            names = "--rig",
            paramLabel = "FILE",
            required = true,
            arity = "1..*",
            description = "The rig files. Different rigs run at the same time.")
    private List<Path> rigFiles;

    @Override
    public Integer call() {
        AgentName agent = agentName();
        Rigs rigs = loadRigs();
        Server server = Server.from(System.getenv());
        if (state.toString().isEmpty()) {
            throw CommandFailure.wrongUse("--state needs the name of a folder.");
        }
        try (Spool spool = Spool.open(state, agent.lab(), agent.name());
                StopSignal signal = StopSignal.interrupting(Thread.currentThread())) {
            serve(agent, rigs, spool, server, signal);
            return ExitCode.OK;
        } catch (SpoolException problem) {
            throw CommandFailure.couldNot(problem.getMessage());
        }
    }

    private AgentName agentName() {
        try {
            return new AgentName(lab, name);
        } catch (IllegalArgumentException unfit) {
            throw CommandFailure.wrongUse(unfit.getMessage());
        }
    }

    private Rigs loadRigs() {
        try {
            List<Rig> rigs = new ArrayList<>();
            for (Path file : rigFiles) {
                rigs.add(RigFile.load(file));
            }
            return new Rigs(rigs);
        } catch (RigFileException | IllegalArgumentException mistake) {
            throw CommandFailure.wrongUse(mistake.getMessage());
        }
    }

    private void serve(AgentName agent, Rigs rigs, Spool spool, Server server, StopSignal signal) {
        Logger log = LoggerFactory.getLogger(AgentCommand.class);
        KafkaConnection connection;
        try {
            connection = awaitConnection(server, log);
        } catch (InterruptedException stopped) {
            return;
        }
        try (Agent running = Agent.start(agent, rigs, spool, connection, () -> askAgain(server, log))) {
            signal.await();
            log.info("Stopping.");
        }
    }

    private KafkaConnection awaitConnection(Server server, Logger log) throws InterruptedException {
        for (boolean first = true; ; first = false) {
            try {
                return ask(server);
            } catch (ServerAwayException away) {
                if (first) {
                    log.warn("{}; waiting for it.", away.getMessage());
                }
                Thread.sleep(RETRY.toMillis());
            }
        }
    }

    /** Not even a refusal ends an agent that is at work, since a run may be under way. */
    private Optional<KafkaConnection> askAgain(Server server, Logger log) {
        try {
            return Optional.of(ask(server));
        } catch (CommandFailure refusal) {
            log.warn("{}", refusal.getMessage());
        } catch (ServerAwayException away) {
            log.debug("{}.", away.getMessage());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    private KafkaConnection ask(Server server) throws ServerAwayException, InterruptedException {
        return server.get("/labs/" + lab + "/kafka-connection", KafkaConnection.class);
    }
}
