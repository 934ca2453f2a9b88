package dev.busproof.codec.cemi;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;

/** A message of the common external message interface (KNX 3/6/3). */
public sealed interface CemiMessage extends Frame
        permits LData,
                BusMonitorIndication,
                RawIndication,
                RawMessage,
                PollMessage,
                TransportMessage,
                PropertyMessage,
                FunctionMessage,
                OtherMessage {
    MessageCode code();

    @Override
    default Layer layer() {
        return Layer.CEMI;
    }

    @Override
    default String name() {
        return code().name();
    }
}
