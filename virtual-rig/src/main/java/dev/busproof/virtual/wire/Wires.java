package dev.busproof.virtual.wire;

import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.virtual.analog.Segment;
import dev.busproof.virtual.time.Scheduler;

/** The lines in bit time of a virtual rig, and the place of the device on them. */
public final class Wires {
    private final Wire main;
    private final Wire sub;
    private final Wire.Tap device;
    private final Segment segment;

    public Wires(Scheduler scheduler) {
        this.main = new Wire(scheduler);
        this.sub = new Wire(scheduler);
        this.device = main.tap();
        this.segment = new Segment(scheduler, main, device);
    }

    /** By its name in {@link OpenRig}. The only line of a rig is its main line. */
    public Wire line(String name) {
        return name.equals(OpenRig.SUB_LINE) ? sub : main;
    }

    /** The device's connection to the main line. */
    public Wire.Tap device() {
        return device;
    }

    /** The main line as a circuit. */
    public Segment segment() {
        return segment;
    }

    /** Does what the handling does to the lines, if anything. */
    public void undergo(Handling handling) {
        segment.undergo(handling);
        switch (handling) {
            case CUT_FROM_BUS, POWER_OFF_DEVICE -> device.setConnected(false);
            case CONNECT_TO_BUS, POWER_ON_DEVICE -> device.setConnected(true);
            case POWER_OFF_SUB_LINE, POWER_ON_SUB_LINE -> sub.setPowered(handling == Handling.POWER_ON_SUB_LINE);
            case BLOCK_TRANSMITTER, FREE_TRANSMITTER -> device.setBlocked(handling == Handling.BLOCK_TRANSMITTER);
            default -> {}
        }
    }
}
