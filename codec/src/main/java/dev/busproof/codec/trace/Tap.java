package dev.busproof.codec.trace;

/**
 * A place at which a trace listened without a break: a capture interface, or a monitor's connection. After a break it
 * goes on under the same name and a new id, so nothing is concluded across the break.
 *
 * @param otherMedium whether the file says that the bus is not TP1
 */
public record Tap(long id, String name, boolean otherMedium) {}
