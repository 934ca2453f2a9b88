package dev.busproof.engine.rig;

import dev.busproof.codec.rf.Emission;

/** A signal generator whose output is on until it is closed. Each method throws {@link RigFailure} for what goes wrong. */
public interface RfGenerator extends AutoCloseable {
    /** At the device, in dBm. */
    Instruments.Sample level();

    /** Begins one telegram, and does not wait for its end. Only the first of them goes into the log. */
    void send(Emission telegram);

    @Override
    void close();
}
