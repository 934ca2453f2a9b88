package dev.busproof.orchestrator.signing;

import dev.busproof.bundle.Keys;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.security.KeyPair;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
class SigningKey {
    @Id
    private String id;

    private String publicKey;
    private byte @Nullable [] wrappedPrivateKey;
    private Instant createdAt;
    private @Nullable Instant retiredAt;

    protected SigningKey() {}

    SigningKey(KeyPair pair, KeyWrap wrap) {
        this.id = Keys.id(pair.getPublic());
        this.publicKey = Keys.toPem(pair.getPublic());
        this.wrappedPrivateKey = wrap.wrap(id, pair.getPrivate());
        this.createdAt = Instant.now();
    }

    void retire() {
        retiredAt = Instant.now();
        wrappedPrivateKey = null;
    }

    Optional<KeyPair> pair(KeyWrap wrap) {
        return Optional.ofNullable(wrappedPrivateKey)
                .flatMap(wrapped -> wrap.unwrap(id, wrapped))
                .map(key -> new KeyPair(Keys.fromPem(publicKey).get(0), key));
    }

    String id() {
        return id;
    }

    SigningKeyView view(KeyWrap wrap) {
        return new SigningKeyView(
                id, publicKey, createdAt, retiredAt, pair(wrap).isPresent());
    }
}
