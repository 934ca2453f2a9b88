package dev.busproof.virtual.analog;

import dev.busproof.virtual.wire.Wire;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The pulses that were sent on a line since an oscilloscope was started. */
final class PulseLog implements Wire.Observer {
    private static final int BITS = 11;

    private record Sent(double start, double width, double depth, boolean byDevice, boolean reachesLine) {}

    private final Segment segment;
    private final List<Sent> sent = new ArrayList<>();

    PulseLog(Segment segment) {
        this.segment = segment;
    }

    @Override
    public void pulled(Wire.Tap tap, Duration width, double depth, boolean reachesLine) {
        sent.add(new Sent(segment.now(), width.toNanos() / 1e9, depth, tap.equals(segment.terminals()), reachesLine));
    }

    /** As the device's transmitter shapes them: those on the line, or all that it was asked for. */
    List<Zero> ofDevice(double from, double to, boolean onLineOnly) {
        List<Sent> own = within(from, to)
                .filter(pulse -> pulse.byDevice() && (pulse.reachesLine() || !onLineOnly))
                .toList();
        Drive drive = own.isEmpty()
                ? Drive.SOUND
                : segment.circuit().map(Circuit::drive).orElse(Drive.SOUND);
        var zeros = new ArrayList<Zero>();
        double startBit = Double.NEGATIVE_INFINITY;
        for (Sent pulse : own) {
            startBit = pulse.start() - startBit > BITS * Drive.BIT_TIME ? pulse.start() : startBit;
            double bit = Math.rint((pulse.start() - startBit) / Drive.BIT_TIME);
            double start = pulse.start() + bit * drive.creep + (bit > 0 ? drive.lag : 0);
            zeros.add(new Zero(
                    start,
                    start + drive.width,
                    drive.dropAtStart,
                    drive.dropAtEnd,
                    startBit + BITS * Drive.BIT_TIME,
                    drive));
        }
        return zeros;
    }

    List<Zero> ofOthers(double from, double to) {
        return within(from, to)
                .filter(pulse -> !pulse.byDevice() && pulse.reachesLine())
                .map(pulse -> {
                    double end = pulse.start() + pulse.width();
                    return new Zero(pulse.start(), end, pulse.depth(), pulse.depth(), end, Drive.SOUND);
                })
                .toList();
    }

    private Stream<Sent> within(double from, double to) {
        return sent.stream().filter(pulse -> pulse.start() >= from - BITS * Drive.BIT_TIME && pulse.start() <= to);
    }
}
