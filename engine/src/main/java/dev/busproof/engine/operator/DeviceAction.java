package dev.busproof.engine.operator;

/** A {@link Handling} with particulars, such as which channel or how many telegrams. Each kind is a record. */
public interface DeviceAction {
    /** The prompt, as one or two sentences. */
    String request();
}
