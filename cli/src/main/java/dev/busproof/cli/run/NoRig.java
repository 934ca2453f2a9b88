package dev.busproof.cli.run;

import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.rig.RigFailure;
import java.util.Map;
import java.util.Set;

/** The target of a run that only judges a file of readings. */
final class NoRig implements Rig {
    @Override
    public RigDescription description() {
        return new RigDescription("none", "", "Readings from a file", false, false, Set.of(), Map.of(), Map.of());
    }

    @Override
    public OpenRig open(long seed) {
        throw new RigFailure("The command names none.");
    }
}
