package dev.busproof.orchestrator.campaigns.evidence;

import dev.busproof.orchestrator.accounts.Accounts;
import dev.busproof.orchestrator.campaigns.snapshot.CampaignRun;
import dev.busproof.orchestrator.campaigns.snapshot.CaseAttempt;
import dev.busproof.orchestrator.campaigns.snapshot.Participant;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.devices.Twins;
import dev.busproof.orchestrator.runs.Run;
import dev.busproof.orchestrator.runs.RunCase;
import dev.busproof.orchestrator.runs.RunCases;
import dev.busproof.orchestrator.runs.RunState;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.runs.evidence.EventReceipts;
import dev.busproof.orchestrator.runs.evidence.TelegramStore;
import dev.busproof.orchestrator.runs.evidence.ThinnedTrace;
import dev.busproof.orchestrator.runs.evidence.ThinnedTraces;
import dev.busproof.orchestrator.sheets.SheetFileView;
import dev.busproof.orchestrator.sheets.SheetView;
import dev.busproof.orchestrator.sheets.Sheets;
import dev.busproof.protocol.Verdict;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a campaign's evidence by what it is about. Nothing is attached to a campaign, so nothing can be left off. */
@Singleton
public class Gathering {
    /**
     * HQL that holds if the specimen and firmware of the campaign {@code c} may have failed since its event {@code e}. The
     * margin is for a verdict whose transaction began before the event and ended after it.
     */
    public static final String MAY_HAVE_FAILED_SINCE = "exists (select 1 from Declaration m, Declaration n, Work w"
            + " where m.id.deviceId = c.deviceId and m.id.version = c.declarationVersion and " + Twins.SAME_BUILD
            + " and w.deviceId = n.id.deviceId and w.declarationVersion = n.id.version"
            + " and w.verdict = dev.busproof.protocol.Verdict.FAIL and w.storedAt > e.at - 5 minute)";

    private static final String HANDS = """
            select queued_by from run where id = any(:runs)
            union select resumed_by from earlier_attempt where run_id = any(:runs)
            union select answered_by from prompt where run_id = any(:runs) and answered_by is not null
            union select f.added_by from prompt_file f join prompt p on p.id = f.prompt_id where p.run_id = any(:runs)
            union select added_by from sheet_file where id = any(:files)
            """;

    private final Twins twins;
    private final Runs runs;
    private final RunCases planned;
    private final Sheets sheets;
    private final Accounts accounts;
    private final EventReceipts receipts;
    private final TelegramStore telegrams;
    private final EntityManager database;
    private final ThinnedTraces thinnedTraces;

    Gathering(
            Twins twins,
            Runs runs,
            RunCases planned,
            Sheets sheets,
            Accounts accounts,
            EventReceipts receipts,
            TelegramStore telegrams,
            EntityManager database,
            ThinnedTraces thinnedTraces) {
        this.twins = twins;
        this.runs = runs;
        this.planned = planned;
        this.sheets = sheets;
        this.accounts = accounts;
        this.receipts = receipts;
        this.telegrams = telegrams;
        this.database = database;
        this.thinnedTraces = thinnedTraces;
    }

    public Evidence gather(Terms terms, List<String> labs) {
        Map<Declaration.Key, List<String>> versions =
                twins
                        .ofSameBuild(new Declaration.Key(
                                terms.device().device(), terms.device().version()))
                        .stream()
                        .collect(Collectors.toMap(Declaration::id, terms::differences));
        Map<String, StoredCase> cases =
                terms.cases().stream().collect(Collectors.toMap(StoredCase::id, entry -> entry));
        // First, so that a run which ends meanwhile shows as pending or with its verdicts, and never as neither.
        List<PendingRun> pending = pending(versions.keySet(), labs, cases.keySet());
        List<Work> all = work(versions.keySet(), cases.keySet()).stream()
                .filter(work -> work.verdict() != Verdict.NOT_APPLICABLE
                        || terms.exclusion(entry(cases, work)).isEmpty())
                .toList();
        List<Work> own = all.stream().filter(work -> labs.contains(work.lab())).toList();
        List<Run> ran = runsOf(own);
        List<SheetView> filled = sheets.withIds(
                own.stream().map(Work::sheet).filter(Objects::nonNull).toList());
        Map<UUID, Participant> testers = testers(own, ran, filled);
        Map<UUID, ThinnedTrace> thinned = thinnedTraces.among(ran);
        var flags = new Flags(terms, versions, ran, withGaps(ran), thinned, filled);

        Map<String, List<CaseAttempt>> attempts = new HashMap<>();
        for (Work work : own) {
            String by = Objects.requireNonNull(testers.get(work.account())).user();
            attempts.computeIfAbsent(work.caseId(), id -> new ArrayList<>())
                    .add(work.asAttempt(by, flags.of(work, entry(cases, work))));
        }
        List<String> others = all.stream()
                .filter(work -> !labs.contains(work.lab()) && work.verdict() == Verdict.FAIL)
                .filter(work -> flags.otherTerms(work, entry(cases, work)).isEmpty())
                .map(Work::lab)
                .distinct()
                .toList();
        return new Evidence(
                attempts,
                ran.stream().map(run -> describe(run, thinned.get(run.id()))).toList(),
                List.copyOf(testers.values()),
                pending,
                others);
    }

