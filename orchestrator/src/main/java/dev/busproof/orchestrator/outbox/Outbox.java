package dev.busproof.orchestrator.outbox;

import dev.busproof.orchestrator.database.Notifications;
import dev.busproof.protocol.Command;
import dev.busproof.protocol.Wire;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** A command is stored with the change that it follows from, so that neither happens without the other. */
@ApplicationScoped
public class Outbox implements PanacheRepositoryBase<OutboxEntry, Long> {
    static final String SUBJECT = "outbox";

    private static final int BATCH = 100;

    private final Notifications notifications;

    Outbox(Notifications notifications) {
        this.notifications = notifications;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void add(String lab, Command command) {
        persist(new OutboxEntry(lab, command.agent(), Wire.write(command)));
        notifications.send(SUBJECT);
    }

    @Transactional
    List<String> labsWithCommands() {
        return getEntityManager()
                .createQuery("select distinct labId from OutboxEntry", String.class)
                .getResultList();
    }

    /** Until the transaction ends, other orchestrators wait here, which keeps the lab's commands in order. */
    List<OutboxEntry> claim(String lab) {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtextextended(?1, 0))")
                .setParameter(1, SUBJECT + "/" + lab)
                .getSingleResult();
        return find("labId", Sort.by("id"), lab).page(0, BATCH).list();
    }
}
