package dev.busproof.agent.driver.usb;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.bus.BusSession;
import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.emi.EmiSession;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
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
        RawPort port = openPort(find(supervision), supervision);
        return EmiSession.open(new UsbCarrier(port, emi, supervision), address, supervision, messages);
    }

    /** Searched each time, because an interface that was plugged in again may have another path. */
    private UsbDevice find(Supervision supervision) {
        List<UsbDevice> found = host.attached().stream().filter(choice::fits).toList();
        if (found.isEmpty()) {
            throw supervision.refusal("is not plugged in. 'busproof discover' lists those that are");
        }
        if (found.size() > 1) {
            throw supervision.refusal(
                    "is there " + found.size() + " times. Name one by 'serial-number' or 'path' in the rig file; "
                            + "'busproof discover' lists both");
        }
        return found.get(0);
    }

    private RawPort openPort(UsbDevice device, Supervision supervision) {
        try {
            return host.open(device);
        } catch (AccessDeniedException e) {
            throw supervision.refusal("is at " + device.path() + ", which the user " + System.getProperty("user.name")
                    + " may not use. Put the line '" + device.id().udevRule()
                    + "' into /etc/udev/rules.d/60-busproof.rules, add the user to the group plugdev, "
                    + "and plug the interface in again");
        } catch (IOException e) {
            throw supervision.refusal("cannot be opened. Stop any other program that uses it, such as ETS or knxd");
        }
    }
}
