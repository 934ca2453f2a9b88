package dev.busproof.orchestrator.agents;

import dev.busproof.orchestrator.background.Loop;
import dev.busproof.orchestrator.labs.AgentLogins;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Makes Kafka agree with the database: for all agents at start, since either may have been restored, and then for each
 * revocation until Kafka has confirmed it.
 */
@Singleton
class AgentReconciler {
    /** How late a revocation is seen that another orchestrator took and could not finish. */
    private static final Duration UNASKED = Duration.ofSeconds(5);

    private final Loop loop = new Loop("agent-reconciler", this::turn);
    private final Semaphore wakes = new Semaphore(0);
    private final Agents agents;
    private final AgentLogins logins;
    private boolean allSettled;

    AgentReconciler(Agents agents, AgentLogins logins) {
        this.agents = agents;
        this.logins = logins;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.finish();
        wake();
        loop.stop();
    }

    void wake() {
        wakes.release();
    }

    void settleAll() {
        settle("enrolledAt is not null");
    }

    private void turn() throws InterruptedException {
        settle("revokedAt is not null and cutOffAt is null");
        if (!allSettled) {
            settleAll();
            allSettled = true;
        }
        if (wakes.tryAcquire(UNASKED.toMillis(), TimeUnit.MILLISECONDS)) {
            wakes.drainPermits();
        }
    }

    private void settle(String condition) {
        List<UUID> ids = QuarkusTransaction.requiringNew()
                .call(() -> agents.find("select id from Agent where " + condition)
                        .project(UUID.class)
                        .list());
        ids.forEach(id -> QuarkusTransaction.requiringNew().call(() -> settleOne(id)));
    }

    /** Holds the row's lock, or one orchestrator could grant again what another has just removed. */
    private Agent settleOne(UUID id) throws ExecutionException, InterruptedException {
        Agent agent = agents.findById(id, LockModeType.PESSIMISTIC_WRITE);
        if (agent.isRevoked()) {
            logins.remove(id);
            agent.noteCutOff();
        } else {
            logins.grant(agent.lab(), id, agent.name());
        }
        return agent;
    }
}
