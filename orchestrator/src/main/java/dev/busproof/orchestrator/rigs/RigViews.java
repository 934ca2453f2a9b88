package dev.busproof.orchestrator.rigs;

import dev.busproof.orchestrator.bookings.RigHold;
import dev.busproof.orchestrator.bookings.RigHolds;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** From rigs and their holds to what the API shows. */
@Singleton
class RigViews {
    private final RigHolds holds;

    RigViews(RigHolds holds) {
        this.holds = holds;
    }

    RigView of(Rig rig) {
        return of(List.of(rig)).get(0);
    }

    List<RigView> of(List<Rig> rigs) {
        Instant now = Instant.now();
        Map<UUID, RigHold> held = holds.at(rigs.stream().map(Rig::id).toList(), now);
        return rigs.stream().map(rig -> view(rig, held.get(rig.id()), now)).toList();
    }

    private static RigView view(Rig rig, @Nullable RigHold hold, Instant now) {
        RigSetup setup = rig.setup();
        return new RigView(
                rig.id(),
                rig.lab(),
                rig.name(),
                hold == null ? rig.state(now) : rig.state(now).whileHeld(hold.isMaintenance()),
                rig.reason(now),
                rig.attention(),
                HealthView.of(rig.health()),
                hold == null ? null : HoldView.of(hold),
                rig.run(),
                setup.description(),
                setup.device(),
                setup.simulated(),
                setup.isolated(),
                setup.equipment(),
                new TreeMap<>(setup.declaration()),
                new TreeMap<>(setup.parameters()),
                rig.agent(),
                rig.softwareVersion(),
                rig.catalogVersion(),
                rig.lastSeenAt());
    }
}
