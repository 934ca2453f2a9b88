package dev.busproof.orchestrator.accounts;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.ANONYMOUS;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Services;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.orchestrator.web.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.Map;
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

    @Test
    void fiveFailuresBarTheNameButNoOther() {
        accounts.create("forgetful", "the-right-password", Role.ADMIN, null);
        for (int i = 0; i < 5; i++) {
            problem(signIn("forgetful", "wrong"), 401);
        }

        Response barred = signIn("forgetful", "the-right-password");
        problem(barred, 429);
        assertThat(barred.header("Retry-After")).isEqualTo("300");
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
