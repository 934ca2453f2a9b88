package dev.busproof.codec.trace;

/** Takes a trace as it is read. */
@FunctionalInterface
public interface TraceSink {
    void telegram(TraceTelegram telegram);

    /** A packet without KNX, which still shows that the capture was running. */
    default void otherTraffic(Sighting seen) {}
}
