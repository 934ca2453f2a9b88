package dev.busproof.cli.selftest;

import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;

/** A simulation that outlives its runs, as a real device does. */
final class KeptRig implements Rig {
    private final RigDescription description;
    private final OpenRig open;

    KeptRig(Rig rig) {
        description = rig.description();
        open = rig.open(1);
    }

    @Override
    public RigDescription description() {
        return description;
    }

    @Override
    public OpenRig open(long seed) {
        return open;
    }
}
