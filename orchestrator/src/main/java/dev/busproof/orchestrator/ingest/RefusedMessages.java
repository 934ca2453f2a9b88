package dev.busproof.orchestrator.ingest;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/** Keeps what could not be stored, octet for octet, for somebody to look at. */
@ApplicationScoped
class RefusedMessages {
    private static final Logger LOG = Logger.getLogger(RefusedMessages.class);
    private static final int MAX_REASON = 1000;
    private static final Duration QUIET_TIME = Duration.ofHours(1);

    private final EntityManager database;

    RefusedMessages(EntityManager database) {
        this.database = database;
    }

    @Transactional
    void keep(Arrival arrival, String reason) {
        LOG.warnf("Message %d of the lab %s was refused: %s", arrival.offset(), arrival.lab(), printable(reason));
        database.createNativeQuery("""
                        insert into refused_message (lab_id, kafka_partition, kafka_offset, arrived_at, reason, payload)
                        values (?1, ?2, ?3, ?4, ?5, ?6) on conflict do nothing
                        """)
                .setParameter(1, arrival.lab())
                .setParameter(2, arrival.partition())
                .setParameter(3, arrival.offset())
                .setParameter(4, arrival.stampedAt())
                .setParameter(5, printable(reason))
                .setParameter(6, arrival.payload())
                .executeUpdate();
    }

    /** For a status: it is no evidence, and its agent repeats it every few seconds. */
    @Transactional
    void keepUnlessJustSeen(Arrival arrival, String reason) {
        List<?> same = database.createNativeQuery(
                        "select 1 from refused_message where lab_id = ?1 and arrived_at > ?2 and reason = ?3 limit 1")
                .setParameter(1, arrival.lab())
                .setParameter(2, arrival.stampedAt().minus(QUIET_TIME))
                .setParameter(3, printable(reason))
                .getResultList();
        if (same.isEmpty()) {
            keep(arrival, reason);
        }
    }

    /** A reason may quote the very text that the database refused. */
    private static String printable(String reason) {
        return reason.substring(0, Math.min(reason.length(), MAX_REASON)).replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    }
}
