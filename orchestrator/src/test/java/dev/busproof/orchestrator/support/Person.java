package dev.busproof.orchestrator.support;

import static dev.busproof.orchestrator.support.Client.body;

import dev.busproof.orchestrator.accounts.CreatedToken;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.people.IssuedInvitation;
import dev.busproof.orchestrator.people.NewPersonRequest;
import io.restassured.response.Response;
import java.util.Map;
import java.util.UUID;

/** Somebody who was invited and chose a password, as people are. */
public record Person(UUID id, String user, Client client) {
    public static final String PASSWORD = "correct horse battery";

    public static IssuedInvitation invitedBy(Client inviter, Role role, String lab) {
        if (lab != null) {
            Client.ensureLab(lab);
        }
        var request = new NewPersonRequest(Client.unique(role.word()), "A " + role.word(), role, lab);
        return body(inviter.post("/people", request), 201, IssuedInvitation.class);
    }

    public static Person of(Role role, String lab) {
        IssuedInvitation invitation = invitedBy(Client.ADMIN, role, lab);
        return new Person(
                invitation.person().id(),
                invitation.person().user(),
                Client.from(accept(invitation.secret(), PASSWORD)));
    }

    public static Response accept(String secret, String password) {
        return Client.ANONYMOUS.post("/invitation/acceptance", Map.of("secret", secret, "password", password));
    }

    public Response signIn(String password) {
        return Client.ANONYMOUS.post("/session", Map.of("user", user, "password", password));
    }

    public Client newToken() {
        return Client.withToken(body(client.post("/tokens", Map.of("name", "script")), 201, CreatedToken.class)
                .token());
    }

    public String path() {
        return "/people/" + id;
    }
}
