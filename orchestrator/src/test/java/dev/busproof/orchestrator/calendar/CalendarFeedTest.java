package dev.busproof.orchestrator.calendar;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.Client.ANONYMOUS;
import static dev.busproof.orchestrator.support.Client.body;
import static dev.busproof.orchestrator.support.Client.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.orchestrator.bookings.BookingView;
import dev.busproof.orchestrator.support.Calendar;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Component;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The feeds are read with ical4j, which is not what writes them. */
@QuarkusTest
class CalendarFeedTest {
    private static final String NOTE = "a,b;c\\d\nEND:VEVENT\n" + "Prüfung 🔌".repeat(12);

    private ScriptedAgent agent;
    private Client engineer;

    @BeforeEach
    void startAgent() {
        agent = ScriptedAgent.online();
        engineer = Client.engineerOf(ScriptedAgent.LAB);
    }

    @AfterEach
    void stopAgent() {
        agent.close();
    }

    @Test
    void aCalendarAppFollowsTheBookingsWithoutSigningIn() throws Exception {
        var calendar = new Calendar(engineer, agent.rig());
        BookingView own = calendar.book("2131-03-25T01:00+01:00", "2131-03-25T04:00+02:00");
        BookingView block =
                new Calendar(ADMIN, agent.rig()).block(own.to(), own.to().plusSeconds(60));
        CreatedCalendarFeed personal = subscribe(null);
        CreatedCalendarFeed ofRig = subscribe(agent.rig());
        body(calendar.change(own, Map.of("note", NOTE)), 200, BookingView.class);

        assertThat(events(personal)).singleElement().satisfies(event -> {
            assertThat(event.getRequiredProperty("UID").getValue())
                    .isEqualTo(own.id().toString());
            assertThat(event.getRequiredProperty("DTSTART").getValue()).isEqualTo("21310325T000000Z");
            assertThat(event.getRequiredProperty("DTEND").getValue()).isEqualTo("21310325T020000Z");
            assertThat(event.getRequiredProperty("SEQUENCE").getValue()).isEqualTo("1");
            assertThat(event.getRequiredProperty("DESCRIPTION").getValue()).isEqualTo(NOTE);
        });
        assertThat(fetch(personal).asString().split("\r\n"))
                .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        assertThat(events(ofRig)).hasSize(2);

        ADMIN.delete("/bookings/" + block.id());
        assertThat(events(ofRig)).hasSize(1);
        assertThat(engineer.get("/calendar-feeds", CalendarFeedList.class).items())
                .hasSize(2)
                .allMatch(feed -> feed.fetchedAt() != null);
    }

    @Test
    void anAddressEndsWithItsSubscriptionOrItsUser() throws Exception {
        CreatedCalendarFeed revoked = subscribe(null);
        CreatedCalendarFeed kept = subscribe(agent.rig());
        String secret = kept.path().split("/")[4];

        problem(ADMIN.delete("/calendar-feeds/" + revoked.id()), 404);
        assertThat(engineer.delete("/calendar-feeds/" + revoked.id()).statusCode())
                .isEqualTo(204);
        problem(fetch(revoked), 404);
        assertThat(events(kept)).isEmpty();
        problem(Client.withToken(secret).get("/bookings"), 401);
        assertThat(Sql.run("select f::text from calendar_feed f where id = ?", kept.id()))
                .singleElement()
                .asString()
                .doesNotContain(secret);
        problem(Client.engineerOf("elsewhere").post("/calendar-feeds", new CalendarFeedRequest(agent.rig())), 400);

        Sql.run(
                "update account set disabled_at = now() where id = (select account_id from calendar_feed where id = ?)",
                kept.id());
        problem(fetch(kept), 404);
    }

    private CreatedCalendarFeed subscribe(String rig) {
        return body(engineer.post("/calendar-feeds", new CalendarFeedRequest(rig)), 201, CreatedCalendarFeed.class);
    }

    private static Response fetch(CreatedCalendarFeed feed) {
        return ANONYMOUS.request().get(feed.path());
    }

    private static List<VEvent> events(CreatedCalendarFeed feed) throws Exception {
        Response response = fetch(feed);
        assertThat(response.contentType()).startsWith("text/calendar");
        var calendar = new CalendarBuilder().build(new ByteArrayInputStream(response.asByteArray()));
        assertThat(calendar.validate().getEntries()).isEmpty();
        return calendar.getComponents(Component.VEVENT);
    }
}
