package dev.busproof.orchestrator.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.UnknownHostException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListeningGuardTest {
    private static Optional<String> refusal(String host, String name, String value) throws UnknownHostException {
        Map<String, String> settings = Map.of("quarkus.http.host", host, name, value);
        return ListeningGuard.refusal(key -> Optional.ofNullable(settings.get(key)));
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, other, x",
        "::1, other, x",
        "0.0.0.0, quarkus.http.insecure-requests, disabled",
        "0.0.0.0, BUSPROOF_ALLOW_PLAINTEXT, true"
    })
    void loopbackTlsOrTheOperatorsWordLetsItStart(String host, String name, String value) throws UnknownHostException {
        assertThat(refusal(host, name, value)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.0.0.0, other, x, without TLS",
        "192.0.2.1, BUSPROOF_ALLOW_PLAINTEXT, false, without TLS",
        "127.0.0.1, BUSPROOF_TLS_KEY, key.pem, go together"
    })
    void anythingElseIsRefusedWithItsCure(String host, String name, String value, String cause)
            throws UnknownHostException {
        assertThat(refusal(host, name, value)).get().asString().contains(cause);
    }
}
