package dev.busproof.agent.worker;

import dev.busproof.engine.rig.Rig;
import dev.busproof.protocol.RigInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rigs of one agent, each under a name of its own. */
public final class Rigs {
    private final Map<String, Rig> byName = new LinkedHashMap<>();

    /** @throws IllegalArgumentException with a sentence for the user, if a name is unfit or used twice */
    public Rigs(List<Rig> rigs) {
        for (Rig rig : rigs) {
            String name = rig.description().name();
            AgentName.check("a rig", name);
            if (byName.put(name, rig) != null) {
                throw new IllegalArgumentException("Two rigs are named " + name + "; give each a name of its own.");
            }
        }
    }

    Optional<Rig> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    List<RigInfo> announcement() {
        return byName.values().stream()
                .map(rig -> Messages.rig(rig.description()))
                .toList();
    }
}
