package dev.busproof.orchestrator.oidc;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Optional;

/** The OpenID provider. Without an issuer, people sign in with passwords only. */
@ConfigMapping(prefix = "busproof.oidc")
public interface OidcSettings {
    Optional<URI> issuer();

    @WithDefault("busproof")
    String clientId();

    /** Left out for a public client. */
    Optional<String> clientSecret();

    /** What the sign-in page calls the provider. */
    @WithDefault("single sign-on")
    String name();
}
