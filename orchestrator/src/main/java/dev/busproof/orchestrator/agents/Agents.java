package dev.busproof.orchestrator.agents;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.DatabaseFailure;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.people.StoppedManaging;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.UUID;

/** What admins and managers do to agents. */
@ApplicationScoped
class Agents implements PanacheRepositoryBase<Agent, UUID> {
    private static final int MAX_PER_LAB = 200;

    private final Labs labs;
    private final Audit audit;

    Agents(Labs labs, Audit audit) {
        this.labs = labs;
        this.audit = audit;
    }

    /** For a name whose code was not used, the new code replaces the old. */
    @Transactional
    IssuedCode issueCode(Caller caller, AgentRequest request) {
        String lab = labs.chosen(caller.scope(), request.lab());
        String code = Codes.generate();
        Agent agent = find("labId = ?1 and name = ?2 and revokedAt is null", lab, request.name())
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .singleResultOptional()
                .orElseGet(() -> add(new Agent(lab, request.name(), Codes.hash(code), caller.account())));
        if (agent.isEnrolled()) {
            throw ProblemException.conflict(
                    "The agent " + agent.name() + " is enrolled already. Revoke it first, or choose another name.");
        }
        agent.expect(Codes.hash(code), caller.account());
        audit.record(caller, lab, "agent.code", "Made an enrolment code for the agent " + agent.name() + ".");
        return new IssuedCode(agent.id(), lab, agent.name(), code, agent.codeExpiresAt());
    }

    private Agent add(Agent agent) {
        if (count("labId = ?1 and revokedAt is null", agent.lab()) >= MAX_PER_LAB) {
            throw ProblemException.conflict("The lab has " + MAX_PER_LAB + " agents. Revoke one first.");
        }
        try {
            persistAndFlush(agent);
            return agent;
        } catch (PersistenceException e) {
            throw new DatabaseFailure(e).isDuplicate()
                    ? ProblemException.conflict("Somebody else is adding the agent " + agent.name() + " just now.")
                    : e;
        }
    }

    /** Needs no Kafka, so that it never fails for want of it. {@link AgentReconciler} does the rest. */
    @Transactional
    void revoke(Caller caller, UUID id) {
        Agent agent = matching(caller.scope().where("labId").and("id = ?", id))
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("There is no agent " + id + "."));
        if (!agent.isRevoked()) {
            agent.revoke();
            audit.record(caller, agent.lab(), "agent.revoke", "Revoked the agent " + agent.name() + ".");
        }
    }

    void endCodes(@Observes StoppedManaging issuer) {
        update(
                "codeExpiresAt = ?1 where issuedBy = ?2 and enrolledAt is null and codeExpiresAt > ?1",
                Instant.now(),
                issuer.account());
    }

    PanacheQuery<Agent> matching(Where where) {
        return find("from Agent " + where.text(), where.values());
    }
}
