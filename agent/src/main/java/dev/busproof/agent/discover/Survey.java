package dev.busproof.agent.discover;

import dev.busproof.agent.driver.NetworkSearch;
import dev.busproof.agent.driver.serial.SerialLine;
import dev.busproof.agent.driver.usb.Hid4JavaHost;
import dev.busproof.agent.driver.usb.UsbDevice;
import dev.busproof.engine.rig.RigFailure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What is around this computer that could be part of a rig.
 *
 * @param notes why a list may be incomplete, as sentences
 */
public record Survey(
        List<NetworkSearch.Answer> devices, List<UsbDevice> usb, List<SerialLine.Listed> serial, List<String> notes) {

    /**
     * Opens no interface and no port, since either may belong to something else.
     *
     * @param search finds the KNXnet/IP devices, and reports its troubles
     * @param allUsb whether to list the HID devices that do not look like bus interfaces too
     */
    public static Survey take(Function<Consumer<String>, List<NetworkSearch.Answer>> search, boolean allUsb) {
        List<String> notes = Collections.synchronizedList(new ArrayList<>());
        List<NetworkSearch.Answer> devices = orNone(() -> search.apply(notes::add), notes);
        List<UsbDevice> usb = orNone(new Hid4JavaHost()::attached, notes).stream()
                .filter(device -> allUsb || device.looksLikeKnx())
                .toList();
        List<SerialLine.Listed> serial = orNone(SerialLine::list, notes);
        return new Survey(devices, usb, serial, List.copyOf(notes));
    }

    private static <T> List<T> orNone(Supplier<List<T>> listing, List<String> notes) {
        try {
            return listing.get();
        } catch (RigFailure e) {
            notes.add(String.valueOf(e.getMessage()));
            return List.of();
        }
    }
}