    private List<Work> work(Set<Declaration.Key> versions, Set<String> cases) {
        return database
                .createQuery(
                        "from Work where deviceId in ?1 and caseId in ?2 order by judgedAt, resultId, id", Work.class)
                .setParameter(1, devicesOf(versions))
                .setParameter(2, cases)
                .getResultList()
                .stream()
                .filter(work -> versions.contains(work.version()))
                .toList();
    }

    /** A rig names an interrupted run for as long as a late agent works on it. */
    private List<PendingRun> pending(Set<Declaration.Key> versions, List<String> labs, Set<String> cases) {
        List<Run> unfinished = runs.list(
                "from Run r where r.deviceId in ?1 and r.labId in ?2 and (r.state in (QUEUED, RUNNING)"
                        + " or exists (select 1 from Rig g where g.runId = r.id)) order by r.queuedAt",
                devicesOf(versions),
                labs);
        return unfinished.stream()
                .filter(run -> versions.contains(new Declaration.Key(
                        Objects.requireNonNull(run.deviceId()), Objects.requireNonNull(run.declarationVersion()))))
                .map(run -> new PendingRun(
                        run.id(),
                        run.lab(),
                        run.number(),
                        run.state(),
                        planned.ofAttempt(run).stream()
                                .map(RunCase::caseId)
                                .filter(cases::contains)
                                .toList()))
                .filter(run -> !run.cases().isEmpty())
                .toList();
    }

    private List<Run> runsOf(List<Work> work) {
        List<UUID> ids =
                work.stream().map(Work::run).filter(Objects::nonNull).distinct().toList();
        return runs.list("id in ?1", Sort.by("queuedAt", "id"), ids);
    }

    /** By account, in the order of their names. */
    private Map<UUID, Participant> testers(List<Work> work, List<Run> ran, List<SheetView> filled) {
        List<?> hands = database.createNativeQuery(HANDS, UUID.class)
                .setParameter("runs", ran.stream().map(Run::id).toArray(UUID[]::new))
                .setParameter(
                        "files",
                        filled.stream()
                                .flatMap(sheet -> sheet.files().stream())
                                .map(SheetFileView::id)
                                .toArray(UUID[]::new))
                .getResultList();
        Set<UUID> ids = Stream.concat(
                        hands.stream().map(UUID.class::cast), work.stream().map(Work::account))
                .collect(Collectors.toSet());
        Map<UUID, Participant> testers = new LinkedHashMap<>();
        accounts.list("id in ?1", Sort.by("name"), ids)
                .forEach(account -> testers.put(account.id(), Participant.of(account)));
        return testers;
    }

    private Set<UUID> withGaps(List<Run> ran) {
        return ran.stream()
                .filter(run -> run.state() == RunState.INTERRUPTED && receipts.hasGaps(run))
                .map(Run::id)
                .collect(Collectors.toSet());
    }

    private CampaignRun describe(Run run, @Nullable ThinnedTrace thinned) {
        return new CampaignRun(
                run.id(),
                run.lab(),
                run.number(),
                run.rigName(),
                run.simulated(),
                run.softwareVersion(),
                run.startedAt(),
                run.endedAt(),
                telegrams.lastNumber(run),
                Stream.concat(run.remarks().stream(), Stream.ofNullable(thinned).map(ThinnedTrace::sentence))
                        .toList());
    }

    private static StoredCase entry(Map<String, StoredCase> cases, Work work) {
        return Objects.requireNonNull(cases.get(work.caseId()));
    }

    private static Set<UUID> devicesOf(Set<Declaration.Key> versions) {
        return versions.stream().map(Declaration.Key::deviceId).collect(Collectors.toSet());
    }
}
