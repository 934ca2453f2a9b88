package dev.busproof.agent.driver.usb;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A HID device that is plugged in. Texts that it does not give are empty.
 *
 * @param path where the system has it for now, such as /dev/hidraw2
 */
public record UsbDevice(UsbId id, String path, String serialNumber, String manufacturer, String product) {
    /** Vendors all of whose HID devices are bus interfaces: Weinzierl, Insta, Busch-Jaeger, ABB, Tapko, ise. */
    private static final Set<Integer> KNX_VENDORS = Set.of(0x0E77, 0x135E, 0x145C, 0x147B, 0x28C2, 0x2A07);

    private static final Set<UsbId> KNX_PRODUCTS = Stream.of(
                    "04cc:0301",
                    "0681:0014",
                    "0908:02dc",
                    "0908:02dd",
                    "0908:02e6",
                    "16d0:0490",
                    "16d0:0491",
                    "16d0:0492",
                    "24d5:0106")
            .map(UsbId::parse)
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern RF_NAME = Pattern.compile("(?<![A-Za-z])RF(?![A-Za-z])|(?i:funk(?!t)|radio)");
    private static final Pattern KNX_NAME = Pattern.compile("KNX|\\bEIB\\b", Pattern.CASE_INSENSITIVE);

    /** A guess, since KNX has no USB class or vendor of its own (KNX 9/3, 3.5.2.2). */
    public boolean looksLikeKnx() {
        return KNX_VENDORS.contains(id.vendor())
                || KNX_PRODUCTS.contains(id)
                || KNX_NAME.matcher(product).find();
    }

    /** A guess too. Only the interface's properties tell its medium. */
    public boolean looksLikeRf() {
        return looksLikeKnx() && RF_NAME.matcher(product).find();
    }
}
