package dev.busproof.catalog.rf.bench;

import dev.busproof.engine.cases.Erratum;

/** The readings that cases in several sections take. */
public final class RfErrata {
    public static final Erratum FRAME_NUMBERS = new Erratum(
            "rf-frame-numbers",
            "The tester's frames are printed with one frame number throughout, which 3.3.2.3 has a receiver drop.",
            "The tester counts its frame numbers on. It begins each sender with a frame that nobody answers, so that a"
                    + " number left from an earlier case cannot hide a stimulus.");
    public static final Erratum LEFTOVERS = new Erratum(
            "rf-leftovers",
            "The device's frames are printed with the RF-info, the frame number and the repeat counter of one recording.",
            "These three are not compared, and an answer may come as Ready or as Multi unless the clause is about that.");
    public static final Erratum WAITING_TIMES = new Erratum(
            "rf-waiting-times",
            "No time is given for an answer, or for listening where none may come.",
            "The parameters rf-answer-time and rf-silence-time set them.");
    public static final Erratum FAST_ACK = new Erratum(
            "rf-fast-ack",
            "The layout of a Fast Ack, its slots and the count in the postamble stand in KNX 3/2/5, not in this text.",
            "Assumed: a Fast Ack is control, status, info and CRC; a slot lasts 5 ms on fast and 10 ms on slow channels,"
                    + " and the first begins at the end of the request; the count is one octet behind the postamble's"
                    + " sync word.");

    private RfErrata() {}
}
