package dev.busproof.catalog.rf.easy;

import dev.busproof.engine.cases.Erratum;

/** The readings that cases in several files take. */
final class EasyErrata {

    static final Erratum FOUR_OCTETS = new Erratum(
            "rf-link-frame-octets",
            "Some link frames of the tester have a stray or a missing last octet, and some addresses read AFFF.",
            "Each link frame has four octets, with 00 in those that are unused, and the tester's address is AFFE.");

    static final Erratum FLATTENED = new Erratum(
            "rf-flattened-sequence",
            "A part of the sequence is printed as one run of text, or as rows that repeat those before them with errors.",
            "Each frame is taken once, in the reading on which most rows agree.");

    static final Erratum REBUILT = new Erratum(
            "rf-rebuilt-link-frames",
            "Frames are lost: in 5.12 the actuator's channel in the last sequence, in 5.13 that in the first, in 5.14 the"
                    + " start of the last sequence, and in 5.15 the scene numbers of the second.",
            "They are those of the other sequences of the same clause.");

    static final Erratum OCTETS_WIN = new Erratum(
            "rf-octets-before-comments",
            "Some comments name another link, count or mode than the frame beside them.",
            "The octets count.");

    static final Erratum DECLARED_MAKER = new Erratum(
            "rf-manufacturer-code",
            "The device's StartLink is printed with the manufacturer code of one product.",
            "The declared code is expected.");

    private EasyErrata() {}
}
