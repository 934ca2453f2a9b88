package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.operator.AnalogAction;
import dev.busproof.virtual.Fault;
import java.util.function.Predicate;

/** What the transmitter of an RF device gives off on one channel and at one temperature, in base units and dBm. */
record Modulation(RfChannel channel, AnalogAction.Pattern pattern, double celsius, Predicate<Fault> seeded) {
    double power() {
        double amplifier = seeded.test(FrontEndFault.AMPLIFIER_AT_FULL_POWER) ? 17 : 7;
        return amplifier - (seeded.test(FrontEndFault.ANTENNA_MISMATCHED) ? 14 : 0) - 0.02 * warmer();
    }

    /** Of the strongest line in the spectrum. */
    double frequency() {
        return switch (pattern) {
            case CARRIER -> centre();
            case LOWER_TONE -> centre() - deviation();
            case UPPER_TONE, TELEGRAMS -> centre() + deviation();
        };
    }

    double centre() {
        boolean rounded = channel == RfChannel.F2 && seeded.test(FrontEndFault.F2_SYNTHESISER_WORD_ROUNDED);
        return (rounded ? 869e6 : channel.hertz()) * (1 + Crystal.ppm(celsius, seeded) * 1e-6);
    }

    /** From the centre to either end of the modulation range. */
    double halfRange() {
        return deviation() + channel.chipsPerSecond() * (seeded.test(FrontEndFault.CHIPS_NOT_SHAPED) ? 8 : 1.5);
    }

    /** As two like chips in a row reach it. */
    double deviation() {
        return seeded.test(FrontEndFault.DEVIATION_OF_40_KHZ) || channel.slow() ? 40e3 : 60e3;
    }

    double singleChipDeviation() {
        return deviation() * (seeded.test(FrontEndFault.SHAPING_FILTER_TOO_NARROW) ? 0.7 : 0.96);
    }

    double peakDeviation() {
        return deviation() * (rings() ? 1.85 : 1.1);
    }

    /** For how long an overshoot stays above the permitted deviation. */
    double spikeTime() {
        return rings() ? 7e-6 : 0;
    }

    double chipRate() {
        double divided = seeded.test(FrontEndFault.CHIP_RATE_OF_32000) ? 32_000.0 / 32_768 : 1.001;
        double drift = seeded.test(FrontEndFault.CHIP_CLOCK_FROM_RC_OSCILLATOR) ? -8e-4 * warmer() : 0;
        return channel.chipsPerSecond() * (divided + drift);
    }

    double shortestPulse(int chips) {
        return chips / chipRate() - jitter();
    }

    double longestPulse(int chips) {
        return chips / chipRate() + jitter();
    }

    private double jitter() {
        return seeded.test(FrontEndFault.INTERRUPTS_DELAY_CHIPS) ? 7e-6 : 0.9e-6;
    }

    private boolean rings() {
        return seeded.test(FrontEndFault.LOOP_FILTER_RINGS);
    }

    private double warmer() {
        return celsius - Crystal.ROOM;
    }
}
