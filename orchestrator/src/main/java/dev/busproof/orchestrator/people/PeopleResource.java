package dev.busproof.orchestrator.people;

import dev.busproof.orchestrator.accounts.CurrentCaller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.web.Api;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.V1 + "/people")
@Tag(name = "People")
@RolesAllowed(Role.MANAGES)
public class PeopleResource {
    private final People people;
    private final CurrentCaller caller;

    PeopleResource(People people, CurrentCaller caller) {
        this.people = people;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Role.OVERSEES)
    @Operation(operationId = "listPeople", summary = "The people, by lab and user name")
    public PersonList list() {
        return people.list(caller.scope());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            description = "Invited",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = IssuedInvitation.class)))
    @Operation(operationId = "invitePerson", summary = "Add a person, and make the link with which they first sign in")
    public IssuedInvitation invite(@NotNull @Valid NewPersonRequest request) {
        return people.invite(caller.get(), request);
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "changePerson", summary = "Change a person's full name and role")
    public PersonView change(@PathParam("id") UUID id, @NotNull @Valid PersonRequest request) {
        return people.change(caller.get(), id, request);
    }

    @POST
    @Path("{id}/invitation")
    @Operation(operationId = "inviteAgain", summary = "Make a new link, for a lost one or a forgotten password")
    public IssuedInvitation inviteAgain(@PathParam("id") UUID id) {
        return people.inviteAgain(caller.get(), id);
    }

    @POST
    @Path("{id}/disable")
    @Operation(operationId = "disablePerson", summary = "Bar a person, and end their sessions, tokens and links")
    public PersonView disable(@PathParam("id") UUID id) {
        return people.disable(caller.get(), id);
    }

    @POST
    @Path("{id}/enable")
    @Operation(operationId = "enablePerson", summary = "Let a disabled person sign in again")
    public PersonView enable(@PathParam("id") UUID id) {
        return people.enable(caller.get(), id);
    }
}
