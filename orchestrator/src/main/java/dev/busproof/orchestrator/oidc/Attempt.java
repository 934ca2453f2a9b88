package dev.busproof.orchestrator.oidc;

import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.Nonce;
import dev.busproof.orchestrator.accounts.Secrets;
import org.jspecify.annotations.Nullable;

/**
 * One visit to the provider. Its values all derive from a secret in the browser's cookie, so that only that browser can
 * finish it, at any orchestrator, and the server stores nothing for people who are not signed in.
 *
 * @param invitation the secret of the link that the visit accepts
 */
record Attempt(String secret, @Nullable String invitation) {
    static Attempt fresh(@Nullable String invitation) {
        return new Attempt(Secrets.generate(), invitation);
    }

    static Attempt fromCookie(String value) {
        String[] parts = value.split("\\.", 2);
        return new Attempt(parts[0], parts.length > 1 ? parts[1] : null);
    }

    String cookie() {
        return invitation == null ? secret : secret + "." + invitation;
    }

    State state() {
        return new State(Secrets.hash("state " + secret));
    }

    Nonce nonce() {
        return new Nonce(Secrets.hash("nonce " + secret));
    }

    CodeVerifier verifier() {
        return new CodeVerifier(Secrets.hash("verifier " + secret));
    }
}
