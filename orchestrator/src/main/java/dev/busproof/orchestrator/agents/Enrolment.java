package dev.busproof.orchestrator.agents;

import dev.busproof.orchestrator.accounts.Secrets;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.labs.AgentLogins;
import dev.busproof.orchestrator.labs.KafkaConnection;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.concurrent.ExecutionException;
import org.jboss.logging.Logger;

/** What an agent does with its code, and later with its secret. The secret opens nothing but its way to Kafka. */
@ApplicationScoped
class Enrolment {
    private static final Logger LOG = Logger.getLogger(Enrolment.class);

    private final Agents agents;
    private final AgentLogins logins;
    private final Audit audit;

    Enrolment(Agents agents, AgentLogins logins, Audit audit) {
        this.agents = agents;
        this.logins = logins;
        this.audit = audit;
    }

    /** The agent that used a code may repeat the request. The code is used up only if Kafka did its part. */
    @Transactional
    EnrolmentView enrol(EnrolmentRequest request, String address) {
        Agent agent = agents.find("codeHash", Codes.hash(request.code()))
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .singleResultOptional()
                .orElseThrow(() -> refused("The code is mistyped, or was replaced by a newer one."));
        String secretHash = Secrets.hash(request.secret());
        requireNotRevoked(agent);
        if (!agent.holds(secretHash)) {
            if (agent.state(false) != AgentState.WAITING) {
                throw refused(agent.isEnrolled() ? "The code was used already." : "The code has expired.");
            }
            if (agents.count("secretHash", secretHash) > 0) {
                throw ProblemException.invalid("secret", "Each enrolment needs a secret of its own.");
            }
            grant(agent);
            agent.enrol(secretHash);
            audit.record("agent " + agent.name(), agent.lab(), "agent.enrol", "Enrolled from " + address + ".");
        }
        return new EnrolmentView(agent.lab(), agent.name());
    }

    @Transactional
    KafkaConnection connection(String secret) {
        Agent agent = agents.find("secretHash", Secrets.hash(secret))
                .singleResultOptional()
                .orElseThrow(() -> refused("This agent is not enrolled here."));
        requireNotRevoked(agent);
        return logins.of(agent.lab(), agent.id());
    }

    private void grant(Agent agent) {
        try {
            logins.grant(agent.lab(), agent.id(), agent.name());
        } catch (ExecutionException | InterruptedException e) {
            LOG.warnf(e, "Kafka did not set up the agent %s/%s.", agent.lab(), agent.name());
            throw ProblemException.unavailable("Kafka did not set up the agent. The code is still good.");
        }
    }

    private static void requireNotRevoked(Agent agent) {
        if (agent.isRevoked()) {
            throw refused("The agent " + agent.name() + " was revoked.");
        }
    }

    private static ProblemException refused(String cause) {
        return ProblemException.forbidden(cause + " A manager makes a new code on the page Agents.");
    }
}
