package dev.busproof.virtual.emi;

import dev.busproof.virtual.Fault;

/** The mistakes in system broadcasts, in what stands above the transport layer, and in the local services. */
public enum UpperFault implements Fault {
    SYSTEM_BROADCAST_IN_OWN_DOMAIN("Sends a system broadcast with its own domain address."),
    SYSTEM_BROADCAST_TAKEN_FOR_BROADCAST("Passes up a system broadcast as an ordinary one."),
    CONNECT_KEPT_FROM_USER("Does not tell the user of a new connection."),
    CONNECT_REPORTED_WITHOUT_PARTNER("Tells the user of a new connection, and leaves out who opened it."),
    DISCONNECT_KEPT_FROM_USER("Does not tell the user that the connection has closed."),
    USER_WRITE_NOT_PASSED_ON("Passes on user memory reads, and swallows the writes."),
    USER_DATA_NOT_CONFIRMED("Keeps the confirmation of connected user data in the management."),
    USER_DATA_ALWAYS_SYSTEM_PRIORITY("Sends the user's data with the priority of its own management."),
    ACCESS_POINT_TAKEN_FOR_CONNECTION(
            "Skips the association table, and sends with the access point as connection number."),
    CONNECTION_GIVEN_AS_ACCESS_POINT(
            "Leaves the connection number in A_Data_Group.ind, where the access point belongs."),
    POLL_ANSWERS_NOT_COPIED("Builds A_PollData.con in a fresh buffer, and copies the head alone."),
    COMMUNICATION_TYPE_IGNORED("Sends every message of an interface object outside the connection."),
    COMMUNICATION_TYPE_NOT_REPORTED("Reports every message for an interface object as connectionless."),
    VALUE_READ_CLEARS_FLAGS_FIRST("Clears the update flag before it copies the flags into its answer."),
    LONGEST_VALUE_TAKEN_FOR_TEN("Takes the longest value type for the one of 10 octets."),
    VALUE_WRITE_NEEDS_PROGRAM("Drops U_ValueWrite.req while the application program is stopped."),
    WRITE_MASK_IGNORED("Writes all RAM flags, whichever the mask selects."),
    SEVEN_BITS_CUT_TO_SIX("Masks a value of 7 bits like those that travel within the APCI."),
    FLAGS_OF_NEIGHBOUR("Takes the wrong half of the octet that holds the RAM flags of two objects."),
    FLAGS_AND_TYPE_SWAPPED("Gives the value type before the EEPROM flags in U_FlagsRead.con."),
    EVENT_NAMES_OBJECT("Puts the object number into U_Event.ind, in place of the connection number."),
    EVENT_FOR_EACH_OBJECT("Raises an event for each object of a group."),
    USER_DATA_NOT_ROUTED("Has no route for the codes that are reserved for the application program."),
    MEMORY_READ_LIMITED_TO_TWELVE("Reads no more than the 12 octets of a read over the bus."),
    LONGEST_WRITE_REFUSED("Is off by one in the limit for a write, and drops one of 15 octets."),
    EEPROM_WRITE_STOPS_AT_PAGE("Does not carry an EEPROM write over into the next page of 8 octets."),
    IDENTITY_ADDRESS_SWAPPED("Gives its address in PEI_Identify.con with the low octet first."),
    IDENTITY_WITHOUT_SERIAL_NUMBER("Leaves the serial number in PEI_Identify.con at zero."),
    SWITCH_IGNORES_STATUS("Ignores the system status in PEI_Switch.req."),
    SWITCH_READS_FIRST_OCTET_ONLY("Redirects the link and network layer alone in PEI_Switch.req."),
    TIMER_MESSAGE_KEPT_INSIDE("Gives the message of every timer to the application program, whichever part was named."),
    TIMER_FIELDS_SWAPPED("Exchanges the number and the parameter of a timer in TM_Timer.ind.");

    private final String description;

    UpperFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
