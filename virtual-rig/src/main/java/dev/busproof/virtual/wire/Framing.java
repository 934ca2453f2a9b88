package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.codec.tp1.Tp1Poll;
import java.util.Optional;

/** How a link layer writes its frames and reads an acknowledgement (KNX 3/2/2, 2.2). */
public class Framing {
    /** The octet that a master puts into an empty slot. */
    public static final int FILL = 0xFE;

    /** Of a poll request, its check octet included. */
    static final int POLL_LENGTH = 7;

    public Octets data(LinkFrame frame, boolean repeated) {
        return new Tp1Data(frame, repeated).encode();
    }

    public Octets pollRequest(IndividualAddress source, int group, int slots) {
        return new Tp1Poll(source, group, slots, Octets.EMPTY).encode();
    }

    /** What a slave sends for the value that its user gave. */
    public int pollAnswer(int value) {
        return value == FILL ? 0xFF : value;
    }

    public int acknowledgement(Tp1Acknowledgement answer) {
        return answer.encode().u8(0);
    }

    /** Empty for an octet that is no acknowledgement. */
    public Optional<Tp1Acknowledgement> meaningOf(int octet) {
        return Tp1Acknowledgement.of(octet)
                .map(answer -> answer == Tp1Acknowledgement.NAK_AND_BUSY ? Tp1Acknowledgement.BUSY : answer);
    }

    public boolean startsDataFrame(int control) {
        return Tp1Head.startsFrame(control);
    }
}
