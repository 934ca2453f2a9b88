package dev.busproof.catalog.rf.link;

import dev.busproof.engine.cases.Erratum;

/** The readings that several of the link layer's cases take. */
final class LinkErrata {
    static final Erratum RANGES = new Erratum(
            "rf-lost-ranges",
            "The dots in several ranges are lost, so that they read 28, 07, 515, 510, 1020 and 1015.",
            "They are taken as 2 to 8, 0 to 7, 5 to 15, 5 to 10, 10 to 20 and 10 to 15.");
    static final Erratum WITNESS = new Erratum(
            "rf-reception-shown",
            "The tables say that frames are received or ignored, and not how one can tell.",
            "The frames carry a request for property 1 of object 0. Any PropertyValueResponse shows that one was"
                    + " received, and silence from a device that answers before and after shows that it was ignored.");
    static final Erratum SAMPLED_VALUES = new Erratum(
            "rf-sampled-values",
            "The tables ask for different values of an octet, and name none.",
            "Each wrong value that differs from a right one in a single bit is sent, and those that other systems use.");
    static final Erratum DELAY = new Erratum(
            "rf-unexpected-delay",
            "The tables rule out an unexpected delay, and give no time for it.",
            "A frame has to come within rf-answer-time.");
    static final Erratum LONG_FRAME = new Erratum(
            "rf-long-frame",
            "No FT3 frame lasts 600 ms at the fast chip rate, and the tables ask for one.",
            "The tester sends a meter's frame of 255 octets with a preamble that makes it last 0.7 s. What is to be"
                    + " received after 500 ms is sent after 600 ms, so that a receiver which locked on late is free too.");

    private LinkErrata() {}
}
