package dev.busproof.catalog.tp1.formats;

import dev.busproof.engine.cases.Erratum;

/** The readings of KNX 3/2/2, 2.2. */
final class FormatErrata {
    static final Erratum FIGURES = new Erratum(
            "tp1-frame-figures",
            "The drawings of the frames are lost in the copy of the text that these cases were written from.",
            "The layouts follow the prose of 2.2, the control fields listed in 2.3.3, and the frames printed in KNX 9/3.");
    static final Erratum STANDARD_LENGTH = new Erratum(
            "tp1-standard-length",
            "2.2.4.5 ends the length of a standard frame at 14, while 2.2.5.1 and the 23 characters of 2.4.1 allow 15.",
            "It is 0 to 15, and a frame has 8 characters more than its length.");
    static final Erratum TYPE_FLAG = new Erratum(
            "tp1-extended-type-flag",
            "2.2.5.3 has the extended control field follow a frame type flag of 1, and 2.2.2 one of 0.",
            "It follows a flag of 0.");
    static final Erratum EXTENDED_SOURCE = new Erratum(
            "tp1-extended-source",
            "The source of an extended frame is put at octets 1 and 2, although octet 1 is the extended control field.",
            "It stands at octets 2 and 3.");
    static final Erratum MOST_SLOTS = new Erratum(
            "tp1-most-slots",
            "2.2.6.3 and 2.2.6.4 give a poll up to 15 slots, and 2.4.2 up to 16.",
            "A request on the line asks for 1 to 15.");

    private FormatErrata() {}
}
