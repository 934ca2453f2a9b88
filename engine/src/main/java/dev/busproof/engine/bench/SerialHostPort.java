package dev.busproof.engine.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ft12.Ft12;
import dev.busproof.codec.ft12.Ft12Frame;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.SerialLink;
import org.jspecify.annotations.Nullable;

/** The PC side of a serial data interface under test. */
public final class SerialHostPort extends Port<Ft12Frame> {
    private final SerialLink link;

    SerialHostPort(SerialLink link, Traffic traffic) {
        super("serial", Layer.FT12, Ft12.DECODER, link, traffic);
        this.link = link;
    }

    public int baud() {
        return link.baud();
    }

    public Telegram send(Ft12Frame frame) {
        Octets characters = frame.encode();
        return transmit(null, null, characters, () -> link.send(characters));
    }

    @Override
    @Nullable
    Endpoint receivingEndpoint() {
        return null;
    }

    @Override
    boolean concernsCase(@Nullable Endpoint source, Octets octets) {
        return true;
    }
}
