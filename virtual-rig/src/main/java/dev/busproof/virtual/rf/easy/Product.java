package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The applications of KNX 8/2/5, 5.2.1, 5.19 and 7.1.1. */
public enum Product {
    SAMPLE_APPLICATION("0001 ABCD 00 3F 0123 0201 0401 0000", Channel.SWITCH, Channel.ACTUATOR, Channel.LOGIC),
    /** Two generic push-buttons, and a channel for the battery. */
    TRANSMIT_ONLY_SENSOR("0001 A201 11 3F 2311 0021 0000 0000"),
    LIGHT_ACTUATOR("0009 0001 01 3F 0103 0000 0000 0000", Channel.LIGHT),
    READY_LIGHT_ACTUATOR("0009 0002 01 3F 0103 0000 0000 0000", Channel.LIGHT),
    PUSH_BUTTON("0009 0003 01 3F 0316 0000 0000 0000", Channel.PUSH_BUTTON);

    private final String descriptor;

    @SuppressWarnings("ImmutableEnumChecker") // List.of, and records of such lists
    private final List<Channel> channels;

    Product(String descriptor, Channel... channels) {
        this.descriptor = descriptor;
        this.channels = List.of(channels);
    }

    public boolean hasMulti() {
        return this == LIGHT_ACTUATOR || this == PUSH_BUTTON;
    }

    public Map<String, String> declaration() {
        var items = new TreeMap<String, String>();
        items.put("rf.descriptor-2", descriptor().toHex());
        items.put("rf.manufacturer", Hex.u16(manufacturer()));
        items.put("rf.push-button-mode", "true");
        items.put("rf.sample-application", Boolean.toString(this == SAMPLE_APPLICATION));
        items.put("rf.test-hooks", Boolean.toString(this == SAMPLE_APPLICATION));
        items.put("rf.multi-object", Boolean.toString(hasMulti()));
        items.put("rf.light-actuator", Boolean.toString(this == LIGHT_ACTUATOR));
        items.put("rf.push-button-sensor", Boolean.toString(this == PUSH_BUTTON));
        if (this == TRANSMIT_ONLY_SENSOR) {
            items.put("rf.mask-version", Hex.u16(TransmitOnlySensor.MASK_VERSION));
            items.put("rf.unidirectional-linking", "true");
            items.put("rf.generic-channel", "true");
            items.put("rf.sensor-channels", Integer.toString(TransmitOnlySensor.CHANNELS));
        }
        return items;
    }

    Octets descriptor() {
        return Octets.fromHex(descriptor);
    }

    int manufacturer() {
        return descriptor().u16(0);
    }

    List<Channel> channels() {
        return channels;
    }

    /**
     * The products of clause 7 keep a link for each partner of an output too, name the address of an input, and end a
     * sequence with Quit Config Mode. That of clause 5 does none of this.
     */
    boolean linksOutputs() {
        return this != SAMPLE_APPLICATION;
    }
}
