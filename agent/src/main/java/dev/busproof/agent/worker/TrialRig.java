package dev.busproof.agent.worker;

import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.protocol.VirtualDevices;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;

/** A reference device at full speed, which needs no rig file. */
record TrialRig(ReferenceDevice device) implements Rig {
    @Override
    public RigDescription description() {
        RigDescription own = VirtualRig.of(device).description();
        return new RigDescription(
                VirtualDevices.rigName(device.id()),
                own.description(),
                own.device(),
                own.simulated(),
                own.isolated(),
                own.equipment(),
                own.declaration(),
                own.parameters());
    }

    @Override
    public OpenRig open(long seed) {
        return VirtualRig.of(device).open(seed);
    }
}
