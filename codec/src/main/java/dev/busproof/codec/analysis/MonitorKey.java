package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Route;

/** A bus monitor's connection: a tap, or a tunnel on it. */
record MonitorKey(long tap, Route route, int channel) {
    static final int MAX_FOLLOWED = 64;

    static MonitorKey of(Observed telegram) {
        IpHead head = telegram.head();
        return new MonitorKey(telegram.tap(), telegram.route(), head == null ? -1 : head.channel());
    }
}
