package dev.busproof.orchestrator.labs;

import dev.busproof.orchestrator.background.Loop;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutionException;

/** Provisions every lab again at start, since the database may have been restored beside a fresh Kafka. */
@Singleton
class LabReconciler {
    private final Loop loop = new Loop("lab-reconciler", this::reconcile);
    private final Labs labs;
    private final LabProvisioner provisioner;

    LabReconciler(Labs labs, LabProvisioner provisioner) {
        this.labs = labs;
        this.provisioner = provisioner;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.stop();
    }

    void reconcile() throws ExecutionException, InterruptedException {
        for (Lab lab : QuarkusTransaction.requiringNew().call(labs::listAll)) {
            provisioner.provision(lab);
        }
        loop.finish();
    }
}
