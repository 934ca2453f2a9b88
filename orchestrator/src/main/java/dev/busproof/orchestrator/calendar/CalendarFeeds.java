package dev.busproof.orchestrator.calendar;

import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.accounts.Secrets;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.bookings.Bookings;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.people.PersonDisabled;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class CalendarFeeds implements PanacheRepositoryBase<CalendarFeed, UUID> {
    private static final int MAX_PER_ACCOUNT = 50;
    private static final int MAX_EVENTS = 5000;
    private static final Duration HISTORY = Duration.ofDays(30);

    private final Bookings bookings;

    private final Rigs rigs;
    private final Audit audit;

    record Reader(String name, @Nullable String lab) {}

    CalendarFeeds(Bookings bookings, Rigs rigs, Audit audit) {
        this.bookings = bookings;

        this.rigs = rigs;
        this.audit = audit;
    }

    @Transactional
    CalendarFeedList of(Caller caller) {

        return new CalendarFeedList(list("accountId", Sort.by("createdAt"), caller.account()).stream()
                .map(CalendarFeed::view)
                .toList());
    }

    @Transactional
    CreatedCalendarFeed create(Caller caller, CalendarFeedRequest request) {
        if (count("accountId", caller.account()) >= MAX_PER_ACCOUNT) {
            throw ProblemException.conflict(
                    "You have " + MAX_PER_ACCOUNT + " subscriptions already. Revoke one first.");
        }
        Rig rig = request.rig() == null ? null : rigs.lockNamed(caller.scope(), request.rig());
        String secret = Secrets.generate();
        var feed = new CalendarFeed(caller.account(), rig, Secrets.hash(secret));
        persist(feed);
        record(caller, feed, "calendar-feed.create", "Made");
        return new CreatedCalendarFeed(feed.view().id(), IcalResource.PATH + "/" + secret + "/" + IcalResource.FILE);
    }

    @Transactional
    void revoke(Caller caller, UUID id) {
        CalendarFeed feed = find("id = ?1 and accountId = ?2", id, caller.account())
                .singleResultOptional()
                .orElseThrow(() -> ProblemException.notFound("You have no subscription " + id + "."));
        record(caller, feed, "calendar-feed.revoke", "Revoked");
        delete(feed);
    }

    void endWith(@Observes PersonDisabled owner) {
        delete("accountId", owner.account());
    }

    /** Shows what the account may see now, which may be less than when it made the feed. */
    @Transactional
    String read(String secret) {
        String hash = Secrets.hash(secret);
        update("fetchedAt = ?1 where secretHash = ?2", Instant.now(), hash);
        CalendarFeed feed = find("secretHash", hash).singleResultOptional().orElseThrow(CalendarFeeds::unknown);
        Reader owner = getEntityManager()
                .createQuery(
                        "select name, labId from Account where id = ?1 and disabledAt is null and role <> CUSTOMER",
                        Reader.class)
                .setParameter(1, feed.account())
                .getResultList()
                .stream()
                .findFirst()
                .orElseThrow(CalendarFeeds::unknown);
        Optional<Rig> rig = feed.rig();
        return Ical.write(
                "Busproof: " + rig.map(Rig::name).orElse(owner.name()),
                bookings.endingAfter(
                        new LabScope(owner.lab()),
                        Instant.now().minus(HISTORY),
                        rig.map(Rig::id).orElse(null),
                        rig.isPresent() ? null : feed.account(),
                        MAX_EVENTS));
    }

    private void record(Caller caller, CalendarFeed feed, String action, String verb) {
        String subject = feed.rig().map(rig -> "the bookings of " + rig.name()).orElse("their own bookings");
        String lab = feed.rig().map(Rig::lab).orElse(caller.scope().lab());
        audit.record(caller, lab, action, verb + " a calendar subscription to " + subject + ".");
    }

    private static ProblemException unknown() {
        return ProblemException.notFound("There is no such calendar. Its subscription may have been revoked.");
    }
}
