package dev.busproof.engine.rig;

import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.measure.Uncertainty;
import java.math.BigDecimal;
import java.util.function.Consumer;

/** The meters and the bus supply of a rig. Each method blocks, and throws {@link RigFailure} for whatever goes wrong. */
public interface Instruments {
    /** @param source names the instrument, for the record */
    record Sample(Amount value, Uncertainty uncertainty, String source) {}

    /** @param log hears of each command, also of one that fails */
    Sample read(Signal signal, Consumer<Exchange> log);

    /** Reads an RF instrument, after tuning it. */
    default Sample read(Signal signal, Tuning tuning, Consumer<Exchange> log) {
        throw new BeyondEquipment("The rig has no RF instruments.");
    }

    /** @param dbm the level that is wanted at the device */
    default RfGenerator startGenerator(Tuning tuning, int dbm, Consumer<Exchange> log) {
        throw new BeyondEquipment("The rig has no RF generator.");
    }

    /** A total that rises by one with each telegram that the device shows as received. */
    default long receptions(Consumer<Exchange> log) {
        throw new BeyondEquipment("The rig has no counter of received telegrams.");
    }

    /** In volts. */
    BigDecimal supplySetting(Consumer<Exchange> log);

    void setSupply(BigDecimal volts, Consumer<Exchange> log);

    default Oscilloscope oscilloscope() {
        throw new RigFailure("The rig has no oscilloscope on the line.");
    }
}
