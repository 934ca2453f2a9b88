package dev.busproof.orchestrator.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.busproof.orchestrator.support.Client;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Status;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DatabaseFailureTest {
    @Inject
    EntityManager database;

    @Test
    void aTransactionThatTimedOutIsWorthRepeating() {
        Runnable stalled = () -> {
            database.createNativeQuery("select 1").getResultList();
            Client.eventually(() -> assertThat(QuarkusTransaction.getStatus()).isEqualTo(Status.STATUS_ROLLEDBACK));
            database.createNativeQuery("select 1").getResultList();
        };

        // Outside a request, as ingest is.
        Throwable failure = CompletableFuture.supplyAsync(() -> catchThrowable(
                        () -> QuarkusTransaction.requiringNew().timeout(1).run(stalled)))
                .join();

        assertThat(new DatabaseFailure(failure).isTransient()).as("%s", failure).isTrue();
    }
}
