package dev.busproof.orchestrator.access;

import static dev.busproof.orchestrator.support.Client.ANONYMOUS;

import dev.busproof.orchestrator.access.Route.Kind;
import dev.busproof.orchestrator.audit.AuditEntryView;
import dev.busproof.orchestrator.audit.AuditPage;
import dev.busproof.orchestrator.support.Client;
import io.quarkus.test.junit.QuarkusTest;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Walks every route with every role, from within a lab and from outside. {@link KnownRoutes} says what is expected. */
@QuarkusTest
class RouteWalkTest {
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final SoftAssertions softly = new SoftAssertions();
    private World world;
    private List<Route> routes;

    @Test
    void everyRouteIsKnownAndGivesEachRoleItsDueAndNoMore() {
        try (World created = new World()) {
            world = created;
            routes = new KnownRoutes(world).all();
            softly.assertThat(routes.stream().map(Route::toString).distinct())
                    .as("the routes in KnownRoutes")
                    .containsExactlyInAnyOrderElementsOf(ServedRoutes.all());

            fillingTheLabChangesNoOutsidersList();
            routes.forEach(this::walk);
        }
        softly.assertAll();
    }

    /** This also finds what holds no name, such as a count. */
    private void fillingTheLabChangesNoOutsidersList() {
        Map<Who, List<Answer>> before = new EnumMap<>(Who.class);
        Stream.of(Who.values()).filter(Who::isRival).forEach(who -> before.put(who, lists(who)));
        world.addRigAndOtherCustomer();
        before.put(Who.OTHER_CUSTOMER, lists(Who.OTHER_CUSTOMER));
        world.addTheRest();
        before.forEach((who, answers) ->
                softly.assertThat(lists(who)).as("the lists of %s", who).containsExactlyElementsOf(answers));
    }

    private List<Answer> lists(Who who) {
        return routes.stream()
                .filter(route -> Set.of(Kind.LIST, Kind.FIGURES).contains(route.kind())
                        && route.roles().contains(who.role()))
                .map(route -> send(route, route.call().apply(who), who).timeless())
                .toList();
    }

    private void walk(Route route) {
        if (route.kind() == Kind.BY_SECRET) {
            Stream.of(Who.values())
                    .filter(who -> route.roles().contains(who.role()))
                    .forEach(who -> expectService(route, route.call().apply(who).sentBy(ANONYMOUS), who));
            return;
        }
        // A refusal uses nothing up, so all who are refused share one request.
        Call refused = route.call().apply(Who.ENGINEER).sentBy(null);
        Answer anonymous = refused.send(route, ANONYMOUS);
        if (route.kind() == Kind.OPEN) {
            softly.assertThat(anonymous.status()).as("%s", route).isLessThan(500);
            softly.assertThat(anonymous.text()).as("%s", route).doesNotContain("Bearer", world.tag);
            return;
        }
        softly.assertThat(anonymous.status()).as("%s without signing in", route).isEqualTo(401);
        softly.assertThat(refused.send(route, Client.withToken("wrong")).status())
                .as("%s with a wrong token", route)
                .isEqualTo(401);
        for (Who who : Who.values()) {
            if (!route.roles().contains(who.role())) {
                softly.assertThat(send(route, refused, who).status())
                        .as("%s as %s", route, who)
                        .isEqualTo(403);
            } else if (route.kind() == Kind.RECORD && who.isOutsider()) {
                expectNoSuchRecord(route, refused, who);
            } else {
                expectService(route, route.call().apply(who), who);
            }
        }
    }

    /** The refusal must read like that of a request for names and ids that do not exist, or it confirms that they do. */
    private void expectNoSuchRecord(Route route, Call call, Who who) {
        UnaryOperator<String> invent = text -> ID.matcher(text)
                .replaceAll(id -> "00000000" + id.group().substring(8))
                .replace(world.tag, "nowhere");
        Answer real = send(route, call, who);
        Answer invented = send(route, call.rewritten(invent), who);
        softly.assertThat(real.status()).as("%s as %s: %s", route, who, real).isIn(400, 404);
        softly.assertThat(new Answer(real.status(), invent.apply(real.text())))
                .as("%s as %s", route, who)
                .isEqualTo(new Answer(invented.status(), invent.apply(invented.text())));
    }

    private void expectService(Route route, Call call, Who who) {
        Optional<AuditEntryView> earlier = route.audited() ? latestEntry(who) : Optional.empty();
        Answer answer = send(route, call, who);
        if (route.kind() == Kind.LIST && who.isOutsider() && answer.status() == 400) {
            return;
        }
        softly.assertThat(answer.isSuccess())
                .as("%s as %s: %s", route, who, answer)
                .isTrue();
        softly.assertThat(world.hiddenFrom(who))
                .as("what %s shows %s in %s", route, who, answer)
                .noneMatch(answer.text()::contains);
        if (route.kind() == Kind.LIST && who == Who.MANAGER) {
            softly.assertThat(answer.text())
                    .as("%s%s as %s", route, call.query(), who)
                    .contains(world.tag);
        }
        if (route.audited()) {
            Optional<AuditEntryView> entry = latestEntry(who);
            softly.assertThat(entry)
                    .as("the audit entry of %s as %s", route, who)
                    .isNotEqualTo(earlier);
            if (route.kind() == Kind.RECORD) {
                softly.assertThat(entry.map(AuditEntryView::lab))
                        .as("the lab in the audit entry of %s", route)
                        .contains(world.lab);
            }
        }
    }

    private Optional<AuditEntryView> latestEntry(Who who) {
        String user = world.person(who).user();
        Answer page = Call.to().query("limit=5&q=" + user).send("GET", "/audit", Client.ADMIN);
        return Client.read(page.text(), AuditPage.class).items().stream()
                .filter(entry -> entry.actor().equals(user))
                .findFirst();
    }

    private Answer send(Route route, Call call, Who who) {
        return call.send(route, world.person(who).client());
    }
}
