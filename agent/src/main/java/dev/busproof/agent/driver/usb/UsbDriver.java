package dev.busproof.agent.driver.usb;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.bus.BusSession;
import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.emi.EmiSession;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Equipment;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A KNX USB interface (KNX 9/3, 3).
 *
 * @param emi null for the newest type that the interface offers
 * @param address what the interface must have; null to take its word
 */
public record UsbDriver(
        HidHost host,
        UsbChoice choice,
        @Nullable EmiType emi,
        @Nullable IndividualAddress address) implements BusDriver {
    @Override
    public String name() {
        return "The USB interface " + choice;
    }

    @Override
    public BusSession open(Supervision supervision, Consumer<Octets> messages) {
        RawPort port = UsbAccess.open(host, choice, supervision);
        return EmiSession.open(new UsbCarrier(port, emi, supervision), address, supervision, messages);
    }

    @Override
    public Set<Equipment> abilities() {
        return emi == null || emi == EmiType.CEMI ? CEMI_ABILITIES : Set.of();
    }
}
