package dev.busproof.orchestrator.access;

import dev.busproof.orchestrator.accounts.Role;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What the walk expects of one route.
 *
 * @param path the template below /api/v1
 * @param roles those that do not get 403
 * @param call makes a request that succeeds, and first whatever record it uses up
 * @param audited whether each success must show in the audit log
 */
record Route(String method, String path, Kind kind, Set<Role> roles, Function<Who, Call> call, boolean audited) {
    static final String SOCKET = "SOCKET";

    static final Set<Role> EVERYONE = EnumSet.allOf(Role.class);
    static final Set<Role> STAFF = EnumSet.of(Role.ADMIN, Role.REVIEWER, Role.MANAGER, Role.ENGINEER);
    static final Set<Role> OVERSEERS = EnumSet.of(Role.ADMIN, Role.REVIEWER, Role.MANAGER);
    static final Set<Role> OPERATORS = EnumSet.of(Role.ADMIN, Role.MANAGER, Role.ENGINEER);
    static final Set<Role> MANAGERS = EnumSet.of(Role.ADMIN, Role.MANAGER);
    static final Set<Role> REVIEWERS = EnumSet.of(Role.ADMIN, Role.REVIEWER);
    static final Set<Role> ADMINS = EnumSet.of(Role.ADMIN);

    enum Kind {
        /** Needs no sign-in. The request holds no valid secret. */
        OPEN,
        /** Needs no sign-in, and shows what the user who made the secret in the request may see. */
        BY_SECRET,
        /** Concerns only the caller, or no lab at all. */
        PERSONAL,
        /** A list, search or count that shows the lab's records to its manager, and no trace of them to outsiders. */
        LIST,
        /** Figures that name nothing. They must not move for outsiders when the lab is filled. */
        FIGURES,
        /** Names a record of the lab. Outsiders are answered as if it did not exist. */
        RECORD
    }

    static Route open(String route, Call call) {
        return of(route, Kind.OPEN, EVERYONE, who -> call);
    }

    static Route bySecret(String route, Set<Role> roles, Function<Who, Call> call) {
        return of(route, Kind.BY_SECRET, roles, call);
    }

    static Route personal(String route, Set<Role> roles, Function<Who, Call> call) {
        return of(route, Kind.PERSONAL, roles, call);
    }

    static Route list(String route, Set<Role> roles, String query) {
        return of(route, Kind.LIST, roles, who -> Call.to().query(query));
    }

    static Route figures(String route, Set<Role> roles, String query) {
        return of(route, Kind.FIGURES, roles, who -> Call.to().query(query));
    }

    static Route record(String route, Set<Role> roles, Supplier<Call> call) {
        return of(route, Kind.RECORD, roles, who -> call.get());
    }

    private static Route of(String route, Kind kind, Set<Role> roles, Function<Who, Call> call) {
        String[] parts = route.split(" ");
        return new Route(
                parts[0], parts[1], kind, roles, call, !Set.of("GET", SOCKET).contains(parts[0]));
    }

    /** For a route that only asks, although its method is not GET. */
    Route changingNothing() {
        return new Route(method, path, kind, roles, call, false);
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
