package dev.busproof.codec.usb;

import dev.busproof.codec.Decoder;

/** Decodes the HID reports of a KNX USB interface, report identifier included. */
public final class Usb {
    public static final Decoder<HidReport> DECODER = new Decoder<>("USB", HidReport::read);

    private Usb() {}
}
