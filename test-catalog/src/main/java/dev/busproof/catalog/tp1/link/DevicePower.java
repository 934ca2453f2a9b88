package dev.busproof.catalog.tp1.link;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.engine.operator.Handling;

/** Switches the device alone. The line and the tester's equipment keep their supply. */
final class DevicePower {
    private DevicePower() {}

    static void off(LinkBench bench) {
        bench.instruct(
                Handling.POWER_OFF_DEVICE,
                "Take all power from the device, that of the bus included, and wait until its buffer has run down. Leave the line powered.");
        bench.pause(bench.responseTime());
    }

    static void on(LinkBench bench) {
        bench.instruct(Handling.POWER_ON_DEVICE, "Give the device its power back.");
    }

    /** Ends when the device answers again. */
    static void cycle(LinkBench bench) {
        off(bench);
        on(bench);
        bench.showAlive(bench.signOfLife(), bench.parameter(Timing.RESTART_TIMEOUT));
    }
}
