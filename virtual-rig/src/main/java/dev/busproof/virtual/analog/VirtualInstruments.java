package dev.busproof.virtual.analog;

import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.Oscilloscope;
import dev.busproof.engine.rig.RfGenerator;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.Site;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;

/** A bus supply, and the meters at the terminals of the simulated device. */
public final class VirtualInstruments implements Instruments {
    private static final String SUPPLY = "Simulated supply";
    private static final Meter VOLTMETER = new Meter("Simulated voltmeter", "MEAS:VOLT:DC?", 3, "0.05 % + 2 mV");
    private static final Meter AMMETER = new Meter("Simulated ammeter", "MEAS:CURR:DC?", 6, "0.1 % + 5 µA");

    private static final Meter SOURCE_METER = new Meter("Simulated source meter", "MEAS:RES?", 1, "0.2 % + 1 Ω");
    private static final Meter THERMOMETER = new Meter("Simulated thermometer", "MEAS:TEMP?", 1, "0.5 °C");

    private record Meter(String name, String query, int decimals, String uncertainty) {}

    private final Site site;
    private final BusLoad device;
    private final Oscilloscope oscilloscope;
    private BigDecimal supply = new BigDecimal("30");

    public VirtualInstruments(Site site, BusLoad device) {
        this.site = site;
        this.device = device;
        this.oscilloscope = new VirtualOscilloscope(site);
    }

    @Override
    public Sample read(Signal signal, Consumer<Exchange> log) {
        BusLoad load = site.bus().connected() ? device : BusLoad.NONE;
        return switch (signal) {
            case BUS_VOLTAGE -> sample(VOLTMETER, load.terminalVoltage(supply.doubleValue()), signal, log);
            case BUS_CURRENT -> sample(AMMETER, load.current(supply.doubleValue()), signal, log);
            case SERIAL_HIGH -> probe(oscilloscope("MEAS:VTOP?", 2, "2 % + 50 mV"), signal, log);
            case SERIAL_LOW -> probe(oscilloscope("MEAS:VBAS?", 2, "2 % + 50 mV"), signal, log);
            case SERIAL_DTR_DELAY -> probe(oscilloscope("MEAS:DEL?", 4, "0.01 % + 0.2 ms"), signal, log);
            case SERIAL_INPUT_5V, SERIAL_INPUT_9V, SERIAL_INPUT_15V -> probe(SOURCE_METER, signal, log);
            case DEVICE_TEMPERATURE -> sample(THERMOMETER, site.chamber().celsius(), signal, log);
            default -> throw new IllegalArgumentException(signal + " is read at a frequency.");
        };
    }

    @Override
    public Sample read(Signal signal, Tuning tuning, Consumer<Exchange> log) {
        return site.chamber().read(signal, tuning, log);
    }

    @Override
    public RfGenerator startGenerator(Tuning tuning, int dbm, Consumer<Exchange> log) {
        return site.chamber().startGenerator(tuning, dbm, log);
    }

    @Override
    public long receptions(Consumer<Exchange> log) {
        return site.chamber().receptions(log);
    }

    @Override
    public BigDecimal supplySetting(Consumer<Exchange> log) {
        log.accept(new Exchange(site.scheduler().now(), SUPPLY, "VOLT?", supply.toPlainString()));
        return supply;
    }

    @Override
    public void setSupply(BigDecimal volts, Consumer<Exchange> log) {
        log.accept(new Exchange(site.scheduler().now(), SUPPLY, "VOLT " + volts.toPlainString(), null));
        supply = volts;
        site.wires().segment().setSupply(volts.doubleValue());
    }

    @Override
    public Oscilloscope oscilloscope() {
        return oscilloscope;
    }

    private static Meter oscilloscope(String query, int decimals, String uncertainty) {
        return new Meter("Simulated oscilloscope", query, decimals, uncertainty);
    }

    private Sample probe(Meter meter, Signal signal, Consumer<Exchange> log) {
        double exact = site.probes().getOrDefault(signal, () -> Double.NaN).getAsDouble();
        if (Double.isNaN(exact)) {
            throw new RigFailure(meter.name() + " finds no signal.");
        }
        return sample(meter, exact, signal, log);
    }

    private Sample sample(Meter meter, double exact, Signal signal, Consumer<Exchange> log) {
        BigDecimal shown = BigDecimal.valueOf(exact).setScale(meter.decimals(), RoundingMode.HALF_EVEN);
        log.accept(new Exchange(site.scheduler().now(), meter.name(), meter.query(), shown.toPlainString()));
        return new Sample(
                new Amount(shown, signal.unit()),
                Uncertainty.parse(meter.uncertainty(), BigDecimal::new),
                meter.name());
    }
}
