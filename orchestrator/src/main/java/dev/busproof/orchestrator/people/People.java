package dev.busproof.orchestrator.people;

import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Accounts;
import dev.busproof.orchestrator.accounts.ApiTokens;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.accounts.Sessions;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.DatabaseFailure;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What admins and managers do to people. A manager reaches only the people of their own lab. */
@ApplicationScoped
class People {
    private static final int MAX_PER_LAB = 1000;

    private final Accounts accounts;
    private final Sessions sessions;
    private final ApiTokens tokens;
    private final Invitations invitations;
    private final Labs labs;
    private final Audit audit;
    private final Event<Object> events;

    People(
            Accounts accounts,
            Sessions sessions,
            ApiTokens tokens,
            Invitations invitations,
            Labs labs,
            Audit audit,
            Event<Object> events) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.tokens = tokens;
        this.invitations = invitations;
        this.labs = labs;
        this.audit = audit;
        this.events = events;
    }

    @Transactional
    PersonList list(LabScope scope) {
        Where where = scope.where("labId");
        return new PersonList(views(
                accounts.list("from Account " + where.text() + " order by labId nulls first, name", where.values())));
    }

    /** Names are unique within a lab only, so that a name that is taken says nothing about another lab's people. */
    @Transactional
    IssuedInvitation invite(Caller caller, NewPersonRequest request) {
        String lab = labFor(caller, request);
        String name = lab == null ? request.name() : lab + "/" + request.name();
        if (accounts.named(name).isPresent()) {
            throw taken(name);
        }
        if (accounts.count("coalesce(labId, '') = ?1", Objects.requireNonNullElse(lab, "")) >= MAX_PER_LAB) {
            throw ProblemException.conflict("There are " + MAX_PER_LAB + " people here already, which is the limit.");
        }
        var account = new Account(name, request.fullName().strip(), request.role(), lab);
        try {
            accounts.persistAndFlush(account);
        } catch (PersistenceException e) {
            throw new DatabaseFailure(e).isDuplicate() ? taken(name) : e;
        }
        audit.record(
                caller,
                lab,
                "person.invite",
                "Invited " + name + " as " + request.role().word() + ".");
        return invitations.issue(caller, account);
    }

    /** For a lost link or a forgotten password. The present way in works until the link is used. */
    @Transactional
    IssuedInvitation inviteAgain(Caller caller, UUID id) {
        Account account = lock(caller, id);
        if (account.isDisabled()) {
            throw ProblemException.conflict(account.name() + " is disabled. Enable them first.");
        }
        // With a link to itself, a stolen session or token could make the account its own.
        boolean own = id.equals(caller.account()) || account.name().equals(Account.FIRST_ADMIN);
        if (own && !tokens.isConfigured(caller)) {
            throw ProblemException.conflict(
                    id.equals(caller.account())
                            ? "You cannot make a link for yourself. Change your password, or ask a manager or an admin."
                            : "Only the installation's own API token can make a link for " + Account.FIRST_ADMIN + ".");
        }
        audit.record(caller, account.lab(), "person.link", "Made a new sign-in link for " + account.name() + ".");
        return invitations.issue(caller, account);
    }

    @Transactional
    PersonView change(Caller caller, UUID id, PersonRequest request) {
        Account account = lock(caller, id);
        String fullName = request.fullName().strip();
        if (request.role() != account.role()) {
            changeRole(caller, account, request.role());
        }
        if (!fullName.equals(account.fullName())) {
            audit.record(
                    caller,
                    account.lab(),
                    "person.rename",
                    "Changed the full name of " + account.name() + " from '" + account.fullName() + "' to '" + fullName
                            + "'.");
        }
        account.change(fullName, request.role());
        return view(account);
    }

    private void changeRole(Caller caller, Account account, Role role) {
        requireSomebodyElse(caller, account, "change the role of");
        if (role.belongsToALab() != account.role().belongsToALab()) {
            throw ProblemException.invalid(
                    "role", "Nobody moves between a lab and the certification body. Invite them anew.");
        }
        if (!role.manages()) {
            events.fire(new StoppedManaging(account.id()));
        }
        audit.record(
                caller,
                account.lab(),
                "person.role",
                "Changed the role of " + account.name() + " from "
                        + account.role().word() + " to " + role.word() + ".");
    }

    /** Open sockets find at their next check that their session or token is gone. */
    @Transactional
    PersonView disable(Caller caller, UUID id) {
        Account account = lock(caller, id);
        requireSomebodyElse(caller, account, "disable");
        if (!account.isDisabled()) {
            account.disable();
            sessions.endAll(account);
            tokens.revokeAll(account);
            invitations.withdraw(account);
            events.fire(new StoppedManaging(id));
            events.fire(new PersonDisabled(id));
            audit.record(caller, account.lab(), "person.disable", "Disabled " + account.name() + ".");
        }
        return view(account);
    }

    @Transactional
    PersonView enable(Caller caller, UUID id) {
        Account account = lock(caller, id);
        if (account.isDisabled()) {
            account.enable();
            audit.record(caller, account.lab(), "person.enable", "Enabled " + account.name() + ".");
        }
        return view(account);
    }

    private @Nullable String labFor(Caller caller, NewPersonRequest request) {
        if (request.role().belongsToALab()) {
            return labs.chosen(caller.scope(), request.lab());
        }
        if (caller.role() != Role.ADMIN) {
            throw ProblemException.forbidden("Only an admin invites admins and reviewers.");
        }
        if (request.lab() != null) {
            throw ProblemException.invalid("lab", "Admins and reviewers belong to no lab.");
        }
        return null;
    }

    private Account lock(Caller caller, UUID id) {
        Where where = caller.scope().where("labId").and("id = ?", id);
        if (accounts.count("from Account " + where.text(), where.values()) == 0) {
            throw ProblemException.notFound("There is no person " + id + ".");
        }
        return accounts.lock(id);
    }

    private static void requireSomebodyElse(Caller caller, Account account, String deed) {
        if (account.id().equals(caller.account())) {
            throw ProblemException.conflict("You cannot " + deed + " yourself.");
        }
        if (account.name().equals(Account.FIRST_ADMIN)) {
            throw ProblemException.conflict(
                    "Nobody can " + deed + " " + Account.FIRST_ADMIN + ", so that there is always an admin.");
        }
    }

    private PersonView view(Account account) {
        return views(List.of(account)).get(0);
    }

    private List<PersonView> views(List<Account> found) {
        Map<UUID, Instant> links = invitations.expiries(found);
        return found.stream()
                .map(account -> PersonView.of(account, links.get(account.id())))
                .toList();
    }

    private static ProblemException taken(String name) {
        return ProblemException.conflict("The user " + name + " exists already.");
    }
}
