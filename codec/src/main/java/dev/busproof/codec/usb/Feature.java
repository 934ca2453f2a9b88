package dev.busproof.codec.usb;

import java.util.Arrays;
import java.util.Optional;

/** What a host can ask of a USB interface apart from frames (KNX 9/3, 3.5.3.3). */
public enum Feature {
    SUPPORTED_EMI_TYPES(1, "supported EMI types"),
    DEVICE_DESCRIPTOR(2, "device descriptor"),
    BUS_CONNECTION(3, "bus connection status"),
    MANUFACTURER(4, "manufacturer code"),
    ACTIVE_EMI_TYPE(5, "active EMI type");

    private final int id;
    private final String label;

    Feature(int id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Optional<Feature> byId(int id) {
        return Arrays.stream(values()).filter(feature -> feature.id == id).findFirst();
    }

    public int id() {
        return id;
    }

    @Override
    public String toString() {
        return label;
    }
}
