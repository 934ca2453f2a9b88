package dev.busproof.virtual.coupler;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.virtual.tp1.Line;

/** What faulty firmware between two lines does with a poll, which sound firmware ignores. */
final class Polls {
    private static final int CONTROL = 0xF0;
    private static final int REQUEST_LENGTH = 7;

    private Polls() {}

    static boolean isPoll(Octets characters) {
        return characters.length() >= REQUEST_LENGTH && characters.u8(0) == CONTROL;
    }

    static void copy(Octets poll, Line.Tap far) {
        far.sendRaw(poll.slice(0, REQUEST_LENGTH), MonitorStatus.SOUND, () -> {});
    }

    static void acknowledge(Line.Tap near) {
        near.sendRaw(Tp1Acknowledgement.ACK.encode(), MonitorStatus.SOUND, () -> {});
    }
}
