package dev.busproof.catalog.rf.physical;

import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.measure.Amount;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.operator.AnalogAction;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.engine.rig.Instruments;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An RF device in a shielded chamber. It puts the device's test mode and the temperature back afterwards. */
final class PhysicalBench extends RfBench {
    private @Nullable Undo testMode;
    private @Nullable Climate climate;

    PhysicalBench(CaseContext context) {
        super(context);
    }

    /** For the replies to the generator's telegrams, on a rig that has no counter. */
    @Override
    protected boolean usesIfPresent(Equipment equipment) {
        return equipment == Equipment.RF_SNIFFER;
    }

    void useAllChannels() {
        if (declared(RfDeclaration.MULTI)) {
            prepare("Set the device to Multi");
            instruct(new RadioAction.UseMulti());
        }
    }

    void enter(AnalogAction mode) {
        if (testMode == null) {
            testMode = restoreAfterwards("End the test mode", () -> instruct(new AnalogAction.EndTestMode()));
        }
        instruct(mode);
    }

    /** Brings the device to a temperature, and notes what the thermometer says. */
    void reach(Climate wanted) {
        if (wanted != Climate.ROOM && (climate == null || climate == Climate.ROOM)) {
            restoreAfterwards(
                    "Bring the device back to 25 °C",
                    () -> instruct(new AnalogAction.SetTemperature(Climate.ROOM.celsius(this))));
        }
        climate = wanted;
        prepare("Bring the device to " + wanted);
        int celsius = wanted.celsius(this);
        instruct(new AnalogAction.SetTemperature(celsius));
        Instruments.Sample read = instruments().sample(Signal.DEVICE_TEMPERATURE);
        var value =
                new Amount(read.value().in("°C").subtract(BigDecimal.valueOf(wanted.declared() ? celsius : 0)), "°C");
        var uncertainty = new Uncertainty(List.of(read.uncertainty().of(read.value())));
        instruments().note(wanted.quantity(), new Instruments.Sample(value, uncertainty, read.source()));
    }
}
