package dev.busproof.agent.rigfile;

import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;

/** A rig under the description that its file or the command line gives it. */
public record NamedRig(Rig equipment, RigDescription description) implements Rig {
    @Override
    public OpenRig open(long seed) {
        return equipment.open(seed);
    }
}
