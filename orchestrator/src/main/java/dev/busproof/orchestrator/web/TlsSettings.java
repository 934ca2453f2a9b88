package dev.busproof.orchestrator.web;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns a certificate and its key into HTTPS on the one port, with no plain HTTP beside it. */
public final class TlsSettings implements ConfigSourceFactory {
    /** Above application.properties, and below the environment. */
    private static final int ORDINAL = 275;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Optional<String> certificate = value(context, "BUSPROOF_TLS_CERTIFICATE");
        Optional<String> key = value(context, "BUSPROOF_TLS_KEY");
        if (certificate.isEmpty() || key.isEmpty()) {
            return List.of();
        }
        Map<String, String> settings = Map.of(
                "quarkus.http.ssl.certificate.files", certificate.get(),
                "quarkus.http.ssl.certificate.key-files", key.get(),
                "quarkus.http.ssl-port", value(context, "BUSPROOF_HTTP_PORT").orElse("8080"),
                "quarkus.http.insecure-requests", "disabled");
        return List.of(new PropertiesConfigSource(settings, "TLS", ORDINAL));
    }

    private static Optional<String> value(ConfigSourceContext context, String name) {
        return Optional.ofNullable(context.getValue(name))
                .map(ConfigValue::getValue)
                .filter(text -> !text.isEmpty());
    }
}
