package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.cases.Erratum;

/** The readings that the analogue cases take. */
final class PhysicalErrata {
    static final Erratum TEMPERATURES =
            new Erratum("rf-temperatures", "The temperatures have no tolerance.", "The device is within 2 °C of each.");
    static final Erratum LEVEL = new Erratum(
            "rf-error-rate-level",
            "The level is the device's least permitted one plus 3 dB, with no figure and no tolerance.",
            "It is -77 dBm, from the -80 dBm of Table 1, and is met within 2 dB.");
    static final Erratum BITS = new Erratum(
            "rf-bits-per-telegram",
            "Neither the telegram nor the bits that count in it are named.",
            "On a rig it is a read of device descriptor type 0. Its octets and CRCs count, and its preamble does not.");
    static final Erratum MASK = new Erratum(
            "rf-deviation-mask",
            "Figures 2 and 3, with the permitted shape of the demodulated signal, are lost.",
            "The deviation is read in the middle of short and of long pulses, and spikes are held to their height and"
                    + " their 5 µs. The slopes between are not judged. As in 3.1.3, each channel is read at 25 °C, and"
                    + " one for each chip rate at the other temperatures.");
    static final Erratum RANGE = new Erratum(
            "rf-channel-edges",
            "Table 1 gives the width of each channel, and not its ends.",
            "The channel lies evenly about its centre frequency. The temperatures are those of 3.1.3.");

    private PhysicalErrata() {}
}
