package dev.busproof.virtual.wire;

import dev.busproof.virtual.Fault;

/** Mistakes in how a TP1 link layer lays its frames out, and in what it takes a format for. */
public enum FormatFault implements Fault {
    ADDRESSES_LOW_OCTET_FIRST("Sends the addresses of a frame as its processor stores them, low octet first."),
    CONTROL_KEEPS_ACK_REQUEST("Leaves the local flag that asks for an acknowledgement in the control field."),
    EXTENDED_FRAME_FLAGGED_STANDARD("Sets the frame type flag in every control field."),
    REPETITION_NOT_MARKED("Repeats a frame with the repeat flag of a first transmission."),
    FIRST_TRANSMISSION_MARKED("Reads the repeat flag the wrong way round."),
    CHECK_OCTET_STALE_IN_REPETITION("Clears the repeat flag without working the check octet out again."),
    ROUTING_OCTET_HALVES_SWAPPED("Has the length in the upper half of octet 5, and the hop count in the lower."),
    SOURCE_IS_FACTORY_ADDRESS("Goes on sending from 15.15.255 after it has been given an address."),
    GROUP_FLAG_NOT_SET("Leaves the address type flag clear in a frame to a group."),
    LENGTH_COUNTS_TPCI("Counts the TPCI octet in the length of a standard frame."),
    CHECK_OCTET_NOT_INVERTED("Sends the plain XOR as the check octet."),
    LONG_MESSAGE_CUT_TO_STANDARD("Sends as much of a long message as fits a standard frame."),
    LTE_SENT_AS_STANDARD("Chooses the frame type by the length alone, and so loses the format of a short LTE frame."),
    EXTENDED_FROM_LENGTH_15("Takes 14 for the greatest length of a standard frame."),
    EXTENDED_CONTROL_BEHIND_ADDRESSES("Puts the extended control field where a standard frame has its hop count."),
    EXTENDED_FORMAT_HOLDS_LENGTH("Leaves the low bits of the length in the field of the extended format."),
    EXTENDED_SOURCE_NOT_FILLED_IN("Sends extended frames from 0.0.0."),
    EXTENDED_FORMAT_IGNORED("Looks a destination up in its ordinary tables whatever the extended format."),
    EXTENDED_LENGTH_COUNTS_TPCI("Counts the TPCI octet in the length of an extended frame."),
    POLL_REQUEST_HAS_TPCI("Ends a poll request like a data frame, with a TPCI octet before the check octet."),
    POLL_SOURCE_NOT_FILLED_IN("Sends poll requests from 0.0.0."),
    POLL_GROUP_LOW_OCTET_FIRST("Sends the poll group as its processor stores it, low octet first."),
    POLL_COUNT_IS_LAST_SLOT("Sends the number of the last slot in place of the count of slots."),
    POLL_COUNT_NOT_CHECKED("Sends a poll request with whatever count of slots its user gives."),
    POLL_CHECK_OCTET_OMITS_COUNT("Leaves the count of slots out of the check octet of a poll request."),
    POLL_ANSWER_MAY_BE_FILL("Answers a poll with FE if its user gives that."),
    NAK_AND_BUSY_CODES_SWAPPED("Sends the code of BUSY for NAK, and that of NAK for BUSY."),
    NAK_AND_BUSY_TAKEN_FOR_NAK("Takes the octet 00 for NAK.");

    private final String description;

    FormatFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
