package dev.busproof.virtual.emi;

import dev.busproof.virtual.Fault;

/** The mistakes in system broadcasts, in what stands above the transport layer, and in the local services. */
public enum UpperFault implements Fault {
    SYSTEM_BROADCAST_IN_OWN_DOMAIN("Sends a system broadcast with its own domain address."),
    SYSTEM_BROADCAST_TAKEN_FOR_BROADCAST("Passes up a system broadcast as an ordinary one."),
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

    UpperFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
