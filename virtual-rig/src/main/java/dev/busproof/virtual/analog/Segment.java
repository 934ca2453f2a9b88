package dev.busproof.virtual.analog;

import dev.busproof.engine.operator.Handling;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.wire.Wire;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line in bit time with its supply, and what is connected to it and how. Times are seconds since it was laid. */
public final class Segment {
    private static final Duration RAMP = Duration.ofMillis(300);

    private final Scheduler scheduler;
    private final Wire line;
    private final Wire.Tap terminals;
    private final Instant laid;
    private double supply = 30;
    private boolean switchedOn = true;
    private boolean shorted;
    private boolean ramping;
    private @Nullable Circuit circuit;
    private @Nullable Neighbour neighbour;

    /** @param terminals the place of the device under test */
    public Segment(Scheduler scheduler, Wire line, Wire.Tap terminals) {
        this.scheduler = scheduler;
        this.line = line;
        this.terminals = terminals;
        this.laid = scheduler.now();
    }

    /** Does what the handling does to the segment and to the circuit of the device, if anything. */
    public void undergo(Handling handling) {
        switch (handling) {
            case POWER_OFF_SEGMENT -> switchSupply(false);
            case POWER_ON_SEGMENT -> scheduler.after(RAMP, () -> switchSupply(true));
            case CONNECT_NEIGHBOUR ->
                neighbour = Objects.requireNonNullElseGet(neighbour, () -> new Neighbour(scheduler, line));
            case REMOVE_NEIGHBOUR -> removeNeighbour();
            default -> circuit().ifPresent(device -> device.undergo(handling));
        }
    }

    Wire line() {
        return line;
    }

    Wire.Tap terminals() {
        return terminals;
    }

    /** Empty where the device is dead, or has no model of its circuit. */
    Optional<Circuit> circuit() {
        return Optional.ofNullable(circuit);
    }

    void hold(Circuit device) {
        circuit = device;
    }

    double supply() {
        return supply;
    }

    void setSupply(double volts) {
        supply = volts;
        circuit().ifPresent(Circuit::review);
    }

    /** Whether the voltage that is just coming is that of the supply being switched on. */
    boolean isRamping() {
        return ramping;
    }

    void setShorted(boolean on) {
        shorted = on;
        line.setPowered(switchedOn && !shorted);
    }

    /** The voltage breaks down for longer than the neighbour can hold up its own. */
    void collapse() {
        if (neighbour != null) {
            neighbour.restart();
        }
    }

    double now() {
        return seconds(scheduler.now());
    }

    double seconds(Instant time) {
        return Duration.between(laid, time).toNanos() / 1e9;
    }

    private void switchSupply(boolean on) {
        switchedOn = on;
        ramping = on;
        line.setPowered(on && !shorted);
        ramping = false;
    }

    private void removeNeighbour() {
        if (neighbour != null) {
            neighbour.remove();
            neighbour = null;
        }
    }
}
