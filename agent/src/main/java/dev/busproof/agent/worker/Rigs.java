package dev.busproof.agent.worker;

import dev.busproof.engine.rig.Rig;
import dev.busproof.protocol.RigInfo;
import dev.busproof.virtual.ReferenceDevice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rigs of one agent, each under a name of its own. */
public final class Rigs {
    private final Map<String, Rig> byName = new LinkedHashMap<>();
    private final Map<String, Rig> forTries = new LinkedHashMap<>();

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

    /** These rigs, and each reference device for tries of the lab's sequences. A device costs nothing until it runs. */
    public Rigs withVirtualDevices() {
        var all = new Rigs(List.copyOf(byName.values()));
        for (ReferenceDevice device : ReferenceDevice.values()) {
            Rig rig = new TrialRig(device);
            all.forTries.put(rig.description().name(), rig);
        }
        return all;
    }

    Optional<Rig> named(String name) {
        return Optional.ofNullable(byName.getOrDefault(name, forTries.get(name)));
    }

    List<RigInfo> virtualDevices() {
        return forTries.values().stream()
                .map(rig -> Messages.rig(rig.description()))
                .toList();
    }

    List<RigInfo> announcement() {
        return byName.values().stream()
                .map(rig -> Messages.rig(rig.description()))
                .toList();
    }
}
