package dev.busproof.orchestrator.statistics;

import static dev.busproof.orchestrator.support.Client.ADMIN;
import static dev.busproof.orchestrator.support.ScriptedRun.FIRST;
import static dev.busproof.orchestrator.support.ScriptedRun.SECOND;
import static dev.busproof.orchestrator.support.ScriptedRun.THIRD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.busproof.orchestrator.accounts.Role;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.devices.DeviceView;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.view.RunPage;
import dev.busproof.orchestrator.runs.view.RunSummary;
import dev.busproof.orchestrator.support.Client;
import dev.busproof.orchestrator.support.PastRuns;
import dev.busproof.orchestrator.support.PastRuns.PastRun;
import dev.busproof.orchestrator.support.Person;
import dev.busproof.orchestrator.support.ScriptedAgent;
import dev.busproof.orchestrator.support.ScriptedRun;
import dev.busproof.orchestrator.support.Specimens;
import dev.busproof.protocol.Ending;
import dev.busproof.protocol.Verdict;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds each figure against a count made here, and its link against the runs that were counted. */
@QuarkusTest
class StatisticsTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    /** Summer time begins on the second day. */
    private static final String PERIOD = "from=2021-03-27&to=2021-03-29&zone=Europe%2FBerlin";

    private static final List<String> LABS = List.of("north", "south");
    private static final List<Verdict> LIKELY = List.of(
            Verdict.PASS,
            Verdict.PASS,
            Verdict.PASS,
            Verdict.PASS,
            Verdict.FAIL,
            Verdict.FAIL,
            Verdict.ERROR,
            Verdict.INCONCLUSIVE,
            Verdict.NOT_RUN,
            Verdict.NOT_APPLICABLE);
    private static final Map<UUID, PastRun> STORED = new LinkedHashMap<>();

    @BeforeEach
    void storeRunsOnce() throws SQLException {
        if (!STORED.isEmpty()) {
            return;
        }
        var random = new Random(5);
        for (String lab : LABS) {
            for (String rig : List.of("past-0", "past-1", "past-idle")) {
                PastRuns.addRig(lab, rig);
            }
            List<DeclarationView> firmwares = PastRuns.twoFirmwares(lab, Client.unique("serial"));
            // The moments on either side of the period's ends and of a midnight, and others by chance.
            var ends = new ArrayList<>(
                    Stream.of("26T22:59:59", "26T23:00:00", "28T21:59:59", "28T22:00:00", "29T21:59:59", "29T22:00:00")
                            .map(time -> Instant.parse("2021-03-" + time + "Z"))
                            .toList());
            random.ints(14, 3600, 70 * 3600)
                    .forEach(seconds -> ends.add(ends.get(1).plusSeconds(seconds)));
            for (int i = 0; i < ends.size(); i++) {
                Map<String, Verdict> verdicts = new LinkedHashMap<>();
                Stream.of(FIRST, SECOND, THIRD, "other/1")
                        .limit(2 + random.nextInt(3))
                        .forEach(id -> verdicts.put(
                                id,
                                id.startsWith("other") ? Verdict.ERROR : LIKELY.get(random.nextInt(LIKELY.size()))));
                int waited = List.of(0, 9, 10, 59, 700, 40_000).get(random.nextInt(6));
                var run = new PastRun(
                        lab,
                        "past-" + random.nextInt(2),
                        firmwares.get(random.nextInt(2)),
                        i > 15,
                        ends.get(i),
                        waited,
                        verdicts);
                STORED.put(PastRuns.add(run), run);
            }
        }
    }

    @Test
    void eachBarCountsTheResultsOfItsDayAndLeadsToTheirRuns() {
        VerdictHistory history = ADMIN.get("/statistics/verdicts?" + PERIOD, VerdictHistory.class);

        assertThat(history.items())
                .extracting(span -> span.from().getDayOfMonth())
                .containsExactly(27, 28, 29);
        for (var span : Stream.concat(history.items().stream(), Stream.of(history.total()))
                .toList()) {
            Predicate<PastRun> then =
                    run -> !dayOf(run).isBefore(span.from()) && !dayOf(run).isAfter(span.to());
            leadsTo(span.runs(), then);
            assertThat(span.verdicts().stream()
                            .collect(Collectors.toMap(figure -> figure.verdict(), figure -> figure.results())))
                    .isEqualTo(counted()
                            .filter(then)
                            .flatMap(run -> run.verdicts().values().stream())
                            .collect(Collectors.groupingBy(verdict -> verdict, Collectors.counting())));
            span.verdicts()
                    .forEach(figure -> leadsTo(
                            figure.runs(), then.and(run -> run.verdicts().containsValue(figure.verdict()))));
        }
    }

    @Test
    void filtersNarrowTheFiguresAndTheirLinksAlike() {
        PastRun one = counted().findFirst().orElseThrow();
        leadsTo(total("&lab=south").runs(), run -> run.lab().equals("south"));
        leadsTo(
                total("&device=" + one.declared().device()).runs(),
                run -> run.declared().device().equals(one.declared().device()));

        var other = total("&suite=other");
        leadsTo(other.runs(), run -> run.verdicts().containsKey("other/1"));
        assertThat(other.verdicts())
                .extracting(figure -> figure.verdict(), figure -> figure.results())
                .containsExactly(tuple(Verdict.ERROR, other.runs().count()));

        var errors = total("&suite=knxip").verdicts().stream()
                .filter(figure -> figure.verdict() == Verdict.ERROR)
                .findFirst()
                .orElseThrow();
        leadsTo(
                errors.runs(),
                run -> Stream.of(FIRST, SECOND, THIRD)
                        .anyMatch(id -> run.verdicts().get(id) == Verdict.ERROR));
    }

    @Test
    void simulatedRunsAreNeverAddedToRealOnes() {
        StatisticsSummary summary = ADMIN.get("/statistics?" + PERIOD, StatisticsSummary.class);

        leadsTo(summary.real(), run -> true);
        assertThat(listed(ADMIN, summary.simulated()))
                .hasSize(8)
                .allMatch(id -> STORED.get(id).simulated());
        assertThat(total("&simulated=true").runs()).isEqualTo(summary.simulated());
    }

    @Test
    void aLabCountsOnlyItsOwnRunsAndACustomerOnlyThoseOnTheirDevices() {
        Client engineer = Client.engineerOf("south");
        RunSet own =
                engineer.get("/statistics?" + PERIOD, StatisticsSummary.class).real();
        assertThat(listed(engineer, own))
                .containsExactlyInAnyOrderElementsOf(idsOf(run -> run.lab().equals("south")));

        Person customer = Person.of(Role.CUSTOMER, "north");
        assertThat(customer.client()
                        .get("/statistics?" + PERIOD, StatisticsSummary.class)
                        .real()
                        .count())
                .isZero();
        UUID device = counted().findFirst().orElseThrow().declared().device();
        ADMIN.put("/devices/" + device + "/customer", Map.of("customer", customer.id()));
        RunSet theirs = customer.client()
                .get("/statistics?" + PERIOD, StatisticsSummary.class)
                .real();
        assertThat(listed(customer.client(), theirs))
                .containsExactlyInAnyOrderElementsOf(idsOf(run -> run.lab().equals("north")));
    }

    @Test
    void theCasesThatFailMostComeFirst() {
        FailingCases failing = ADMIN.get("/statistics/failing-cases?" + PERIOD, FailingCases.class);

        assertThat(failing.items())
                .hasSize(3)
                .isSortedAccordingTo(Comparator.comparing(item -> -item.failed().count()));
        for (var item : failing.items()) {
            leadsTo(item.failed(), run -> run.verdicts().get(item.caseId()) == Verdict.FAIL);
            leadsTo(item.passed(), run -> run.verdicts().get(item.caseId()) == Verdict.PASS);
        }
        assertThat(ADMIN.get("/statistics/failing-cases?limit=1&" + PERIOD, FailingCases.class))
                .isEqualTo(new FailingCases(failing.items().subList(0, 1), 3));
    }

    @Test
    void aCaseFlipsOnlyIfItPassesAndFailsOnOneFirmwareOfOneDevice() {
        Function<Verdict, Set<List<Object>>> seen = verdict -> counted()
                .flatMap(run -> run.verdicts().keySet().stream()
                        .filter(id -> run.verdicts().get(id) == verdict)
                        .map(id -> List.<Object>of(
                                run.declared().device(), run.declared().firmwareVersion(), id)))
                .collect(Collectors.toSet());
        Set<List<Object>> expected = seen.apply(Verdict.FAIL);
        expected.retainAll(seen.apply(Verdict.PASS));
        assertThat(expected).hasSizeBetween(2, 11);

        FlippingCases flips = ADMIN.get("/statistics/flipping-cases?limit=50&" + PERIOD, FlippingCases.class);

        assertThat(flips.total()).isEqualTo(expected.size());
        assertThat(flips.items())
                .map(flip -> List.<Object>of(flip.device().id(), flip.firmware(), flip.caseId()))
                .containsExactlyInAnyOrderElementsOf(expected);
        for (var flip : flips.items()) {
            Predicate<PastRun> there =
                    run -> run.declared().device().equals(flip.device().id())
                            && run.declared().firmwareVersion().equals(flip.firmware());
            Predicate<PastRun> failed = there.and(run -> run.verdicts().get(flip.caseId()) == Verdict.FAIL);
            leadsTo(flip.failed(), failed);
            leadsTo(flip.passed(), there.and(run -> run.verdicts().get(flip.caseId()) == Verdict.PASS));
            assertThat(counted().filter(failed).max(Comparator.comparing(PastRun::endedAt)))
                    .contains(STORED.get(flip.lastFailed()));
        }
    }

    @Test
    void rigsShowTheirTimeWithinThePeriodAndIdleOnesShowToo() {
        RigUse use = ADMIN.get("/statistics/rigs?lab=north&" + PERIOD, RigUse.class);

        assertThat(Duration.between(use.start(), use.end())).hasHours(71);
        var past = use.items().stream()
                .filter(rig -> rig.rig().startsWith("past-"))
                .toList();
        assertThat(past).hasSize(3).last().matches(rig -> rig.rig().equals("past-idle"));
        for (var rig : past) {
            Predicate<PastRun> there =
                    run -> run.lab().equals("north") && run.rig().equals(rig.rig());
            leadsTo(rig.runs(), there);
            long whole = counted()
                    .filter(there)
                    .filter(run -> run.endedAt().isAfter(use.start()))
                    .count();
            assertThat(rig.busyMillis()).isEqualTo(whole * PastRun.SECONDS * 1000);
        }
    }

    @Test
    void eachWaitLiesInOneBand() {
        QueueWaits waits = ADMIN.get("/statistics/waits?" + PERIOD, QueueWaits.class);

        for (var band : waits.bands()) {
            leadsTo(
                    band.runs(),
                    run -> run.waitedSeconds() >= band.atLeastSeconds()
                            && (band.underSeconds() == null || run.waitedSeconds() < band.underSeconds()));
        }
        for (var span : waits.items()) {
            leadsTo(span.runs(), run -> dayOf(run).equals(span.from()));
            List<Long> sorted = counted()
                    .filter(run -> dayOf(run).equals(span.from()))
                    .map(run -> 1000L * run.waitedSeconds())
                    .sorted()
                    .toList();
            assertThat(span.medianMillis()).isEqualTo(sorted.get((sorted.size() - 1) / 2));
            assertThat(span.ninetiethMillis()).isEqualTo(sorted.get((9 * sorted.size() - 1) / 10));
        }
    }

    @Test
    void aResultThatWasReplacedIsNotCountedAndARunCountsOnce() {
        try (var agent = ScriptedAgent.online()) {
            var request =
                    Map.of("lab", ScriptedAgent.LAB, "rig", agent.rigView().id(), "declared", Specimens.declared());
            String device = "device="
                    + Client.body(ADMIN.post("/devices", request), 201, DeviceView.class)
                            .id();
            String path = "/statistics/verdicts?" + device;
            ScriptedRun first = agent.run(FIRST, SECOND);
            first.runCase(FIRST, Verdict.FAIL);
            Client.eventually(
                    () -> assertThat(ADMIN.get("/runs?verdict=fail&case=" + FIRST + "&" + device, RunPage.class)
                                    .total())
                            .isOne());
            assertThat(ADMIN.get(path, VerdictHistory.class).total().runs().count())
                    .as("while it runs")
                    .isZero();

            first.runCase(SECOND, Verdict.ERROR);
            first.end(Ending.INTERRUPTED);
            ADMIN.awaitState(first.id(), RunState.INTERRUPTED);
            assertThat(ADMIN.get(path, VerdictHistory.class).total().verdicts())
                    .extracting(figure -> figure.verdict())
                    .containsExactly(Verdict.FAIL, Verdict.ERROR);

            ADMIN.post("/runs/" + first.id() + "/resume", Map.of());
            assertThat(ADMIN.get("/runs?" + device, RunPage.class).total())
                    .as("while it waits again")
                    .isOne();
            ScriptedRun second = agent.accept(first.id(), 2);
            second.runCase(SECOND, Verdict.PASS);
            second.finish();
            assertThat(ADMIN.get(path, VerdictHistory.class).total().verdicts())
                    .extracting(
                            figure -> figure.verdict(),
                            figure -> figure.results(),
                            figure -> figure.runs().count())
                    .containsExactly(tuple(Verdict.PASS, 1L, 1L), tuple(Verdict.FAIL, 1L, 1L));
        }
    }

    @Test
    void longPeriodsGoByWeekOrMonthAndAreCutAtTheirEnds() {
        var weeks = ADMIN.get("/statistics/verdicts?from=2021-03-03&to=2021-05-04", VerdictHistory.class);
        assertThat(weeks.interval()).isEqualTo(Interval.WEEK);
        assertThat(weeks.items())
                .map(span -> span.from() + " " + span.to())
                .startsWith("2021-03-03 2021-03-07", "2021-03-08 2021-03-14")
                .endsWith("2021-05-03 2021-05-04");
        assertThat(ADMIN.get("/statistics/waits?from=2020-06-15&to=2021-06-14", QueueWaits.class)
                        .items())
                .hasSize(13);
    }

    @Test
    void aBadFilterIsRefusedWithItsCause() {
        Map.of(
                        "/statistics?from=27.3.2021", "from must be a day such as",
                        "/statistics?from=2021-03-02&to=2021-03-01", "before it begins",
                        "/statistics/verdicts?from=2001-01-01&to=2021-03-01", "at most 10 years",
                        "/statistics/waits?zone=Berlin", "time zone such as",
                        "/runs?to=0001-01-01", "years 2000 to 2999",
                        "/runs?waitedUnder=long", "whole number")
                .forEach((path, cause) ->
                        assertThat(Client.problem(ADMIN.get(path), 400)).contains(cause));
    }

    private static VerdictHistory.VerdictSpan total(String filter) {
        return ADMIN.get("/statistics/verdicts?" + PERIOD + filter, VerdictHistory.class)
                .total();
    }

    private static void leadsTo(RunSet figure, Predicate<PastRun> expected) {
        assertThat(listed(ADMIN, figure)).as(figure.query()).containsExactlyInAnyOrderElementsOf(idsOf(expected));
    }

    private static List<UUID> listed(Client client, RunSet figure) {
        RunPage page = client.get("/runs?" + figure.query(), RunPage.class);
        assertThat(page.total()).as(figure.query()).isEqualTo(figure.count());
        return page.items().stream().map(RunSummary::id).toList();
    }

    private static List<UUID> idsOf(Predicate<PastRun> which) {
        return STORED.keySet().stream()
                .filter(id -> isCounted(STORED.get(id)) && which.test(STORED.get(id)))
                .toList();
    }

    /** The real runs of the period. */
    private static Stream<PastRun> counted() {
        return STORED.values().stream().filter(StatisticsTest::isCounted);
    }

    private static boolean isCounted(PastRun run) {
        return !run.simulated()
                && dayOf(run).getDayOfMonth() >= 27
                && dayOf(run).getDayOfMonth() <= 29;
    }

    private static LocalDate dayOf(PastRun run) {
        return LocalDate.ofInstant(run.endedAt(), ZONE);
    }
}
