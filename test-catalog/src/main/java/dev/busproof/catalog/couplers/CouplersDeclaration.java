package dev.busproof.catalog.couplers;

import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What a manufacturer declares of a coupler or a data interface, as far as cases depend on it. */
public final class CouplersDeclaration {
    public static final Parameter<Boolean> TP1_COUPLER = item(
            "tp1-coupler",
            "Is a TP1 coupler",
            "A line coupler, backbone coupler or repeater. Chapter 4 applies only then.",
            false);
    public static final Parameter<Boolean> MEDIA_COUPLER =
            item("media-coupler", "Is a TP1-PL110 media coupler", "Chapter 6 applies only then.", false);
    public static final Parameter<Boolean> USB_INTERFACE =
            item("usb-interface", "Is a USB data interface", "Chapter 3 applies only then.", false);
    public static final Parameter<Boolean> SERIAL_INTERFACE =
            item("serial-interface", "Is a serial data interface", "Chapter 2 applies only then.", false);
    public static final Parameter<Boolean> RS232 = item(
            "rs232",
            "As a serial interface, signals by RS-232",
            "Type EDI_1. Counts only for a serial data interface.",
            true);
    public static final Parameter<Boolean> RS562 = item(
            "rs562",
            "As a serial interface, signals by RS-562",
            "Type EDI_2. Counts only for a serial data interface.",
            false);

    public static final Parameter<Boolean> FT12_EMI2 = item(
            "serial-ft12-emi2",
            "As a serial interface, speaks EMI2 over FT1.2",
            "Only then can a rig play its PC in the cases of chapter 2.",
            true);

    public static final List<Parameter<?>> ITEMS =
            List.of(TP1_COUPLER, MEDIA_COUPLER, USB_INTERFACE, SERIAL_INTERFACE, RS232, RS562, FT12_EMI2);

    private CouplersDeclaration() {}

    private static Parameter<Boolean> item(String name, String label, String help, boolean byDefault) {
        return Parameter.named("couplers." + name, label, help).flag(byDefault);
    }
}
