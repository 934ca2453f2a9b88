package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.bench.InstrumentPort;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.operator.AnalogAction;
import dev.busproof.engine.rig.Instruments;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads the quantities of a transmitter at one temperature, channel by channel. */
final class TransmitterSurvey {
    private final PhysicalBench bench;
    private final InstrumentPort instruments;

    TransmitterSurvey(PhysicalBench bench) {
        this.bench = bench;
        this.instruments = bench.instruments();
    }

    /** What has no temperature of its own is read with those of the room. */
    void read(List<Sending> all, Climate climate) {
        for (Band band : Band.values()) {
            List<Sending> due = all.stream()
                    .filter(each -> each.band() == band && instruments.isDue(each.quantity()))
                    .filter(each -> Objects.requireNonNullElse(each.climate(), Climate.ROOM) == climate)
                    .toList();
            if (!due.isEmpty()) {
                bench.step(
                        "Measure the transmitter on " + band + (due.get(0).climate() == null ? "" : " at " + climate));
                due.stream()
                        .filter(each -> each.signal() == Signal.RF_FREQUENCY)
                        .forEach(this::readCentre);
                readTelegrams(
                        band,
                        due.stream()
                                .filter(each -> each.signal() != Signal.RF_FREQUENCY)
                                .toList());
            }
        }
    }

    private void readTelegrams(Band band, List<Sending> due) {
        boolean heard = !due.isEmpty() && transmit(AnalogAction.Pattern.TELEGRAMS, band);
        for (Sending each : due) {
            if (heard) {
                instruments.note(each.quantity(), instruments.sample(each.signal(), band.tuning()));
            } else {
                leaveUnread(each);
            }
        }
    }

    private void readCentre(Sending centre) {
        Band band = centre.band();
        Optional<Instruments.Sample> found = bench.declared(PhysicalDeclaration.PLAIN_CARRIER)
                ? frequency(AnalogAction.Pattern.CARRIER, band)
                : frequency(AnalogAction.Pattern.LOWER_TONE, band)
                        .flatMap(lower ->
                                frequency(AnalogAction.Pattern.UPPER_TONE, band).map(upper -> mean(lower, upper)));
        found.ifPresentOrElse(sample -> instruments.note(centre.quantity(), sample), () -> leaveUnread(centre));
    }

    private Optional<Instruments.Sample> frequency(AnalogAction.Pattern pattern, Band band) {
        return transmit(pattern, band)
                ? Optional.of(instruments.sample(Signal.RF_FREQUENCY, band.tuning()))
                : Optional.empty();
    }

    /** Tells whether the analyser has a signal. It finds a peak in noise too, which must not be charged to the device. */
    private boolean transmit(AnalogAction.Pattern pattern, Band band) {
        bench.enter(new AnalogAction.Transmit(pattern, band.toString(), band.tuning()));
        BigDecimal power =
                instruments.sample(Signal.RF_POWER, band.tuning()).value().in("dBm");
        return power.compareTo(new BigDecimal(TransmitterLimits.FAINTEST)) >= 0;
    }

    private void leaveUnread(Sending missed) {
        instruments.leaveUnread(missed.quantity(), "the analyser found no signal");
    }

    /** One instrument read both, so their errors do not average out. */
    private static Instruments.Sample mean(Instruments.Sample lower, Instruments.Sample upper) {
        BigDecimal hertz = lower.value().in("Hz").add(upper.value().in("Hz")).divide(BigDecimal.valueOf(2));
        return new Instruments.Sample(new Amount(hertz, "Hz"), upper.uncertainty(), upper.source());
    }
}
