package dev.busproof.orchestrator.web;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.Config;

/** Ends the start, before any port is open, if passwords and tokens would cross a network in the clear. */
@Singleton
class ListeningGuard {
    void check(@Observes @Priority(1) StartupEvent event, Config config) throws UnknownHostException {
        refusal(name -> config.getOptionalValue(name, String.class)).ifPresent(reason -> {
            throw new IllegalStateException(reason);
        });
    }

    static Optional<String> refusal(Function<String, Optional<String>> setting) throws UnknownHostException {
        if (setting.apply("BUSPROOF_TLS_CERTIFICATE").isPresent()
                != setting.apply("BUSPROOF_TLS_KEY").isPresent()) {
            return Optional.of("BUSPROOF_TLS_CERTIFICATE and BUSPROOF_TLS_KEY go together.");
        }
        String host = setting.apply("quarkus.http.host").orElseThrow();
        boolean tlsOnly = setting.apply("quarkus.http.insecure-requests")
                .filter("disabled"::equalsIgnoreCase)
                .isPresent();
        boolean allowed = setting.apply("BUSPROOF_ALLOW_PLAINTEXT")
                .filter("true"::equalsIgnoreCase)
                .isPresent();
        if (tlsOnly || allowed || InetAddress.getByName(host).isLoopbackAddress()) {
            return Optional.empty();
        }
        return Optional.of("Busproof does not listen on " + host + " without TLS. Set BUSPROOF_TLS_CERTIFICATE and"
                + " BUSPROOF_TLS_KEY, or BUSPROOF_ALLOW_PLAINTEXT=true behind a proxy that adds TLS.");
    }
}
