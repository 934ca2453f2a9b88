package dev.busproof.catalog.emi.cemi;

import dev.busproof.engine.cases.Erratum;

/** The readings that several cases of chapter 10 share. */
final class CemiErrata {
    static final Erratum CODES = new Erratum(
            "emi-cemi-codes",
            "The codes of L_Raw and L_Poll_Data stand in KNX 3/6/3, and this text prints none of them.",
            "L_Raw is 10, 2F and 2D, and L_Poll_Data is 13 and 25, as Wireshark has them. They were not checked against that volume. emi.cemi-codes overrides them. Until a code is declared, confirmed or seen to work, a missing answer that it may explain gives inconclusive.");
    static final Erratum RAW_MODE = new Erratum(
            "emi-cemi-raw-mode",
            "10.1.2 tests L_Raw in the link layer mode, and 10.1.3 in a raw mode.",
            "The declaration names the mode. The raw mode is the value 02 of PID_COMM_MODE.");
    static final Erratum DELAY = new Erratum(
            "emi-cemi-delay",
            "A delay names a value of the device's own counter, and the text gives neither its rate nor a tolerance.",
            "The counter is read from the extended time stamps of two frames, which also give its rate. The frame is asked for 1.5 s ahead, and may come from 0.3 s before to 0.5 s after that. Without such stamps the step stays open.");
    static final Erratum INFORMATION = new Erratum(
            "emi-cemi-information",
            "The text does not say what makes additional information the expected one.",
            "Each declared type must be there with the length of its type, and a time stamp must not be the same in three frames.");
    static final Erratum EXAMPLES = new Erratum(
            "emi-cemi-properties",
            "Which properties a device has, and which values they take, is left to its documentation.",
            "They come from the declaration. Of an array, the declared first elements are tested. Property 50 serves as the one that does not exist.");

    private CemiErrata() {}
}
