package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.virtual.Fault;
import java.util.function.Predicate;

/** How well the receiver of an RF device makes out a signal: non-coherent FSK in white noise. */
final class Demodulation {
    /** The ratio of bit energy to noise at which one bit in 10,000 is wrong. */
    private static final double AT_SENSITIVITY = 2 * Math.log(5000);

    private Demodulation() {}

    /** The chance that one bit is wrong. */
    static double bitErrors(RfChannel channel, Tuning sent, double dbm, double celsius, Predicate<Fault> seeded) {
        double ppm = (sent.hertz().doubleValue() / channel.hertz() - 1) * 1e6 - Crystal.ppm(celsius, seeded);
        double percent = (sent.chipsPerSecond().doubleValue() / channel.chipsPerSecond() - 1) * 100;
        double followed = seeded.test(FrontEndFault.CLOCK_RECOVERY_TOO_STIFF) ? 1.2 : 3;
        double margin = dbm - sensitivity(channel, seeded) - loss(ppm / capture(seeded)) - loss(percent / followed);
        return Math.exp(-AT_SENSITIVITY * Math.pow(10, margin / 10) / 2) / 2;
    }

    private static double sensitivity(RfChannel channel, Predicate<Fault> seeded) {
        return (channel.slow() ? -101 : -98)
                + (seeded.test(FrontEndFault.INPUT_AMPLIFIER_OFF) ? 26 : 0)
                + (seeded.test(FrontEndFault.CONVERTER_NOISE_AT_INPUT) ? 20 : 0);
    }

    /** In ppm. */
    private static double capture(Predicate<Fault> seeded) {
        if (seeded.test(FrontEndFault.FREQUENCY_CONTROL_OFF)) {
            return 18;
        }
        return seeded.test(FrontEndFault.FILTER_TOO_NARROW_FOR_METERS) ? 38 : 80;
    }

    /** In dB: 3 where an offset reaches what the receiver is made for, and rising steeply beyond. */
    private static double loss(double share) {
        return 3 * Math.pow(share, 6);
    }
}
