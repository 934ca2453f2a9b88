package dev.busproof.codec.rf;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;

/** The octets that follow the sync word on a KNX RF channel, CRCs included. */
public sealed interface RfMessage extends Frame permits RfFrame, FastAck, OtherRfFrame {
    @Override
    default Layer layer() {
        return Layer.RF;
    }
}
