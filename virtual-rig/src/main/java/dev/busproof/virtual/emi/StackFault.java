package dev.busproof.virtual.emi;

import dev.busproof.virtual.Fault;

/** The mistakes of the layers that EMI1 and EMI2 give access to. */
public enum StackFault implements Fault {
    PLAIN_DATA_GETS_OWN_SOURCE("Puts its own address into plain data, as into a data frame."),

    PLAIN_DATA_GETS_CHECK_OCTET("Completes plain data that ends before its check octet."),
    FRAMES_NOT_REPEATED("Gives a frame up when its first transmission is not acknowledged."),
    ONE_REPEAT_TOO_FEW("Counts the first transmission of a frame among its three repeats."),
    LONGEST_FRAME_CUT("Has a buffer for the host that is one octet short of the longest frame."),
    HOP_COUNT_FROM_HOST("Sends the hop count of a request in place of its own."),
    HOP_COUNT_SEVEN_REPLACED("Replaces a hop count of 7 like any other."),
    HOP_COUNT_LOWERED_ON_RECEIPT("Lowers the hop count of a frame that it receives, as a router would."),
    ADDRESS_TYPE_FROM_HOST("Takes the address type of a group frame from the request, and not from the service."),
    BROADCAST_TAKEN_FOR_GROUP("Has a network layer that passes up a broadcast as data for the group 0."),
    POLL_NOT_PASSED_UP("Has a network layer that knows no confirmation of a poll, and drops it."),
    CONNECT_CONFIRMED_UNACKNOWLEDGED("Takes a connection for open though nobody acknowledged T_Connect."),
    CONNECT_INDICATION_NAMES_ITSELF("Reports its own address as the partner of a new connection."),
    DISCONNECT_NOT_SENT("Closes its connection for the host without telling the partner."),
    DISCONNECT_FROM_ANYONE("Closes its connection on T_Disconnect from any device."),
    DISCONNECT_REPORTED_WHILE_CLOSED("Reports T_Disconnect though it has no connection."),
    IDLE_TIMEOUT_HALVED("Closes an idle connection after the 3 s that are meant for T_ACK."),
    IDLE_TIMEOUT_ONLY_WHEN_CALLED("Starts the idle timer only for a connection that a partner has opened."),
    TIMEOUT_CLOSES_SILENTLY("Forgets an idle connection without telling the partner."),
    DATA_CONFIRMED_BEFORE_T_ACK("Confirms connected data on the link layer's acknowledgement."),
    SEND_SEQUENCE_STUCK("Never advances the sequence number with which it sends."),
    RECEIVE_SEQUENCE_STUCK("Never advances the sequence number that it expects."),
    CONNECTED_DATA_AT_SYSTEM_PRIORITY("Sends connected data with the priority of its control frames."),
    DATA_SENT_WHILE_CLOSED("Sends connected data to its last partner after the connection has closed."),
    CONNECTION_NUMBER_NOT_CHECKED("Looks up a connection number beyond the end of the address table."),
    CONNECTION_NUMBERS_FROM_ZERO("Counts the groups from 0 in what it reports."),
    POLL_CONFIRMED_AS_NETWORK_SERVICE(
            "Has a transport layer that passes up the confirmation of a poll under its former code."),
    BROADCAST_TAKEN_FOR_INDIVIDUAL("Reports a broadcast as connectionless data for itself."),
    CONNECTIONLESS_NEEDS_CONNECTION("Drops connectionless data while it has no connection.");

    private final String description;

    StackFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
