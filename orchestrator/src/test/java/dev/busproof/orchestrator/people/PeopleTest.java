package dev.busproof.orchestrator.people;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.ANONYMOUS;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static dev.busproof.orchestrator.support.Person.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.accounts.PasswordRequest;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.accounts.Secrets;
import dev.busproof.orchestrator.accounts.SessionView;
import dev.busproof.orchestrator.agents.EnrolmentRequest;
import dev.busproof.orchestrator.agents.IssuedCode;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Person;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Sql;
import dev.busproof.orchestrator.support.Watcher;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PeopleTest {
    private static final String LAB = ScriptedAgent.LAB;
    private static final Map<String, String> NOTHING = Map.of();

    @Test
    void anInvitationSignsItsPersonInOnceAndIsStoredAsAHash() throws SQLException {
        IssuedInvitation link = Person.invitedBy(Person.of(Role.MANAGER, LAB).client(), Role.ENGINEER, LAB);
        String user = link.person().user();

        assertThat(link.person().state()).isEqualTo(PersonState.INVITED);
        assertThat(Sql.run("select invitation::text from invitation"))
                .isNotEmpty()
                .noneMatch(row -> row.contains(link.secret()));
        assertThat(body(details(link), 200, InvitationView.class).user()).startsWith("north/engineer-");
        assertThat(problem(Person.accept(link.secret(), "too short"), 400)).contains("12 to 72");

        Client browser = Client.from(Person.accept(link.secret(), "Grüße aus dem Labor"));

        assertThat(browser.get("/session", SessionView.class)).isEqualTo(new SessionView(user, Role.ENGINEER, LAB));
        assertThat(problem(Person.accept(link.secret(), PASSWORD), 404)).contains("was used");
        Client.signedIn(" " + user.toUpperCase(Locale.ROOT), "Grüße aus dem Labor");
    }

    @Test
    void ofManyWhoUseOneLinkAtOnceOneGetsIn() {
        IssuedInvitation link = Person.invitedBy(ADMIN, Role.ENGINEER, LAB);
        ExecutorService threads = Executors.newFixedThreadPool(6);

        List<CompletableFuture<Integer>> tries = IntStream.range(0, 6)
                .mapToObj(n -> CompletableFuture.supplyAsync(
                        () -> Person.accept(link.secret(), PASSWORD + n).statusCode(), threads))
                .toList();
        threads.shutdown();

        assertThat(tries.stream().map(CompletableFuture::join))
                .containsOnly(200, 404)
                .containsOnlyOnce(200);
    }

    @Test
    void aLinkEndsWithTimeOrWithTheNextOne() throws SQLException {
        IssuedInvitation first = Person.invitedBy(ADMIN, Role.CUSTOMER, LAB);
        IssuedInvitation second = newLink(ADMIN, first.person().id());

        problem(details(first), 404);
        body(details(second), 200, InvitationView.class);
        Sql.run(
                "update invitation set expires_at = now() where account_id = ?",
                first.person().id());
        problem(Person.accept(second.secret(), PASSWORD), 404);
    }

    @Test
    void aNewLinkReplacesThePasswordAndEndsTheSessions() {
        Person forgetful = Person.of(Role.ENGINEER, LAB);

        Client.from(Person.accept(newLink(ADMIN, forgetful.id()).secret(), "a different password"));

        problem(forgetful.client().get("/session"), 401);
        problem(forgetful.signIn(PASSWORD), 401);
    }

    @Test
    void disablingEndsSessionsTokensLinksAndSocketsForGood() {
        Person person = Person.of(Role.ENGINEER, LAB);
        Client script = person.newToken();
        String feed = person.client().post("/calendar-feeds", NOTHING).path("path");
        IssuedInvitation link = newLink(ADMIN, person.id());
        try (var agent = ScriptedAgent.online()) {
            ScriptedRun run = agent.run(ScriptedRun.FIRST);
            try (var browser = Watcher.open(person.client(), run.id(), "");
                    var byToken = Watcher.open(script, run.id(), "")) {
                browser.awaitState(RunState.RUNNING);
                byToken.awaitState(RunState.RUNNING);

                assertThat(body(ADMIN.post(person.path() + "/disable", NOTHING), 200, PersonView.class)
                                .state())
                        .isEqualTo(PersonState.DISABLED);

                assertThat(List.of(browser.awaitClose(), byToken.awaitClose())).containsOnly(4401);
            }
            run.finish();
        }
        assertThat(problem(person.signIn(PASSWORD), 403)).contains("is disabled");

        body(ADMIN.post(person.path() + "/enable", NOTHING), 200, PersonView.class);

        problem(person.client().get("/session"), 401);
        problem(script.get("/session"), 401);
        problem(ANONYMOUS.request().get(feed), 404);
        problem(details(link), 404);
        Client.from(person.signIn(PASSWORD));
    }

    @Test
    void aDemotedManagerLosesTheRoleAtOnceAndCannotComeBackThroughWhatTheyHandedOut() {
        Person manager = Person.of(Role.MANAGER, LAB);
        IssuedInvitation link = Person.invitedBy(manager.client(), Role.MANAGER, LAB);
        IssuedCode code =
                body(manager.client().post("/agents", Map.of("name", Client.unique("pc"))), 201, IssuedCode.class);

        body(ADMIN.put(manager.path(), new PersonRequest("Now an engineer", Role.ENGINEER)), 200, PersonView.class);

        problem(manager.client().get("/people"), 403);
        problem(details(link), 404);
        assertThat(problem(ANONYMOUS.post("/enrolment", new EnrolmentRequest(code.code(), Secrets.generate())), 403))
                .contains("expired");
    }

    @Test
    void aManagerReachesNoHigherThanTheirLab() {
        Client manager = Person.of(Role.MANAGER, LAB).client();
        String engineer = "/people/"
                + Person.invitedBy(manager, Role.ENGINEER, LAB).person().id();
        String reviewer = "/people/"
                + Person.invitedBy(ADMIN, Role.REVIEWER, null).person().id();

        problem(manager.post("/people", new NewPersonRequest("boss", "Boss", Role.ADMIN, null)), 403);
        problem(manager.put(engineer, new PersonRequest("Boss", Role.ADMIN)), 400);
        problem(manager.post(reviewer + "/invitation", NOTHING), 404);
    }

    @Test
    void nobodyLocksThemselvesOrTheInstallationOut() {
        Person admin = Person.of(Role.ADMIN, null);
        UUID first = ADMIN.get("/people", PersonList.class).items().stream()
                .filter(person -> person.user().equals("admin"))
                .findFirst()
                .orElseThrow()
                .id();

        for (String path : List.of(admin.path(), "/people/" + first)) {
            problem(admin.client().post(path + "/disable", NOTHING), 409);
            problem(admin.client().put(path, new PersonRequest("", Role.REVIEWER)), 409);
            problem(admin.client().post(path + "/invitation", NOTHING), 409);
        }
        assertThat(newLink(ADMIN, first).person().user()).isEqualTo("admin");
    }

    @Test
    void aNameIsTakenOnlyWithinItsLab() {
        String name = Client.unique("buyer") + "@example.org";
        Client.ensureLab(LAB);
        Client.ensureLab("south");

        body(
                ADMIN.post("/people", new NewPersonRequest(name, "Buyer", Role.CUSTOMER, LAB)),
                201,
                IssuedInvitation.class);
        body(
                ADMIN.post("/people", new NewPersonRequest(name, "Buyer", Role.CUSTOMER, "south")),
                201,
                IssuedInvitation.class);

        problem(ADMIN.post("/people", new NewPersonRequest(name, "Buyer", Role.ENGINEER, LAB)), 409);
        problem(ADMIN.post("/people", new NewPersonRequest("north/x", "Buyer", Role.REVIEWER, null)), 400);
        assertThat(problem(ADMIN.post("/people", new NewPersonRequest("x", "Buyer", Role.CUSTOMER, null)), 400))
                .isEqualTo("Name the lab.");
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndEndsTheOtherSessions() {
        Person person = Person.of(Role.CUSTOMER, LAB);
        Client otherBrowser = Client.from(person.signIn(PASSWORD));
        String next = "a better password";

        problem(person.client().put("/session/password", new PasswordRequest("a mere guess", next)), 400);
        problem(person.client().put("/session/password", new PasswordRequest(PASSWORD, "ä".repeat(37))), 400);
        assertThat(person.client()
                        .put("/session/password", new PasswordRequest(PASSWORD, next))
                        .statusCode())
                .isEqualTo(204);

        person.client().get("/session", SessionView.class);
        problem(otherBrowser.get("/session"), 401);
        Client.from(person.signIn(next));
    }

    private static IssuedInvitation newLink(Client issuer, UUID person) {
        return body(issuer.post("/people/" + person + "/invitation", NOTHING), 200, IssuedInvitation.class);
    }

    private static Response details(IssuedInvitation link) {
        return ANONYMOUS.post("/invitation/details", new InvitationRequest(link.secret()));
    }
}
