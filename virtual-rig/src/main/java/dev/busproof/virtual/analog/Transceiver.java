package dev.busproof.virtual.analog;

import dev.busproof.codec.wire.BitTime;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.wire.Analogue;
import java.time.Duration;
import java.util.function.Predicate;

/** The receiver of a reference device. It asks for a fault only where that would change its answer. */
public final class Transceiver extends Analogue {
    private static final double DEAF_VOLTS = 0.9;
    private static final double OVERSENSITIVE_VOLTS = 0.35;
    private static final double EARLY_RELEASE_VOLTS = 0.52;
    private static final double LATE_RELEASE_VOLTS = 0.04;
    private static final double ONLY_THRESHOLD_VOLTS = 0.45;
    private static final Duration FILTERED = BitTime.micros(30);
    private static final Duration TOO_WIDE = BitTime.micros(42);
    private static final Duration TOO_EARLY = BitTime.micros(-2);
    private static final Duration TOO_LATE = BitTime.micros(7);

    private final Predicate<Fault> seeded;

    public Transceiver(Predicate<Fault> seeded) {
        this.seeded = seeded;
    }

    @Override
    public boolean senses(double drop, boolean wasOn) {
        boolean sound = super.senses(drop, wasOn);
        boolean wrong = wasOn
                ? errs(sound, drop >= EARLY_RELEASE_VOLTS, ReceiverFault.RECEIVER_RELEASES_EARLY)
                        || errs(sound, drop >= LATE_RELEASE_VOLTS, ReceiverFault.RECEIVER_RELEASES_LATE)
                : errs(sound, drop >= DEAF_VOLTS, ReceiverFault.RECEIVER_DEAF)
                        || errs(sound, drop >= OVERSENSITIVE_VOLTS, ReceiverFault.RECEIVER_OVERSENSITIVE);
        return sound != (wrong || errs(sound, drop >= ONLY_THRESHOLD_VOLTS, ReceiverFault.RECEIVER_WITHOUT_HYSTERESIS));
    }

    @Override
    public boolean acceptsEdge(Duration deviation) {
        return super.acceptsEdge(deviation)
                && !(deviation.compareTo(TOO_EARLY) < 0 && seeded.test(ReceiverFault.EARLY_EDGES_REFUSED))
                && !(deviation.compareTo(TOO_LATE) > 0 && seeded.test(ReceiverFault.LATE_EDGES_REFUSED));
    }

    @Override
    public boolean acceptsWidth(Duration width) {
        return super.acceptsWidth(width)
                && !(width.compareTo(FILTERED) < 0 && seeded.test(ReceiverFault.NARROW_PULSES_FILTERED))
                && !(width.compareTo(TOO_WIDE) > 0 && seeded.test(ReceiverFault.WIDE_PULSES_REFUSED));
    }

    @Override
    public boolean bridges(Duration gap) {
        return super.bridges(gap) && !seeded.test(ReceiverFault.GAP_TAKEN_FOR_EDGE);
    }

    private boolean errs(boolean sound, boolean faulty, ReceiverFault fault) {
        return sound != faulty && seeded.test(fault);
    }
}
