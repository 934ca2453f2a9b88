package dev.busproof.orchestrator.rigs;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.RigInfo;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keeps the rigs as their agents announce them. */
@Singleton
public class RigRegistry {
    private final Rigs rigs;

    RigRegistry(Rigs rigs) {
        this.rigs = rigs;
    }

    /**
     * @param seenAt when the status reached Kafka, which may be long ago
     * @return the agent's rigs, locked, without those of which something newer is known
     */
    public List<Rig> register(String lab, Event.AgentStatus status, Instant seenAt) {
        Map<String, RigInfo> announced = new TreeMap<>();
        status.rigs().forEach(info -> announced.put(info.name(), info));
        Objects.requireNonNullElse(status.virtualDevices(), List.<RigInfo>of())
                .forEach(info -> announced.put(info.name(), info));
        Where concerned = new LabScope(lab)
                .where("labId")
                .and("agent = ? or name in ?", status.agent(), List.copyOf(announced.keySet()));
        List<Rig> current = new ArrayList<>();
        for (Rig rig : rigs.matching(concerned)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list()) {
            RigInfo info = announced.remove(rig.name());
            if (!seenAt.isBefore(rig.lastSeenAt()) && update(rig, info, status, seenAt)) {
                current.add(rig);
            }
        }
        for (RigInfo info : announced.values()) {
            var rig = new Rig(lab, info, status, seenAt);
            rigs.persist(rig);
            current.add(rig);
        }
        return current;
    }

    private static boolean update(Rig rig, @Nullable RigInfo info, Event.AgentStatus status, Instant seenAt) {
        if (info == null) {
            rig.withdraw();
        } else if (rig.agent().equals(status.agent()) || !rig.isOnline(seenAt)) {
            rig.announce(info, status, seenAt);
        } else if (rig.isForTries()) {
            return takeOver(rig, info, status, seenAt);
        } else {
            rig.needAttention("The agents " + rig.agent() + " and " + status.agent() + " both announce this rig.");
            return false;
        }
        return true;
    }

    /** A virtual device stays with the first agent that offered it, unless that one cannot run this release's catalog. */
    private static boolean takeOver(Rig rig, RigInfo info, Event.AgentStatus status, Instant seenAt) {
        String current = Catalog.standard().version();
        if (rig.run() != null
                || status.stopping()
                || rig.catalogVersion().equals(current)
                || !status.catalogVersion().equals(current)) {
            return false;
        }
        rig.announce(info, status, seenAt);
        return true;
    }
}
