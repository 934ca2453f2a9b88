package dev.busproof.orchestrator.audit;

import dev.busproof.orchestrator.accounts.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Writes the audit log. An entry joins the transaction of its change, so that neither exists without the other. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Audit {
    private final EntityManager database;

    Audit(EntityManager database) {
        this.database = database;
    }

    /**
     * @param lab the lab whose managers may read the entry, or null if it is for the certification body alone
     * @param action {@code noun.verb}
     * @param summary one sentence, with no secret in it
     */
    public void record(Caller caller, @Nullable String lab, String action, String summary) {
        database.persist(new AuditEntry(caller.name(), caller.token(), lab, action, summary));
    }

    /** For an actor who is not signed in, such as an agent that enrols. */
    public void record(String actor, @Nullable String lab, String action, String summary) {
        database.persist(new AuditEntry(actor, null, lab, action, summary));
    }
}
