package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Signal;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What Table 1 and the clauses 3.1.3 to 3.1.9 demand of a transmitter. */
final class TransmitterLimits {
    /** In dBm. Anything weaker is taken for noise. */
    static final String FAINTEST = "-40";

    private static final int CARRIER_PPM = 25;

    private TransmitterLimits() {}

    /** Each channel at 25 °C, and the drift on one. */
    static List<Sending> carrier() {
        return over((band, climate) -> climate != Climate.ROOM && band != Band.F1 && band != Band.LOW
                ? Stream.empty()
                : Stream.of(Sending.of(
                        Quantity.demanded("carrier", "Centre frequency", "MHz")
                                .atLeast(megahertz(
                                        band.tuning().offBy(-CARRIER_PPM, 0).hertz()))
                                .atMost(megahertz(
                                        band.tuning().offBy(CARRIER_PPM, 0).hertz())),
                        band,
                        climate,
                        Signal.RF_FREQUENCY)));
    }

    static List<Sending> power() {
        Stream<Sending> rf1 =
                Stream.of(Band.values()).filter(band -> band != Band.LOW).map(band -> power(Column.ANY, band, "14"));
        return Stream.concat(rf1, Stream.of(power(Column.RF2, Band.LOW, "10"), power(Column.RF3, Band.LOW, "7")))
                .toList();
    }

    static List<Sending> deviation() {
        return over((band, climate) -> {
            if (climate != Climate.ROOM && !Band.ONE_OF_A_KIND.contains(band)) {
                return Stream.empty();
            }
            String least = band.slow() ? "20" : "48";
            String most = band.slow() ? "65" : "80";
            Quantity single = Quantity.demanded("deviation-short", "Deviation in pulses of one chip", "kHz");
            Quantity twofold = Quantity.demanded("deviation-long", "Deviation in pulses of two chips", "kHz");
            Quantity peak = Quantity.demanded("spike", "Highest spike", "kHz").atMost(band.slow() ? "80" : "100");
            Quantity time = Quantity.demanded("spike-time", "Longest stay above " + most + " kHz", "µs")
                    .atMost("5");
            return Stream.of(
                    Sending.of(single.atLeast(least).atMost(most), band, climate, Signal.RF_SHORT_DEVIATION),
                    Sending.of(twofold.atLeast(least).atMost(most), band, climate, Signal.RF_LONG_DEVIATION),
                    Sending.of(peak, band, climate, Signal.RF_PEAK_DEVIATION),
                    Sending.of(time, band, climate, Signal.RF_SPIKE_TIME));
        });
    }

    static List<Sending> bandwidth() {
        return over((band, climate) -> switch (band) {
            case F1 -> Stream.concat(range(Column.READY, band, climate, 600), range(Column.FAST, band, climate, 500));
            case F2 -> range(Column.ANY, band, climate, 500);
            case F3, S1 -> range(Column.ANY, band, climate, 300);
            case F4, S2 -> range(Column.ANY, band, climate, 250);
            case LOW -> Stream.concat(range(Column.RF2, band, climate, 500), range(Column.RF3, band, climate, 400));
        });
    }

    /** 1.5 % either side of 32768 and of 16384. */
    static List<Sending> chipRate() {
        return over((band, climate) -> !Band.ONE_OF_A_KIND.contains(band)
                ? Stream.empty()
                : Stream.of(Sending.of(
                        Quantity.demanded("chip-rate", "Chips per second", "Hz")
                                .atLeast(band.slow() ? "16138.24" : "32276.48")
                                .atMost(band.slow() ? "16629.76" : "33259.52"),
                        band,
                        climate,
                        Signal.RF_CHIP_RATE)));
    }

    static List<Sending> jitter() {
        return Stream.of(Band.values())
                .flatMap(band -> {
                    String single = band.slow() ? "61.0" : "30.5";
                    String twofold = band.slow() ? "122.0" : "61.0";
                    return Stream.of(
                            pulse("short-min", "Shortest pulse of one chip", single, band, Signal.RF_SHORT_PULSE_MIN),
                            pulse("short-max", "Longest pulse of one chip", single, band, Signal.RF_SHORT_PULSE_MAX),
                            pulse("long-min", "Shortest pulse of two chips", twofold, band, Signal.RF_LONG_PULSE_MIN),
                            pulse("long-max", "Longest pulse of two chips", twofold, band, Signal.RF_LONG_PULSE_MAX));
                })
                .toList();
    }

    private static Sending pulse(String id, String title, String micros, Band band, Signal signal) {
        var jitter = BigDecimal.valueOf(5);
        Quantity kind = Quantity.demanded("pulse-" + id, title, "µs")
                .atLeast(new BigDecimal(micros).subtract(jitter).toPlainString())
                .atMost(new BigDecimal(micros).add(jitter).toPlainString());
        return Sending.of(kind, band, null, signal);
    }

    private static Sending power(Column column, Band band, String most) {
        Quantity kind = column.quantity("power", "Effective radiated power", "dBm");
        return Sending.of(kind.atLeast("-3").atMost(most).meaninglessBelow(FAINTEST), band, null, Signal.RF_POWER);
    }

    /** Both ends have both limits, so that a reading from another channel cannot pass. */
    private static Stream<Sending> range(Column column, Band band, Climate climate, int kilohertz) {
        var half = BigDecimal.valueOf(kilohertz * 500L);
        String lowest = megahertz(band.tuning().hertz().subtract(half));
        String highest = megahertz(band.tuning().hertz().add(half));
        Quantity lower = column.quantity("lower-edge", "Lower end of the modulation range", "MHz");
        Quantity upper = column.quantity("upper-edge", "Upper end of the modulation range", "MHz");
        return Stream.of(
                Sending.of(lower.atLeast(lowest).atMost(highest), band, climate, Signal.RF_LOWER_EDGE),
                Sending.of(upper.atLeast(lowest).atMost(highest), band, climate, Signal.RF_UPPER_EDGE));
    }

    private static List<Sending> over(BiFunction<Band, Climate, Stream<Sending>> quantities) {
        return Stream.of(Climate.values())
                .flatMap(climate -> Stream.of(Band.values()).flatMap(band -> quantities.apply(band, climate)))
                .toList();
    }

    private static String megahertz(BigDecimal hertz) {
        return hertz.movePointLeft(6).stripTrailingZeros().toPlainString();
    }
}
