package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.settings.Parameter;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Takes the power from a device and gives it back, and owes a clean-up step for each change. */
final class Power {
    static final Parameter<Duration> SETTLING_TIME = Parameter.named(
                    "discharge-time",
                    "Discharge time",
                    "How long the device stays without power before it gets it back.")
            .duration("10s", "1s", "10min");

    /** The tester's own interface lives on the segment too. */
    static final Duration INTERFACE_START = Duration.ofSeconds(3);

    private final LinkBench bench;
    private @Nullable Undo owed;
    private boolean supplyChanged;

    Power(LinkBench bench) {
        this.bench = bench;
    }

    void disconnect() {
        interrupt("Connect the device to the bus again", this::connect);
        bench.instruct(Handling.CUT_FROM_BUS, "Disconnect the device from the bus.");
        discharge();
    }

    void connect() {
        bench.instruct(
                Handling.CONNECT_TO_BUS,
                "Connect the device to the bus, the right way round and by a contact that does not bounce.");
        dismissOwed();
    }

    void cycleSegment() {
        Undo undo = bench.restoreAfterwards("Switch the supply of the segment on again", this::switchSegmentOn);
        bench.instruct(Handling.POWER_OFF_SEGMENT, "Switch the supply of the segment off.");
        discharge();
        switchSegmentOn();
        undo.dismiss();
    }

    void switchRemoteSupplyOff() {
        interrupt("Switch the remote supply on again", this::switchRemoteSupplyOn);
        bench.instruct(
                Handling.POWER_OFF_REMOTE_SUPPLY, "Switch the remote supply of the device off. Leave it on the bus.");
        discharge();
    }

    void switchRemoteSupplyOn() {
        bench.instruct(Handling.POWER_ON_REMOTE_SUPPLY, "Switch the remote supply of the device on.");
        dismissOwed();
    }

    /** Checks that the device answers within the time that a restart may take. */
    void checkStart() {
        bench.showAlive(bench.signOfLife(), bench.parameter(Timing.RESTART_TIMEOUT));
    }

    /** The same where starting is not what the case judges. */
    void awaitStart() {
        bench.presuppose(
                bench.signOfLife().ask(bench.parameter(Timing.RESTART_TIMEOUT)), "The device did not start again.");
    }

    /** Only for a rig with {@link Equipment#SUPPLY}. */
    void setSupply(BigDecimal volts) {
        if (!supplyChanged) {
            BigDecimal before = bench.instruments().supplySetting();
            bench.restoreAfterwards("Put the bus supply back", () -> {
                bench.instruments().setSupply(before);
                bench.pause(bench.responseTime());
            });
            supplyChanged = true;
        }
        bench.instruments().setSupply(volts);
        bench.pause(bench.responseTime());
    }

    private void switchSegmentOn() {
        bench.instruct(
                Handling.POWER_ON_SEGMENT,
                "Switch the supply of the segment on at its mains side, so that the voltage rises by itself.");
        bench.pause(INTERFACE_START);
    }

    private void interrupt(String title, Runnable restoration) {
        dismissOwed();
        owed = bench.restoreAfterwards(title, restoration);
    }

    private void dismissOwed() {
        if (owed != null) {
            owed.dismiss();
            owed = null;
        }
    }

    private void discharge() {
        bench.pause(bench.parameter(SETTLING_TIME));
    }
}
