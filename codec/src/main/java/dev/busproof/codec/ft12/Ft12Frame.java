package dev.busproof.codec.ft12;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;

/** A frame of FT1.2, the serial protocol between a host and a bus interface (KNX 3/6/2). */
public sealed interface Ft12Frame extends Frame permits Ft12Acknowledgement, Ft12Fixed, Ft12Data, Ft12Noise {
    @Override
    default Layer layer() {
        return Layer.FT12;
    }
}
