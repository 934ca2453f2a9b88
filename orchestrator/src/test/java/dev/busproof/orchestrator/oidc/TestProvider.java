package dev.busproof.orchestrator.oidc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An OpenID provider on loopback that holds its client to the code flow with PKCE. In place of a login form, its
 * authorization endpoint takes the parameters {@code subject} and {@code fault}.
 */
public class TestProvider implements QuarkusTestResourceLifecycleManager {
    private static final String CLIENT = "busproof-under-test";
    private static final String CLIENT_SECRET = UUID.randomUUID().toString();

    enum Fault {
        NONE,
        OTHER_NONCE,
        OTHER_AUDIENCE,
        OTHER_ISSUER,
        EXPIRED,
        UNPUBLISHED_KEY,
        SIGNED_WITH_THE_CLIENT_SECRET,
        UNSIGNED,
        BREAKS_DOWN
    }

    private final Map<String, Map<String, String>> requestsByCode = new ConcurrentHashMap<>();
    private HttpServer server;
    private RSAKey key;
    private String issuer;

    @Override
    public Map<String, String> start() {
        try {
            key = newKey();
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException | JOSEException e) {
            throw new IllegalStateException(e);
        }
        issuer = "http://127.0.0.1:" + server.getAddress().getPort() + "/realm";
        server.createContext("/realm/.well-known/openid-configuration", exchange -> answer(exchange, 200, metadata()));
        server.createContext("/realm/keys", exchange -> answer(exchange, 200, new JWKSet(key).toString()));
        server.createContext("/realm/authorize", this::authorize);
        server.createContext("/realm/token", this::token);
        server.start();
        return Map.of(
                "busproof.oidc.issuer", issuer,
                "busproof.oidc.client-id", CLIENT,
                "busproof.oidc.client-secret", CLIENT_SECRET,
                "busproof.oidc.name", "the test provider");
    }

    @Override
    public void stop() {
        server.stop(0);
    }

    static Map<String, String> parameters(String query) {
        return Stream.of(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    private String metadata() {
        return """
                {"issuer": "%1$s", "authorization_endpoint": "%1$s/authorize", "token_endpoint": "%1$s/token",
                 "jwks_uri": "%1$s/keys", "response_types_supported": ["code"], "subject_types_supported": ["public"],
                 "id_token_signing_alg_values_supported": ["RS256"]}""".formatted(issuer);
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> request = parameters(exchange.getRequestURI().getRawQuery());
        var required = Map.of(
                "client_id", CLIENT, "response_type", "code", "scope", "openid", "code_challenge_method", "S256");
        if (!request.entrySet().containsAll(required.entrySet())) {
            answer(exchange, 400, "{\"error\": \"invalid_request\"}");
            return;
        }
        String code = UUID.randomUUID().toString();
        requestsByCode.put(code, request);
        exchange.getResponseHeaders()
                .add("Location", request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state"));
        answer(exchange, 302, "{}");
    }

    private void token(HttpExchange exchange) throws IOException {
        Map<String, String> form =
                parameters(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        Map<String, String> request = requestsByCode.remove(form.get("code"));
        String login =
                Base64.getEncoder().encodeToString((CLIENT + ":" + CLIENT_SECRET).getBytes(StandardCharsets.UTF_8));
        try {
            if (!("Basic " + login).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                answer(exchange, 401, "{\"error\": \"invalid_client\"}");
            } else if (request == null
                    || !request.get("redirect_uri").equals(form.get("redirect_uri"))
                    || !request.get("code_challenge").equals(challengeOf(form.get("code_verifier")))) {
                answer(exchange, 400, "{\"error\": \"invalid_grant\"}");
            } else if (faultOf(request) == Fault.BREAKS_DOWN) {
                answer(exchange, 502, "<html>Bad gateway</html>");
            } else {
                answer(exchange, 200, """
                        {"token_type": "Bearer", "access_token": "unused", "id_token": "%s"}""".formatted(idToken(request)));
            }
        } catch (JOSEException | NoSuchAlgorithmException e) {
            throw new IOException(e);
        }
    }

    private String idToken(Map<String, String> request) throws JOSEException {
        Fault fault = faultOf(request);
        Instant issued = Instant.now().minusSeconds(fault == Fault.EXPIRED ? 3600 : 0);
        JWTClaimsSet claims = new JWTClaimsSet.Builder()
                .issuer(fault == Fault.OTHER_ISSUER ? issuer + "2" : issuer)
                .subject(request.get("subject"))
                .audience(fault == Fault.OTHER_AUDIENCE ? "another-client" : CLIENT)
                .claim("nonce", fault == Fault.OTHER_NONCE ? "another-nonce" : request.get("nonce"))
                .issueTime(Date.from(issued))
                .expirationTime(Date.from(issued.plusSeconds(300)))
                .build();
        if (fault == Fault.UNSIGNED) {
            return new PlainJWT(claims).serialize();
        }
        boolean symmetric = fault == Fault.SIGNED_WITH_THE_CLIENT_SECRET;
        var header = new JWSHeader.Builder(symmetric ? JWSAlgorithm.HS256 : JWSAlgorithm.RS256).keyID(key.getKeyID());
        var token = new SignedJWT(header.build(), claims);
        token.sign(
                symmetric
                        ? new MACSigner(CLIENT_SECRET)
                        : new RSASSASigner(fault == Fault.UNPUBLISHED_KEY ? newKey() : key));
        return token.serialize();
    }

    private static Fault faultOf(Map<String, String> request) {
        return Fault.valueOf(request.get("fault"));
    }

    private static String challengeOf(String verifier) throws NoSuchAlgorithmException {
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(StandardCharsets.US_ASCII));
        return Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
    }

    private static RSAKey newKey() throws JOSEException {
        return new RSAKeyGenerator(2048).keyID("signing").generate();
    }

    private static void answer(HttpExchange exchange, int status, String json) throws IOException {
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        try (var out = exchange.getResponseBody()) {
            out.write(body);
        }
    }
}
