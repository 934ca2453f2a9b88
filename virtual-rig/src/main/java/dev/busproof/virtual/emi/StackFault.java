package dev.busproof.virtual.emi;

import dev.busproof.virtual.Fault;

/** The mistakes of the layers that EMI1 and EMI2 give access to. */
public enum StackFault implements Fault {
    PLAIN_DATA_GETS_OWN_SOURCE("Puts its own address into plain data, as into a data frame."),
    LONGEST_FRAME_CUT("Has a buffer for the host that is one octet short of the longest frame."),
    SYSTEM_BROADCAST_IN_OWN_DOMAIN("Sends a system broadcast with its own domain address."),
    SYSTEM_BROADCAST_TAKEN_FOR_BROADCAST("Passes up a system broadcast as an ordinary one."),
    HOP_COUNT_FROM_HOST("Sends the hop count of a request in place of its own."),
    HOP_COUNT_SEVEN_REPLACED("Replaces a hop count of 7 like any other."),
    HOP_COUNT_LOWERED_ON_RECEIPT("Lowers the hop count of a frame that it receives, as a router would."),
    POLL_NOT_PASSED_UP("Has a network layer that knows no confirmation of a poll, and drops it."),
    CONNECT_CONFIRMED_UNACKNOWLEDGED("Takes a connection for open though nobody acknowledged T_Connect."),
    CONNECT_INDICATION_NAMES_ITSELF("Reports its own address as the partner of a new connection."),
    DISCONNECT_FROM_ANYONE("Closes its connection on T_Disconnect from any device."),
    DISCONNECT_REPORTED_WHILE_CLOSED("Reports T_Disconnect though it has no connection."),
    IDLE_TIMEOUT_HALVED("Closes an idle connection after the 3 s that are meant for T_ACK."),
    TIMEOUT_CLOSES_SILENTLY("Forgets an idle connection without telling the partner."),
    DATA_CONFIRMED_BEFORE_T_ACK("Confirms connected data on the link layer's acknowledgement."),
    SEND_SEQUENCE_STUCK("Never advances the sequence number with which it sends."),
    DATA_SENT_WHILE_CLOSED("Sends connected data to its last partner after the connection has closed."),
    CONNECTION_NUMBER_NOT_CHECKED("Looks up a connection number beyond the end of the address table."),
    CONNECTION_NUMBERS_FROM_ZERO("Counts the groups from 0 in what it reports."),
    BROADCAST_TAKEN_FOR_INDIVIDUAL("Reports a broadcast as connectionless data for itself."),
    CONNECTIONLESS_NEEDS_CONNECTION("Drops connectionless data while it has no connection."),
    CONNECT_KEPT_FROM_USER("Does not tell the user of a new connection."),
    DISCONNECT_KEPT_FROM_USER("Does not tell the user that the connection has closed."),
    USER_WRITE_NOT_PASSED_ON("Passes on user memory reads, and swallows the writes."),
    USER_DATA_ALWAYS_SYSTEM_PRIORITY("Sends the user's data with the priority of its own management."),
    ACCESS_POINT_TAKEN_FOR_CONNECTION(
            "Skips the association table, and sends with the access point as connection number."),
    COMMUNICATION_TYPE_IGNORED("Sends every message of an interface object outside the connection."),
    VALUE_READ_CLEARS_FLAGS_FIRST("Clears the update flag before it copies the flags into its answer."),
    LONGEST_VALUE_TAKEN_FOR_TEN("Takes the longest value type for the one of 10 octets."),
    WRITE_MASK_IGNORED("Writes all RAM flags, whichever the mask selects."),
    FLAGS_OF_NEIGHBOUR("Takes the wrong half of the octet that holds the RAM flags of two objects."),
    EVENT_NAMES_OBJECT("Puts the object number into U_Event.ind, in place of the connection number."),
    EVENT_FOR_EACH_OBJECT("Raises an event for each object of a group."),
    USER_DATA_NOT_ROUTED("Has no route for the codes that are reserved for the application program."),
    MEMORY_READ_LIMITED_TO_TWELVE("Reads no more than the 12 octets of a read over the bus."),
    EEPROM_WRITE_STOPS_AT_PAGE("Does not carry an EEPROM write over into the next page of 8 octets."),
    IDENTITY_ADDRESS_SWAPPED("Gives its address in PEI_Identify.con with the low octet first."),
    SWITCH_IGNORES_STATUS("Ignores the system status in PEI_Switch.req."),
    SWITCH_READS_FIRST_OCTET_ONLY("Redirects the link and network layer alone in PEI_Switch.req."),
    TIMER_FIELDS_SWAPPED("Exchanges the number and the parameter of a timer in TM_Timer.ind.");

    private final String description;

    StackFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
