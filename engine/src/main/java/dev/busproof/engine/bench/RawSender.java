package dev.busproof.engine.bench;

import dev.busproof.codec.cemi.Domain;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.cemi.RawMessage;
import dev.busproof.codec.tp1.Tp1Frame;

/** Puts characters on the line once and as they are, and waits until they have gone. */
public final class RawSender {
    private final BusPort port;

    RawSender(BusPort port) {
        this.port = port;
    }

    public void send(Tp1Frame frame) {
        port.sendRaw(RawMessage.request(frame.encode()));
    }

    /** On a medium with domain addresses, sends it with the domain 0000. */
    public void sendSystemBroadcast(Tp1Frame frame) {
        port.sendRaw(RawMessage.request(frame.encode(), Domain.SYSTEM));
    }

    /** @param damage what a monitor must find wrong with the characters */
    public void sendDamaged(Tp1Frame frame, MonitorStatus damage) {
        port.sendRaw(RawMessage.request(frame.encode(), damage.toInfo()));
    }
}
