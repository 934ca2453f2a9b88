package dev.busproof.engine.rig;

/** One way in and out of a rig. */
public sealed interface Link extends AutoCloseable permits DatagramLink, BusLink, HostLink, WireLink, RadioLink {
    /**
     * Called when a link has been silent, before the silence is charged to the device.
     *
     * @throws RigFailure if the link itself is the cause
     */
    void confirmWorking();

    /** Never fails, and may be called twice. */
    @Override
    void close();
}
