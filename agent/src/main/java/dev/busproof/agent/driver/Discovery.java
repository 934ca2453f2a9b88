package dev.busproof.agent.driver;

/** How a rig sends searches. */
public enum Discovery {
    /** To 224.0.23.12:3671, on the device's own network segment and no further. */
    MULTICAST,
    /** To the device's control endpoint. A device need not answer these, so it is never chosen by default. */
    UNICAST,
    /** Not at all; the cases that search are not run. */
    NONE
}
