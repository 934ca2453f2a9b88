package dev.busproof.orchestrator.calendar;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.bookings.RigHolds;
import dev.busproof.orchestrator.bookings.Slot;
import dev.busproof.orchestrator.bookings.Times;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.runs.CaseDurations;
import dev.busproof.orchestrator.runs.RigNeeds;
import dev.busproof.orchestrator.runs.Runs;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds on each rig the next slot that is long enough for some cases. */
@ApplicationScoped
class FreeSlots {
    private static final Duration STEP = Duration.ofMinutes(15);

    /** The share that is added to the estimate, since a run that overstays keeps the next holder waiting. */
    private static final double MARGIN = 0.25;

    private final Catalog catalog = Catalog.standard();
    private final Catalogs catalogs;
    private final CaseDurations durations;
    private final Rigs rigs;
    private final RigHolds holds;
    private final Runs runs;
    private final Devices devices;

    FreeSlots(Catalogs catalogs, CaseDurations durations, Rigs rigs, RigHolds holds, Runs runs, Devices devices) {
        this.catalogs = catalogs;
        this.durations = durations;
        this.rigs = rigs;
        this.holds = holds;
        this.runs = runs;
        this.devices = devices;
    }

    @Transactional
    FreeSlotList find(LabScope scope, FreeSlotSearch search) {
        List<StoredCase> cases = select(search, Map.of());
        boolean byKind = search.suite() == null && search.cases().isEmpty();
        Instant now = Times.now();
        Instant earliest = Collections.max(List.of(now, Times.parseOr("from", search.from(), now)));
        Where where = Rigs.listed(scope).andIfGiven("labId = ?", search.lab()).andIfGiven("name = ?", search.rig());
        List<FreeSlotView> slots =
                rigs.list("from Rig " + where.text(), Sort.by("labId", "name"), where.values()).stream()
                        .map(rig -> slotOn(
                                rig,
                                byKind ? select(search, declaredOn(rig)) : cases,
                                earliest,
                                Duration.ofMinutes(search.minutes())))
                        .filter(slot -> slot.runnableCases() > 0)
                        .sorted(Comparator.comparing((FreeSlotView slot) -> slot.cases() - slot.runnableCases())
                                .thenComparing(slot -> slot.trouble() != null)
                                .thenComparing(FreeSlotView::from))
                        .toList();
        return new FreeSlotList(slots, cases.size());
    }

    private FreeSlotView slotOn(Rig rig, List<StoredCase> cases, Instant earliest, Duration least) {
        Duration expected = durations.estimate(
                rig, catalog.version(), null, cases.stream().map(StoredCase::id).toList());
        long steps = (long) Math.ceil((double) expected.toMillis() * (1 + MARGIN) / (double) STEP.toMillis());
        Duration length = Collections.max(List.of(least, STEP.multipliedBy(steps)));
        Instant idle = runs.expectedEndOn(rig).filter(earliest::isBefore).orElse(earliest);
        Slot slot = Slot.firstFree(holds.from(List.of(rig.id()), idle), idle, length);
        long runnable = cases.stream()
                .filter(entry -> RigNeeds.of(List.of(entry)).areMetBy(rig.setup()))
                .count();
        return new FreeSlotView(
                rig.lab(),
                rig.name(),
                rig.id(),
                slot.from(),
                slot.to(),
                expected.toSeconds(),
                cases.size(),
                (int) runnable,
                rig.whyNoWork(Instant.now()).orElse(null));
    }

    /** What a run on this rig would find: the declaration of its device, over that of its rig file. */
    private Map<String, String> declaredOn(Rig rig) {
        var declared = new HashMap<>(rig.setup().declaration());
        devices.heldBy(rig.id())
                .ifPresent(device -> declared.putAll(devices.newest(device).declaration()));
        return declared;
    }

    private List<StoredCase> select(FreeSlotSearch search, Map<String, String> declared) {
        StoredCatalog stored = catalogs.version(catalog.version());
        try {
            return catalog.select(search.suite(), search.cases(), declared).stream()
                    .map(chosen -> stored.entry(chosen.description().id().toString()))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalid(search.cases().isEmpty() ? "suite" : "case", String.valueOf(e.getMessage()));
        }
    }
}
