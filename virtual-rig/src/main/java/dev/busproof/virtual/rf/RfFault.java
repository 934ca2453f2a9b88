package dev.busproof.virtual.rf;

import dev.busproof.virtual.Fault;

/** A fault of an RF device. */
public interface RfFault extends Fault {
    Scope scope();
}
