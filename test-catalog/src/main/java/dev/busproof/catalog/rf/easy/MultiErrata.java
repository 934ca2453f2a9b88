package dev.busproof.catalog.rf.easy;

import dev.busproof.engine.cases.Erratum;

/** The readings that several files of cases take of KNX 8/2/5, 7. */
final class MultiErrata {

    static final Erratum ONE_TELEGRAM = new Erratum(
            "rf-multi-telegram",
            "The frames that one event causes are a recording, with repeats for want of Fast Acks and with either value"
                    + " for a push-button.",
            "The first frame in each mode is judged: its mode, its count of Fast Acks, and that Ready, fast and slow come in"
                    + " this order with one frame number. No other mode that the sniffer shows may come. The tester"
                    + " answers each slot. Where two values are printed for one press, the button is pressed twice.");

    static final Erratum SLOTS_FROM_ZERO = new Erratum(
            "rf-slot-numbers",
            "The comments count Fast Ack slots from 1 in 7.2, and from 0 in 7.3.",
            "The octet counts: 40 is slot 0.");

    static final Erratum ANY_ORDER = new Erratum(
            "rf-links-in-any-order",
            "Behind a reset the links are read from index 0 or 2, later ones skip places, and some comments name other modes"
                    + " than the octets.",
            "The table is emptied first, read to its end, and compared as a set with the links in the printed octets.");

    private MultiErrata() {}
}
