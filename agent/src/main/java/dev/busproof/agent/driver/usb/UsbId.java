package dev.busproof.agent.driver.usb;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The vendor and product of a USB device, written as {@code lsusb} does: {@code 0e77:0104}. */
public record UsbId(int vendor, int product) {
    private static final Pattern NOTATION =
            Pattern.compile("(?:0[xX])?(\\p{XDigit}{4}) ?: ?(?:0[xX])?(\\p{XDigit}{4})");

    /** @throws IllegalArgumentException with a sentence for the user */
    public static UsbId parse(String text) {
        Matcher parts = NOTATION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + text
                    + "' is not a USB vendor and product such as 0e77:0104. 'busproof discover' lists the interfaces.");
        }
        return new UsbId(Integer.parseInt(parts.group(1), 16), Integer.parseInt(parts.group(2), 16));
    }

    /** What lets the members of plugdev use such a device on Linux. */
    public String udevRule() {
        return "SUBSYSTEM==\"hidraw\", ATTRS{idVendor}==\"%04x\", ATTRS{idProduct}==\"%04x\", GROUP=\"plugdev\", MODE=\"0660\""
                .formatted(vendor, product);
    }

    @Override
    public String toString() {
        return "%04x:%04x".formatted(vendor, product);
    }
}
