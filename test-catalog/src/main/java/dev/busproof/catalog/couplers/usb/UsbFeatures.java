package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.Ids;
import dev.busproof.engine.settings.Parameter;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What is declared of a USB interface beyond that it is one. */
public final class UsbFeatures {
    static final Map<EmiType, Parameter<Boolean>> TYPES = new EnumMap<>(Map.of(
            EmiType.EMI1, type(EmiType.EMI1, false),
            EmiType.EMI2, type(EmiType.EMI2, false),
            EmiType.CEMI, type(EmiType.CEMI, true)));
    static final Parameter<Boolean> SEVERAL_TYPES = Parameter.named(
                    "couplers.usb-several-types",
                    "As a USB interface, has more than one EMI type",
                    "3.6.4.6 applies only then.")
            .flag(false);
    static final Parameter<Boolean> LONG_FRAMES = Parameter.named(
                    "couplers.usb-long-frames",
                    "As a USB interface, takes frames that fill two reports",
                    "3.6.3.3 applies only then.")
            .flag(true);
    static final Parameter<Boolean> CEMI_DESCRIPTOR = Parameter.named(
                    "couplers.usb-cemi-descriptor",
                    "As a USB interface, gives its mask version under cEMI too",
                    "3.5.3.3.3 demands it of one with local device management, while the test has cEMI interfaces stay silent.")
            .flag(false);
    static final Parameter<Boolean> HAS_MANUFACTURER = Parameter.named(
                    "couplers.usb-manufacturer-feature",
                    "As a USB interface, tells its manufacturer code",
                    "The feature is optional. 3.6.4.5 applies only then.")
            .flag(true);
    static final Parameter<Integer> MANUFACTURER = Parameter.named(
                    "couplers.usb-manufacturer",
                    "KNX manufacturer code of a USB interface",
                    "As its data sheet has it; 0 if it is not known.")
            .integer("0", "0", "0xFFFF");

    public static final List<Parameter<?>> ITEMS = Stream.<Parameter<?>>concat(
                    TYPES.values().stream(),
                    Stream.of(SEVERAL_TYPES, LONG_FRAMES, CEMI_DESCRIPTOR, HAS_MANUFACTURER, MANUFACTURER))
            .toList();

    private UsbFeatures() {}

    private static Parameter<Boolean> type(EmiType type, boolean byDefault) {
        return Parameter.named(
                        "couplers.usb-" + Ids.of(type),
                        "As a USB interface, offers " + type,
                        "Frames are tested in each type that is declared.")
                .flag(byDefault);
    }
}
