package dev.busproof.orchestrator.oidc;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.ANONYMOUS;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.accounts.SessionView;
import dev.busproof.orchestrator.oidc.TestProvider.Fault;
import dev.busproof.orchestrator.people.IssuedInvitation;
import dev.busproof.orchestrator.people.PersonView;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.Person;
import dev.busproof.orchestrator.web.Api;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class OidcTest {
    private static final String COOKIE = "busproof_oidc";

    /** A browser that is back from the provider. */
    private record Visit(String cookie, String code, String state) {
        static Visit of(String subject, String invitation, Fault fault) {
            Response start = ANONYMOUS.post("/oidc/start", new OidcStartRequest(invitation));
            String url = body(start, 200, OidcStartView.class).url();
            String back = ANONYMOUS
                    .request()
                    .redirects()
                    .follow(false)
                    .get(url + "&subject=" + subject + "&fault=" + fault)
                    .header("Location");
            assertThat(back).matches("http://(127.0.0.1|localhost):" + RestAssured.port + "/sign-in/provider\\?.*");
            Map<String, String> answer =
                    TestProvider.parameters(URI.create(back).getRawQuery());
            return new Visit(start.cookie(COOKIE), answer.get("code"), answer.get("state"));
        }

        Response finish() {
            return new Client(Map.of("Cookie", COOKIE + "=" + cookie))
                    .post("/oidc/finish", new OidcFinishRequest(code, state));
        }
    }

    private final String subject = Client.unique("subject");

    @Test
    void aLinkBindsAnIdentityWhichThenSignsInUntilItIsDisabled() {
        assertThat(ANONYMOUS.get("/oidc", OidcView.class).name()).isEqualTo("the test provider");
        assertThat(problem(Visit.of(subject, null, Fault.NONE).finish(), 403)).contains("Busproof does not");
        PersonView person = bound();

        assertThat(Client.from(Visit.of(subject, null, Fault.NONE).finish()).get("/session", SessionView.class))
                .isEqualTo(new SessionView(person.user(), Role.ENGINEER, "north"));

        ADMIN.post("/people/" + person.id() + "/disable", Map.of());
        assertThat(problem(Visit.of(subject, null, Fault.NONE).finish(), 403)).contains("is disabled");
    }

    @Test
    void theProviderReplacesThePassword() {
        Person person = Person.of(Role.MANAGER, "north");
        String link = body(ADMIN.post(person.path() + "/invitation", Map.of()), 200, IssuedInvitation.class)
                .secret();

        Client.from(Visit.of(subject, link, Fault.NONE).finish());

        problem(person.signIn(Person.PASSWORD), 401);
        problem(ANONYMOUS.post("/oidc/start", new OidcStartRequest(link)), 404);
    }

    @Test
    void anIdentityServesOneAccountAndTheRefusedLinkStaysGood() {
        PersonView first = bound();
        IssuedInvitation second = Person.invitedBy(ADMIN, Role.CUSTOMER, "south");

        assertThat(problem(Visit.of(subject, second.secret(), Fault.NONE).finish(), 409))
                .contains(first.user());

        Client.from(Person.accept(second.secret(), Person.PASSWORD));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NONE", "BREAKS_DOWN"})
    void aTokenThatIsNotForThisSignInIsRefused(Fault fault) {
        bound();

        Response answer = Visit.of(subject, null, fault).finish();

        assertThat(problem(answer, 401)).contains("token is not valid");
        assertThat(answer.cookies()).doesNotContainKey(Api.SESSION_COOKIE);
    }

    @Test
    void aCodeServesOnceAndOnlyTheBrowserThatAskedForIt() {
        bound();
        Visit own = Visit.of(subject, null, Fault.NONE);
        Visit other = Visit.of(subject, null, Fault.NONE);

        assertThat(problem(new Visit(own.cookie(), other.code(), other.state()).finish(), 401))
                .contains("this browser");
        assertThat(problem(new Visit(own.cookie(), other.code(), own.state()).finish(), 401))
                .contains("invalid_grant");
        problem(ANONYMOUS.post("/oidc/finish", new OidcFinishRequest(own.code(), own.state())), 401);
        Client.from(own.finish());
        assertThat(problem(own.finish(), 401)).contains("invalid_grant");
    }

    @Test
    void aProviderThatFailsIsNamedAsTheCause() {
        assertThat(problem(Visit.of(subject, null, Fault.BREAKS_DOWN).finish(), 503))
                .contains("identity provider");
    }

    @ParameterizedTest
    @CsvSource({
        "https://id.example/realm, true",
        "http://127.0.0.1:1, true",
        "http://id.example, false",
        "javascript:x, false",
        "id.example, false"
    })
    void onlyHttpsOrLoopbackWillDoForAProvider(URI address, boolean accepted) {
        assertThat(ProviderMetadata.isProtected(address)).isEqualTo(accepted);
    }

    private PersonView bound() {
        IssuedInvitation link = Person.invitedBy(ADMIN, Role.ENGINEER, "north");
        Client.from(Visit.of(subject, link.secret(), Fault.NONE).finish());
        return link.person();
    }
}
