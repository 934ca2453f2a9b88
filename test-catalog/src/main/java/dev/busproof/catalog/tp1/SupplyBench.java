package dev.busproof.catalog.tp1;

import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Signal;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.settings.Parameter;
import java.math.BigDecimal;
import java.time.Duration;

/** A device on a bus supply of its own, with a voltmeter across its terminals and an ammeter in series. */
final class SupplyBench extends Bench {
    static final Parameter<Duration> SETTLING_TIME = Parameter.named(
                    "settling-time",
                    "Settling time",
                    "How long the device gets to settle before a reading, after its supply has changed.")
            .duration("2s", "1ms", "10min");

    private boolean supplyChanged;

    SupplyBench(CaseContext context) {
        super(context);
    }

    void prepareIdle() {
        prepare("Have the device idle on a quiet line");
        instruct(
                Handling.SET_UP,
                "See that the device is on the bus through the ammeter, that it is idle, and that nothing sends on the line.");
    }

    void prepareHighestConsumption() {
        prepare("Bring the device to its highest consumption");
        instruct(
                Handling.SET_UP,
                "See that the device is on the bus through the ammeter, and bring its application to the state in which it draws the most.");
    }

    void readVoltage(Quantity quantity) {
        instruments().read(quantity, Signal.BUS_VOLTAGE);
    }

    void readCurrent(Quantity quantity) {
        instruments().read(quantity, Signal.BUS_CURRENT);
    }

    /** Shows what the line gives by itself, so that a weak supply is never charged to the device. */
    void readVoltageWithoutDevice(Quantity quantity) {
        prepare("Read the voltage of the line without the device");
        Undo reconnection = restoreAfterwards("Connect the device to the bus again", this::connect);
        instruct(Handling.CUT_FROM_BUS, "Disconnect the device from the bus. Leave the voltmeter on the line.");
        pause(parameter(SETTLING_TIME));
        readVoltage(quantity);
        connect();
        reconnection.dismiss();
    }

    void supply(String volts) {
        prepare("Set the bus supply to " + volts + " V");
        if (!supplyChanged) {
            restoreAfterwards("Put the bus supply back", restorer());
            supplyChanged = true;
        }
        if (has(Equipment.SUPPLY)) {
            instruments().setSupply(new BigDecimal(volts));
        } else {
            instruct(Handling.SET_UP, "Set the bus supply so that the device sees " + volts + " V.");
        }
        pause(parameter(SETTLING_TIME));
    }

    private Runnable restorer() {
        if (!has(Equipment.SUPPLY)) {
            return () -> instruct(Handling.SET_UP, "Set the bus supply back to the voltage that it had.");
        }
        BigDecimal before = instruments().supplySetting();
        return () -> instruments().setSupply(before);
    }

    private void connect() {
        instruct(
                Handling.CONNECT_TO_BUS, "Connect the device to the bus again, and bring it to the state that it had.");
        pause(parameter(SETTLING_TIME));
    }
}
