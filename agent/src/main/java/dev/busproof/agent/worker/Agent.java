package dev.busproof.agent.worker;

import dev.busproof.agent.spool.Spool;
import dev.busproof.catalog.Catalog;
import dev.busproof.engine.SoftwareVersion;
import dev.busproof.protocol.Event;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A lab's agent at work: it takes runs from Kafka, runs them on its rigs, and sends back what happened. */
public final class Agent implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Agent.class);

    // Together below the 30 s after which service managers commonly kill.
    private static final Duration CLEAN_UP_LIMIT = Duration.ofSeconds(20);
    private static final Duration SEND_LIMIT = Duration.ofSeconds(5);

    private final AgentName name;
    private final Catalog catalog = Catalog.standard();
    private final Rigs rigs;
    private final Spool spool;
    private final HealthChecks health;
    private final Dispatcher dispatcher;
    private final CommandReader commands;
    private final EventSender events;

    private Agent(AgentName name, Rigs rigs, Spool spool, KafkaLink link) {
        this.name = name;
        this.rigs = rigs;
        this.spool = spool;
        this.health = new HealthChecks(catalog, spool::wake);
        this.dispatcher = new Dispatcher(catalog, rigs, health, spool);
        this.commands = new CommandReader(name, link, dispatcher, spool.refusedCommands());
        this.events = new EventSender(name, spool, link, this::status);
    }

    /** Returns at once, whether or not Kafka is there. The caller closes the spool after the agent. */
    public static Agent start(
            AgentName name, Rigs rigs, Spool spool, KafkaConnection connection, ConnectionSource laterConnections) {
        Agent agent = new Agent(name, rigs, spool, new KafkaLink(connection, laterConnections));
        agent.events.start();
        agent.commands.start();
        return agent;
    }

    private Event.AgentStatus status() {
        List<UUID> activeRuns = spool.undelivered().stream()
                .map(log -> log.id().run())
                .distinct()
                .sorted()
                .toList();
        return new Event.AgentStatus(
                name.name(),
                Instant.now(),
                SoftwareVersion.current(),
                catalog.version(),
                dispatcher.isStopping(),
                rigs.announcement(),
                activeRuns,
                health.reports(),
                rigs.virtualDevices());
    }

    /** Interrupts the runs, lets them clean up, and sends what it can. */
    @Override
    public void close() {
        try {
            dispatcher.stop(CLEAN_UP_LIMIT);
            commands.stop();
            events.finish(SEND_LIMIT);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        spool.undelivered()
                .forEach(log -> LOG.warn("Events of run {} wait in the spool for the next start.", log.id()));
    }
}
