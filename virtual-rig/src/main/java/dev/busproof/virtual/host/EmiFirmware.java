package dev.busproof.virtual.host;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import java.util.function.Consumer;

/** What stands behind a host link. */
public interface EmiFirmware {
    /** Begins to speak this format, in place of the one before. */
    EmiServer start(EmiType type, Consumer<Octets> toHost);
}
