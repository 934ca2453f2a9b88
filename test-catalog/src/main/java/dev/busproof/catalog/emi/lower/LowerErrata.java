package dev.busproof.catalog.emi.lower;

import dev.busproof.engine.cases.Erratum;

/** Where chapters 2 to 5 are wrong, unclear or lost. */
final class LowerErrata {
    static final Erratum MONITORED_FRAMES = new Erratum(
            "emi-monitored-frames",
            "2.2 does not say which frames to send, or who acknowledges.",
            "Both are T_Disconnect from the tester's address: the first to 10.15.254, which no device may have, and the second to the device named as bystander-address.");

    static final Erratum PLAIN_DATA = new Erratum(
            "emi-plain-data-check-octet",
            "The octets of 2.3 are called a frame, but have no check octet: C2 is the one octet of the TPDU.",
            "They are sent with the check octet B0, and then as printed. Both must appear unchanged. A monitor need not show an incomplete frame, so nothing at all is inconclusive the second time.");

    static final Erratum REPEAT_FLAG = new Erratum(
            "emi-repeat-flag-reported",
            "Step 7 of 3.1 is about the repeat flag, and yet has a frame with the control field 90 reported as B0. 7.1 and 10.2.1 have it reported as 90.",
            "Both pass.");

    static final Erratum INDIVIDUAL_CONFIRMATION = new Erratum(
            "emi-individual-confirmation",
            "Step 2 of 4.1 confirms a frame to AFFE with the destination FFFF.",
            "AFFE, as in step 1.");

    static final Erratum INDICATED_SOURCE = new Erratum(
            "emi-indicated-source",
            "Step 3 of 4.1 and of 4.2 demand the device's own address as the source of an indication. The table of 4.1 has FFFF there, and the control field 0C for a frame with BC.",
            "The source is the sender, AFFE. Of the control field only the priority is judged.");

    static final Erratum GROUP_DIGITS = new Erratum(
            "emi-group-digits",
            "4.2 prints the group in its address table as FFE, and the frame of step 1 one octet short.",
            "The group is FFFE, and the frame ends with E1 00 00.");

    static final Erratum CONNECTION_MESSAGES = new Erratum(
            "emi-connection-messages",
            "Messages that open and close a connection have six octets, but five in step 2 of 5.1 and eight in 9.4. Unused fields are printed with values.",
            "Six octets are demanded, and more may follow. An unused octet is judged only where the text says that it must be 00.");

    static final Erratum NO_REACTION = new Erratum(
            "emi-no-reaction",
            "Step 3 of 5.2 demands no reaction, and then prints a message.",
            "No message and no frame may come, and the partner can still close the connection afterwards. So that it does not time out, the case listens for 2 s at most.");

    static final Erratum IDLE_TIMEOUT = new Erratum(
            "emi-idle-timeout",
            "Step 5 of 5.2 gives no tolerance for its 6 s, and has the T_Disconnect go to AFFE, though the only other device is 0001.",
            "It goes to the partner, 0001. The time counts from T_Connect on the line, and its tolerance is a parameter.");

    static final Erratum CONNECTED_REQUESTS = new Erratum(
            "emi-connected-requests",
            "The requests in step 1 of 5.3 have three octets between control field and length. The last one announces 11 octets with 8B, and holds 12.",
            "There are four, as in all other data services, and the count is 8C, as in step 3.");

    static final Erratum PROPERTY_READ = new Erratum(
            "emi-property-read-length",
            "The tables of 5.6 have the length 5, which means six octets, and print five or seven. The confirmation is positive, though the set-up has nobody to acknowledge.",
            "The octets are 03 D5 00 00 00 00, and the tester acknowledges frames to AFFE.");

    private LowerErrata() {}

    /** For tables that are blank in the copy from which the cases were written. */
    static Erratum rebuilt(String clause, int step, String lost, String vectors) {
        return new Erratum(
                "emi-rebuilt-" + clause + "-step-" + step,
                "In the copy at hand, step " + step + " of " + clause + " lacks " + lost + ".",
                "Rebuilt from the prose and the neighbouring tables: " + vectors);
    }
}
