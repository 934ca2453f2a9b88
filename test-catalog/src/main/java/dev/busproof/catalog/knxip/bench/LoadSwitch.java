package dev.busproof.catalog.knxip.bench;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the device from the line (Supplement H, 1.2.2). Each switching is confirmed by addressing the device over the
 * bus, because a relay that did not move would otherwise look like a device that did not notice.
 */
public final class LoadSwitch {
    public static final Parameter<GroupAddress> GROUP = Parameter.named(
                    "load-switch-group",
                    "Group address of the load switch",
                    "Writing 0 cuts the device from the line, and 1 connects it.")
            .groupAddress("1/1/50")
            .refusing(GroupAddress.BROADCAST::equals, "is the broadcast address");

    private static final Duration RELAY_TIME = Duration.ofSeconds(3);

    private final IpBench bench;
    private final IndividualAddress device;
    private @Nullable Undo reconnecting;

    private LoadSwitch(IpBench bench, IndividualAddress device) {
        this.bench = bench;
        this.device = device;
    }

    /** Adds what a case must declare to use the switch. */
    public static Clause<IpBench> usedBy(Clause<IpBench> clause) {
        return clause.needs(Equipment.BUS, Equipment.LOAD_SWITCH)
                .onlyIsolated()
                .appliesIf(KnxIpDeclaration.TWISTED_PAIR)
                .parameters(GROUP, Timing.BUS_SETTLE_TIME);
    }

    public static LoadSwitch prepare(IpBench bench) {
        return new LoadSwitch(bench, bench.prepareOnBus());
    }

    public void cut() {
        reconnecting = bench.restoreAfterwards("Connect the device to the bus again", this::restore);
        operate(false);
        if (!settles(false, RELAY_TIME)) {
            throw new RigFailure("The load switch did not cut the line: " + device + " still answers on the bus.");
        }
    }

    /** Nobody is asked to undo what nobody did. */
    private void restore() {
        if (!bench.switchedByHand() || !bench.bus().reaches(device)) {
            reconnect();
        }
    }

    public void reconnect() {
        operate(true);
        if (!settles(true, bench.parameter(Timing.RESTART_TIMEOUT))) {
            throw new RigFailure(device
                    + " is not back on the bus. Either the load switch did not close, or the device does not recover.");
        }
        if (reconnecting != null) {
            reconnecting.dismiss();
        }
    }

    /** The acknowledgement is not looked at: any coupler on the line may give it, and the effect is checked instead. */
    private void operate(boolean connected) {
        if (!bench.switchedByHand()) {
            bench.bus().switchGroup(bench.parameter(GROUP), connected);
        } else if (connected) {
            bench.instruct(Handling.CONNECT_TO_BUS, "Plug the bus terminal back into the device.");
        } else {
            bench.instruct(
                    Handling.CUT_FROM_BUS,
                    "Pull the bus terminal off the device. Leave its power supply and network cable in.");
        }
    }

    private boolean settles(boolean reachable, Duration patience) {
        Instant deadline = bench.now().plus(patience);
        do {
            bench.pause(Duration.ofMillis(500));
            if (bench.bus().reaches(device) == reachable) {
                return true;
            }
        } while (bench.now().isBefore(deadline));
        return false;
    }
}
