package dev.busproof.orchestrator.signing;

import dev.busproof.bundle.Keys;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.security.KeyPair;
import java.util.List;

/** The installation's keys. One signs; the public halves of the others stay for the bundles that they signed. */
@ApplicationScoped
public class SigningKeys implements PanacheRepositoryBase<SigningKey, String> {
    private final KeyWrap wrap;
    private final Audit audit;

    SigningKeys(KeyWrap wrap, Audit audit) {
        this.wrap = wrap;
        this.audit = audit;
    }

    @Transactional
    void makeTheFirst(@Observes StartupEvent event) {
        // Checked before the lock, which a long issue on another orchestrator would hold up.
        if (count() == 0) {
            lock("exclusive");
            if (count() == 0) {
                persist(new SigningKey(Keys.generate(), wrap));
            }
        }
    }

    /** The key is not retired until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public KeyPair forSigning() {
        lock("row share");
        return present()
                .pair(wrap)
                .orElseThrow(
                        () -> ProblemException.conflict(
                                "The signing key was stored under another BUSPROOF_SECRET. An admin must restore that secret or rotate the key."));
    }

    @Transactional
    SigningKeyView rotate(Caller caller) {
        lock("exclusive");
        SigningKey old = present();
        old.retire();
        flush();
        var next = new SigningKey(Keys.generate(), wrap);
        persist(next);
        audit.record(
                caller, null, "signing-key.rotate", "Retired the signing key " + old.id() + " for " + next.id() + ".");
        return next.view(wrap);
    }

    /** The present key first. */
    @Transactional
    List<SigningKeyView> all() {
        return list("from SigningKey order by retiredAt desc nulls first").stream()
                .map(key -> key.view(wrap))
                .toList();
    }

    private SigningKey present() {
        return find("retiredAt is null").singleResult();
    }

    private void lock(String mode) {
        getEntityManager()
                .createNativeQuery("lock table signing_key in " + mode + " mode")
                .executeUpdate();
    }
}
