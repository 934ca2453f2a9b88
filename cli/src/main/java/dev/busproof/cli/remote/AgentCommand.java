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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code busproof agent}. */
@Command(
        name = "agent",
        description = "Runs a lab's agent: takes runs for its rigs from the orchestrator, until Ctrl-C.",
        sortOptions = false,
        footer = {
            "%nThe agent only dials out, and waits for an orchestrator that is not up yet."
                    + " When Kafka is away, runs go on and their events wait in the state folder.",
            "%nExamples:",
            "  busproof agent --url http://127.0.0.1:8080 --code CODE --state state --rig router.yaml",
            "  busproof agent --state state --rig router.yaml",
            "  busproof agent --lab berlin --name bench-1 --state state --rig router.yaml",
            "%nOnly the last one reads the first two of these variables.",
            Server.ENVIRONMENT_HELP
        })
public final class AgentCommand implements Callable<Integer> {
    private static final Duration RETRY = Duration.ofSeconds(1);

    @Mixin
    private AgentIdentity identity;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            required = true,
            description = "Where the enrolment and undelivered events are kept. Use the same folder at every start.")
    private Path state;

    @Option(
            names = "--rig",
            paramLabel = "FILE",
            required = true,
            arity = "1..*",
            description = "The rig files. Different rigs run at the same time.")
    private List<Path> rigFiles;

    @Option(names = "--keep-events", description = "Keep each run's events in DIR/ended after they are delivered.")
    private boolean keepEvents;

    @Option(
            names = "--no-tries",
            description =
                    "Simulate no devices for tries of the lab's sequences, which share the processor with the rigs.")
    private boolean noTries;

    private String lastRefusal = "";

    @Override
    public Integer call() {
        Rigs rigs = loadRigs();
        if (state.toString().isEmpty()) {
            throw CommandFailure.wrongUse("--state needs the name of a folder.");
        }
        try (StopSignal signal = StopSignal.interrupting(Thread.currentThread())) {
            serve(rigs, signal, LoggerFactory.getLogger(AgentCommand.class));
            return ExitCode.OK;
        } catch (InterruptedException stoppedWhileWaiting) {
            return ExitCode.OK;
        } catch (SpoolException problem) {
            throw CommandFailure.couldNot(problem.getMessage());
        }
    }

    private Rigs loadRigs() {
        try {
            List<Rig> rigs = new ArrayList<>();
            for (Path file : rigFiles) {
                rigs.add(RigFile.load(file));
            }
            return noTries ? new Rigs(rigs) : new Rigs(rigs).withVirtualDevices();
        } catch (RigFileException | IllegalArgumentException mistake) {
            throw CommandFailure.wrongUse(mistake.getMessage());
        }
    }

    private void serve(Rigs rigs, StopSignal signal, Logger log) throws InterruptedException {
        AgentIdentity.Login login = await(() -> identity.logIn(state), log);
        AgentName agent = login.agent();
        try (Spool spool = Spool.open(state, agent.lab(), agent.name())) {
            if (keepEvents) {
                spool.keepDelivered();
            }
            KafkaConnection connection = await(login.connection(), log);
            login.enrolment().ifPresent(enrolment -> enrolment.keepIn(state));
            try (Agent running = Agent.start(agent, rigs, spool, connection, () -> askAgain(login, log))) {
                signal.await();
                log.info("Stopping.");
            }
        }
    }

    private static <T> T await(AgentIdentity.Question<T> question, Logger log) throws InterruptedException {
        for (boolean first = true; ; first = false) {
            try {
                return question.ask();
            } catch (ServerAwayException away) {
                if (first) {
                    log.warn("{}; waiting for it.", away.getMessage());
                }
                Thread.sleep(RETRY.toMillis());
            }
        }
    }

    /** Not even a refusal ends an agent that is at work, since a run may be under way. */
    private Optional<KafkaConnection> askAgain(AgentIdentity.Login login, Logger log) {
        try {
            return Optional.of(login.connection().ask());
        } catch (CommandFailure refusal) {
            if (!lastRefusal.equals(refusal.getMessage())) {
                log.warn("{}", refusal.getMessage());
            }
            lastRefusal = String.valueOf(refusal.getMessage());
        } catch (ServerAwayException away) {
            log.debug("{}.", away.getMessage());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }
}
