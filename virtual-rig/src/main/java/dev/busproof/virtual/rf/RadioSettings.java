package dev.busproof.virtual.rf;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What the link layer of an RF device is set to. */
public final class RadioSettings {
    // The bits of PID_RF_MULTI_PHYSICAL_FEATURES, as the recordings in KNX 8/2/5, 7.3 use them.
    public static final int HEARS_FAST = 0x01;
    public static final int HEARS_SLOW = 0x02;
    public static final int SENDS_FAST = 0x04;
    public static final int SENDS_SLOW = 0x08;
    public static final int FAST_ACK = 0x10;
    static final int ALL_FEATURES = 0x1F;

    final RfModel model;
    public final RfId serial;
    final IndividualAddress address;
    RfId domain;
    public boolean multi;
    public int features;
    public RfChannel fastCallChannel = RfChannel.F1;
    public RfChannel slowCallChannel = RfChannel.S1;

    RadioSettings(RfModel model, RfId serial, RfId domain, IndividualAddress address) {
        this.model = model;
        this.serial = serial;
        this.domain = domain;
        this.address = address;
        if (model.hasMulti()) {
            useMulti();
        }
    }

    void useMulti() {
        multi = true;
        features = ALL_FEATURES;
        useFirstCallChannels();
    }

    public void useFirstCallChannels() {
        fastCallChannel = RfChannel.F1;
        slowCallChannel = RfChannel.S1;
    }

    public boolean has(int feature) {
        return multi && (features & feature) != 0;
    }

    public boolean hears(RfMode mode) {
        return model != RfModel.TRANSMIT_ONLY
                && (mode == RfMode.READY || has(mode == RfMode.FAST ? HEARS_FAST : HEARS_SLOW));
    }

    public boolean sends(RfMode mode) {
        return mode == RfMode.READY || has(mode == RfMode.FAST ? SENDS_FAST : SENDS_SLOW);
    }

    /** The call channel first, then the others in turn. */
    List<RfChannel> channels(RfMode mode) {
        var channels = new ArrayList<>(mode.channels());
        if (mode != RfMode.READY) {
            Collections.rotate(channels, -channels.indexOf(mode == RfMode.FAST ? fastCallChannel : slowCallChannel));
        }
        return channels;
    }
}
