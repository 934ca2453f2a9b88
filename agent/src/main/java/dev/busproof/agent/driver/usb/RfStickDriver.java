package dev.busproof.agent.driver.usb;

import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.emi.RfStickSession;
import dev.busproof.agent.driver.radio.RadioDriver;
import dev.busproof.agent.driver.radio.RadioSession;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.rf.Emission;
import dev.busproof.engine.cases.Equipment;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A KNX RF USB interface at its link layer. That layer drops frames for others and copies, so it is no monitor.
 *
 * @param alone whether the rig has no other sniffer
 */
public record RfStickDriver(HidHost host, UsbChoice choice, boolean alone) implements RadioDriver {
    @Override
    public String name() {
        return "The RF USB stick " + choice;
    }

    @Override
    public Set<Equipment> abilities() {
        return Set.of(Equipment.RF_SENDER, Equipment.RF_FULL_PREAMBLE, Equipment.RF_SNIFFER);
    }

    @Override
    public RadioSession open(Supervision supervision, Consumer<Emission> heard) {
        RawPort port = UsbAccess.open(host, choice, supervision);
        return RfStickSession.open(new UsbCarrier(port, EmiType.CEMI, supervision), alone, supervision, heard);
    }
}
