package dev.busproof.orchestrator.accounts;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.ANONYMOUS;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Person;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.orchestrator.web.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountsTest {
    @Inject
    Accounts accounts;

    @Test
    void theCookieIsHiddenFromScriptsAndOtherSites() throws SQLException {
        Response response = signIn("admin", Services.ADMIN_PASSWORD);

        assertThat(Client.body(response, 200, SessionView.class)).isEqualTo(new SessionView("admin", Role.ADMIN, null));
        assertThat(response.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Strict");
        assertThat(holdsHashOf("browser_session", response.cookie(Api.SESSION_COOKIE)))
                .isTrue();
    }

    @Test
    void signingOutEndsTheSessionAndTheStaleCookieDoesNotBarTheNext() {
        Client browser = Client.signedIn("admin", Services.ADMIN_PASSWORD);

        assertThat(browser.delete("/session").statusCode()).isEqualTo(204);
        problem(browser.get("/session"), 401);
        assertThat(browser.post("/session", Map.of("user", "admin", "password", Services.ADMIN_PASSWORD))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aSessionExpires() throws SQLException {
        Client browser = Client.engineerOf("north");
        String name = browser.get("/session", SessionView.class).user();
        Sql.run(
                "update browser_session set expires_at = now() where account_id = (select id from account where name = ?)",
                name);

        problem(browser.get("/session"), 401);
    }

    @Test
    void aWrongNameAndAWrongPasswordGetTheSameAnswer() {
        assertThat(problem(signIn("nobody", "wrong"), 401))
                .isEqualTo(problem(signIn("admin", ""), 401))
                .isEqualTo(problem(signIn("admin", "long".repeat(40)), 401));
    }

    @BeforeEach
    @AfterEach
    void letTheFailedSignInsLapse() throws SQLException {
        Sql.run("update sign_in_failure set ends_at = now()");
    }

    @Test
    void aBurstOfGuessesGetsNoMoreTriesAndTheBarLapses() throws SQLException {
        Person person = Person.of(Role.ENGINEER, "north");
        ExecutorService threads = Executors.newFixedThreadPool(12);
        List<CompletableFuture<Integer>> guesses = IntStream.range(0, 12)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> person.signIn("guess " + n).statusCode(), threads))
                .toList();
        threads.shutdown();

        assertThat(guesses.stream().map(CompletableFuture::join))
                .containsOnly(401, 429)
                .filteredOn(status -> status == 401)
                .hasSize(5);
        problem(
                person.client().put("/session/password", new PasswordRequest(Person.PASSWORD, "another password")),
                429);
        letTheFailedSignInsLapse();
        Client.from(person.signIn(Person.PASSWORD));
    }

    @Test
    void thirtyFailuresBarTheAddress() throws SQLException {
        Sql.run(
                "insert into sign_in_failure select gen_random_uuid(), '127.0.0.1', n, now() + interval '5 min' from generate_series(1, 29) n");

        problem(signIn("the thirtieth", "wrong"), 401);
        problem(signIn("admin", Services.ADMIN_PASSWORD), 429);
    }

    @Test
    void aTokenExpiresAndCannotMakeOneThatOutlivesIt() throws SQLException {
        Client engineer = Client.engineerOf("north");
        CreatedToken daily =
                Client.body(engineer.post("/tokens", new TokenRequest("daily", 1)), 201, CreatedToken.class);
        Client script = Client.withToken(daily.token());

        Client.body(script.post("/tokens", new TokenRequest("yearly", 366)), 201, CreatedToken.class);
        problem(engineer.post("/tokens", new TokenRequest("eternal", 367)), 400);
        List<TokenView> tokens = engineer.get("/tokens", TokenList.class).items();

        assertThat(daily.expiresAt())
                .isBetween(
                        Instant.now().plus(Duration.ofHours(23)), Instant.now().plus(Duration.ofHours(24)));
        assertThat(tokens.get(1).expiresAt()).isEqualTo(tokens.get(0).expiresAt());
        assertThat(tokens).extracting(token -> token.lastUsedAt() != null).containsExactly(true, false);
        Sql.run("update api_token set expires_at = now() where id = ?", daily.id());
        problem(script.get("/session"), 401);
    }

    @Test
    void fiveFailuresBarTheNameButNoOther() {
        accounts.create("forgetful", "the-right-password", Role.ADMIN, null);
        for (int i = 0; i < 5; i++) {
            problem(signIn("forgetful", "wrong"), 401);
        }

        Response barred = signIn("forgetful", "the-right-password");
        problem(barred, 429);
        assertThat(Integer.parseInt(barred.header("Retry-After"))).isBetween(1, 300);
        assertThat(signIn("admin", Services.ADMIN_PASSWORD).statusCode()).isEqualTo(200);
    }

    @Test
    void aTokenActsAsItsUserUntilThatUserRevokesIt() throws SQLException {
        Client engineer = Client.engineerOf("north");
        CreatedToken created = Client.body(engineer.post("/tokens", Map.of("name", "CI")), 201, CreatedToken.class);
        Client script = Client.withToken(created.token());

        assertThat(holdsHashOf("api_token", created.token())).isTrue();
        assertThat(script.get("/session", SessionView.class).lab()).isEqualTo("north");
        assertThat(engineer.get("/tokens", TokenList.class).items())
                .extracting(TokenView::name)
                .containsExactly("CI");
        problem(ADMIN.delete("/tokens/" + created.id()), 404);

        assertThat(engineer.delete("/tokens/" + created.id()).statusCode()).isEqualTo(204);
        problem(script.get("/session"), 401);
        assertThat(engineer.get("/tokens", TokenList.class).items()).isEmpty();
    }

    private static Response signIn(String user, String password) {
        return ANONYMOUS.post("/session", Map.of("user", user, "password", password));
    }

    private static boolean holdsHashOf(String table, String secret) throws SQLException {
        return !Sql.run(
                        "select 1 from " + table + " where secret_hash = encode(sha256(convert_to(?, 'UTF8')), 'hex')",
                        secret)
                .isEmpty();
    }
}
