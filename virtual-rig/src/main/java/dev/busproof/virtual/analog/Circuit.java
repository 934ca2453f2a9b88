package dev.busproof.virtual.analog;

import dev.busproof.codec.wire.Pulse;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.operator.Handling;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/** The power converter and the supervisor of a reference device (KNX 3/2/2, 1.2.2.1, 1.2.2.2 and 1.2.3). */
public final class Circuit {
    /** Below this the supervisor has something to decide. */
    private static final double AMPLE_VOLTS = 23;

    private static final double HOLD_UP = 0.055;
    private static final Duration NOISE_PERIOD = Duration.ofMillis(73);

    /** @param fed whether the bus voltage is at its terminals */
    private record State(double since, boolean fed, boolean save, boolean reset) {}

    private final Scheduler scheduler;
    private final Segment segment;
    private final Predicate<Fault> seeded;
    private final boolean remotePowered;
    private final Consumer<Boolean> processor;
    private final Consumption consumption;
    private final List<State> history =
            new ArrayList<>(List.of(new State(Double.NEGATIVE_INFINITY, true, false, false)));
    private boolean remoteSupply = true;
    private boolean running = true;
    private boolean latched;
    private boolean destroyed;

    private Circuit(Site site, Predicate<Fault> seeded, boolean remotePowered, Consumer<Boolean> processor) {
        this.scheduler = site.scheduler();
        this.segment = site.wires().segment();
        this.seeded = seeded;
        this.remotePowered = remotePowered;
        this.processor = processor;
        this.consumption = new Consumption(seeded);
    }

    /** @param processor told when it may begin to work on the line, and when it must stop */
    public static void install(Site site, Predicate<Fault> seeded, boolean remotePowered, Consumer<Boolean> processor) {
        var circuit = new Circuit(site, seeded, remotePowered, processor);
        circuit.segment.hold(circuit);
        circuit.segment.terminals().watch(circuit::busChanged);
    }

    public static List<Fault> faults(boolean remotePowered) {
        var all = new ArrayList<Fault>(PowerFault.of(remotePowered));
        if (!remotePowered) {
            all.addAll(List.of(TransmitterFault.values()));
            all.addAll(List.of(ReceiverFault.values()));
        }
        return List.copyOf(all);
    }

    Consumption consumption() {
        return consumption;
    }

    Drive drive() {
        return Drive.with(seeded);
    }

    void undergo(Handling handling) {
        switch (handling) {
            case CONNECT_REVERSED -> {
                destroyed |= seeded.test(PowerFault.NO_POLARITY_PROTECTION);
                segment.setShorted(seeded.test(PowerFault.REVERSE_DIODE_SHORTS_LINE));
            }
            case CUT_FROM_BUS -> segment.setShorted(false);
            case CHANGE_LOAD -> consumption.changeLoad(segment.now());
            case POWER_OFF_REMOTE_SUPPLY, POWER_ON_REMOTE_SUPPLY ->
                switchRemoteSupply(handling == Handling.POWER_ON_REMOTE_SUPPLY);
            default -> {}
        }
    }

    /** Acts on the voltages as they are now. */
    void review() {
        State before = history.get(history.size() - 1);
        boolean fed = segment.terminals().live();
        boolean low = fed && !remotePowered && segment.supply() < AMPLE_VOLTS;
        boolean save = !fed || (low && segment.supply() < saveThreshold(before.save()));
        boolean reset = low && segment.supply() < (seeded.test(PowerFault.RESET_BEFORE_SAVE) ? 19 : 14);
        history.add(new State(segment.now(), fed, save, reset));
        boolean unaware = !fed && remotePowered && seeded.test(PowerFault.SENDS_WITHOUT_BUS);
        boolean works = (!save || unaware) && !reset && remoteSupply && !latched && !destroyed;
        if (works != running) {
            running = works;
            processor.accept(works);
        }
    }

    boolean isFed(double time) {
        return at(time).fed();
    }

    /** The level of a signal of the supervisor over time. */
    DoublePredicate signal(Probe probe) {
        return switch (probe) {
            case SAVE -> time -> at(time).save();
            case RESET -> {
                double delay = seeded.test(PowerFault.RESET_AFTER_HOLD_UP) ? 0.07 : 0.04;
                yield time -> at(time).reset() || unfedFor(time) >= delay;
            }
            case SUPPLY_GOOD -> time -> unfedFor(time) < HOLD_UP;
            default -> throw new IllegalArgumentException(probe + " is no signal of the supervisor.");
        };
    }

    private double saveThreshold(boolean given) {
        double falling = seeded.test(PowerFault.SAVE_ABOVE_20_VOLTS) ? 20.6 : 17.95;
        return falling + (!given ? 0 : seeded.test(PowerFault.SAVE_WITHOUT_HYSTERESIS) ? 0.3 : 1.5);
    }

    private void busChanged(boolean live) {
        if (live && segment.isRamping()) {
            latched = seeded.test(PowerFault.RESET_NEEDS_STEEP_EDGE);
        } else if (live) {
            latched = seeded.test(PowerFault.LATCHES_ON_STEEP_EDGE);
            consumption.plugIn(segment.now());
            if (seeded.test(PowerFault.INRUSH_NOT_LIMITED)) {
                segment.collapse();
            }
        }
        latched |= live && remotePowered && remoteSupply && seeded.test(PowerFault.STAYS_OFF_AFTER_BUS_LOSS);
        review();
    }

    private void switchRemoteSupply(boolean on) {
        if (remotePowered) {
            remoteSupply = on;
            latched = false;
            review();
            sendNoise();
        }
    }

    private void sendNoise() {
        if (!remoteSupply && seeded.test(PowerFault.TRANSMITTER_FLOATS)) {
            segment.terminals().pull(Pulse.USUAL_WIDTH.multipliedBy(5), Pulse.USUAL_DEPTH);
            scheduler.after(NOISE_PERIOD, this::sendNoise);
        }
    }

    private double unfedFor(double time) {
        State state = at(time);
        return state.fed() ? 0 : time - state.since();
    }

    private State at(double time) {
        int index = history.size() - 1;
        while (history.get(index).since() > time) {
            index--;
        }
        return history.get(index);
    }
}
