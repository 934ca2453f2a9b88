package dev.busproof.orchestrator.oidc;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the provider publishes about itself. It is fetched when first needed, so Busproof starts without it. */
@Singleton
class ProviderMetadata {
    static final int TIMEOUT_MILLIS = 5000;

    private static final Duration KEPT = Duration.ofMinutes(10);
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "[::1]", "localhost");

    private final Cache<URI, OIDCProviderMetadata> cache =
            Caffeine.newBuilder().expireAfterWrite(KEPT).build();
    private final OidcSettings settings;

    ProviderMetadata(OidcSettings settings) {
        this.settings = settings;
    }

    void checkSettings(@Observes StartupEvent event) {
        if (!settings.issuer().map(ProviderMetadata::isProtected).orElse(true)) {
            throw new IllegalStateException("BUSPROOF_OIDC_ISSUER must be an https address, or one on loopback.");
        }
    }

    OIDCProviderMetadata get() throws IOException, GeneralException {
        URI issuer = settings.issuer()
                .orElseThrow(() -> ProblemException.notFound("This installation has no identity provider."));
        OIDCProviderMetadata metadata = cache.getIfPresent(issuer);
        if (metadata == null) {
            metadata = OIDCProviderMetadata.resolve(new Issuer(issuer), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            if (!Stream.of(
                            metadata.getAuthorizationEndpointURI(),
                            metadata.getTokenEndpointURI(),
                            metadata.getJWKSetURI())
                    .allMatch(ProviderMetadata::isProtected)) {
                throw new GeneralException("It lacks an endpoint, or has one that is not https.");
            }
            cache.put(issuer, metadata);
        }
        return metadata;
    }

    static boolean isProtected(@Nullable URI address) {
        return address != null
                && address.getHost() != null
                && ("https".equals(address.getScheme())
                        || ("http".equals(address.getScheme()) && LOOPBACK.contains(address.getHost())));
    }
}
