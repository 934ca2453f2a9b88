package dev.busproof.orchestrator.runs.queue;

import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.runs.RigNeeds;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds what keeps a run off a rig until somebody acts. Bookings and other runs pass by themselves. */
@Singleton
class Obstacles {
    private final Devices devices;
    private final Catalogs catalogs;

    /** Runs that agree in these meet the same obstacle. */
    private record Terms(
            String catalogVersion,
            @Nullable UUID device,
            @Nullable Integer version,
            Optional<RigNeeds> needs) {}

    Obstacles(Devices devices, Catalogs catalogs) {
        this.devices = devices;
        this.catalogs = catalogs;
    }

    /** A sentence by run. One that meets no obstacle has no entry. */
    Map<UUID, String> on(Rig rig, List<Waiting> runs) {
        Map<Terms, Optional<String>> known = new HashMap<>();
        Map<UUID, String> found = new HashMap<>();
        for (Waiting run : runs) {
            var terms = new Terms(
                    run.catalogVersion(),
                    run.device(),
                    run.declarationVersion(),
                    run.ticket().rigNeeds());
            known.computeIfAbsent(terms, key -> find(rig, key)).ifPresent(sentence -> found.put(run.id(), sentence));
        }
        return found;
    }

    private Optional<String> find(Rig rig, Terms terms) {
        return wrongDevice(rig, terms).or(() -> lackingEquipment(rig, terms)).or(() -> wrongCatalog(rig, terms));
    }

    private Optional<String> wrongDevice(Rig rig, Terms terms) {
        if (terms.device() != null && !devices.isOn(terms.device(), rig.id())) {
            return Optional.of(
                    terms.needs().isPresent()
                            ? "No rig holds the device."
                            : "The device is not on " + rig.name() + ".");
        }
        return devices.changeSince(terms.device(), terms.version())
                .map(change -> change + " Cancel the run and repeat it.");
    }

    private Optional<String> lackingEquipment(Rig rig, Terms terms) {
        return terms.needs()
                .filter(needs -> !needs.areMetBy(rig.setup()))
                .map(needs -> "The device is on " + rig.name() + ", which lacks "
                        + needs.lackingOn(rig.setup(), catalogs.version(terms.catalogVersion())) + ".");
    }

    private static Optional<String> wrongCatalog(Rig rig, Terms terms) {
        if (rig.catalogVersion().equals(terms.catalogVersion())) {
            return Optional.empty();
        }
        return Optional.of("The run needs catalog " + terms.catalogVersion() + ", but the agent " + rig.agent()
                + " has " + rig.catalogVersion() + ".");
    }
}
