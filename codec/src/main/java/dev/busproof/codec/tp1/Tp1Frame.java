package dev.busproof.codec.tp1;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;

/** A frame on twisted pair (KNX 3/2/2, 2.2). */
public sealed interface Tp1Frame extends Frame permits Tp1Data, Tp1Acknowledgement, Tp1Poll, Tp1Noise {
    @Override
    default Layer layer() {
        return Layer.TP1;
    }
}
