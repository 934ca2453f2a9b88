package dev.busproof.virtual.knxip;

import dev.busproof.virtual.Fault;

/** The mistakes that the core and the device management of a firmware can be given. */
public enum IpFault implements Fault {
    UNKNOWN_SERVICE_TAKEN_FOR_SEARCH("Answers any unknown service that comes by multicast as if it were a search."),
    UNKNOWN_SERVICE_CLOSES_CONNECTIONS(
            "Takes an unknown service at its data endpoint for a protocol error, and closes its connections."),
    UNKNOWN_SERVICE_HANGS_STACK(
            "Looks an unknown service up past the end of its table, and hangs until the watchdog restarts it."),
    BAD_HEADER_REBOOTS("Meets an assertion on a header that is not sound, and starts again at once."),
    UNKNOWN_SERVICE_REBOOTS("Calls an empty entry of its table of services, and starts again at once."),
    UNKNOWN_CHANNEL_REBOOTS("Follows a null pointer for a channel that is not open, and starts again at once."),
    VERSION_NOT_CHECKED("Serves frames of any protocol version."),
    HEADER_LENGTH_NOT_CHECKED("Takes every header to have six octets, whatever it says."),
    SHORT_DATAGRAM_ACCEPTED("Serves a datagram that is shorter than its header announces."),
    LONG_DATAGRAM_ACCEPTED("Serves a datagram that is longer than its header announces."),
    SEARCH_ECHOES_CLIENT_ENDPOINT("Puts the client's endpoint into a search response in place of its own."),
    ENDPOINT_ADDRESS_REVERSED("Writes its IP address into endpoints with the octets reversed."),
    DESCRIPTION_OMITS_FAMILIES("Ends a description response after the device information."),
    CORE_FAMILY_NOT_LISTED("Leaves the core out of its list of service families."),
    CHANNELS_COUNTED_PER_TYPE("Numbers tunnels and management connections apart, so that two can share a channel."),
    CONNECTION_TYPE_NOT_CHECKED("Grants a management connection for any type that is not a tunnel."),
    REFUSAL_ALWAYS_NO_MORE_CONNECTIONS("Gives E_NO_MORE_CONNECTIONS as the reason for every refused connection."),
    FULL_DEVICE_STAYS_SILENT("Does not answer a connect request when it has no connection left."),
    NEW_MANAGEMENT_REPLACES_OLD("Drops its management connection to make room for the next."),
    HEARTBEAT_FINDS_ONLY_TUNNELS("Looks for the channel of a heartbeat among its tunnels alone."),
    HEARTBEAT_CHANNEL_NOT_CHECKED("Confirms a heartbeat for any channel."),
    HEARTBEAT_IGNORES_BUS_STATE("Confirms a heartbeat although the line is gone."),
    TIMEOUT_AFTER_60_SECONDS("Ends a silent connection after the client's heartbeat interval, not after 120 s."),
    TIMEOUT_WITHOUT_DISCONNECT("Frees a silent connection without telling the client."),
    DISCONNECT_RESPONSE_LOSES_CHANNEL("Frees a connection before it builds the response, which then names channel 0."),
    DISCONNECT_CHANNEL_NOT_CHECKED("Confirms a disconnect for any channel."),
    UNKNOWN_DISCONNECT_IGNORED("Does not answer a disconnect for a channel that is not open."),
    MANAGEMENT_ACK_OMITTED("Confirms a management request without acknowledging it first."),
    MANAGEMENT_REPEATS_LIKE_TUNNEL("Repeats a management frame once after 1 s, as it does on a tunnel."),
    REPEATS_WITHOUT_LIMIT("Never stops repeating a frame that is not acknowledged."),
    CONNECTION_KEPT_AFTER_REPEATS("Gives an unacknowledged frame up, but keeps the connection."),
    UNKNOWN_CHANNEL_ACKNOWLEDGED("Acknowledges a request for a channel that is not open, with an error status."),
    CLOSED_PORT_ANSWERED(
            "Sees datagrams for every UDP port, and answers requests at the wrong one with an error status."),
    ADDRESS_PROPERTY_LITTLE_ENDIAN("Reads PID_KNX_INDIVIDUAL_ADDRESS out in the processor's byte order."),
    TTL_PROPERTY_MISSING("Lacks the mandatory PID_TTL."),
    NAME_PROPERTY_TOO_SHORT("Keeps only as many elements of PID_FRIENDLY_NAME as the name has characters."),
    CURRENT_IP_ADDRESS_WRITABLE("Accepts a write to PID_CURRENT_IP_ADDRESS."),
    ABSENT_PROPERTY_READS_AS_ZERO("Confirms the read of a property that it does not have, with the value 0."),
    PROGMODE_PROPERTY_NOT_LINKED("Keeps PID_PROGMODE in a variable that nothing else looks at."),
    DESCRIPTION_MISSES_MEMORY_WRITE("Does not update its description when the programming mode is written to memory."),
    IP_OBJECT_MISSES_BUS_ADDRESS(
            "Does not update PID_KNX_INDIVIDUAL_ADDRESS when the address is programmed over the bus."),
    DEVICE_OBJECT_MISSES_IP_ADDRESS("Does not update the device object when PID_KNX_INDIVIDUAL_ADDRESS is written."),
    BUS_LOSS_NOT_ANNOUNCED("Does not tell its management client that the line is gone."),
    BUS_RETURN_NOT_ANNOUNCED("Does not tell its management client that the line is back."),
    BUS_LOSS_HANGS("Waits for its transceiver when the line is cut, until the watchdog restarts it."),
    REPLY_GOES_TO_SENDER("Answers to where a request came from, whatever endpoint it names."),
    UNKNOWN_SERVICE_OVERWRITES_OBJECTS("Copies the body of an unknown service over its table of properties."),
    DISCONNECT_AT_FIRST_REPEAT("Disconnects at the first missing acknowledgement, and repeats the frame all the same."),
    REFUSED_WRITE_STORED("Stores a write to PID_CURRENT_IP_ADDRESS before it finds the property read-only."),
    PROGMODE_READS_AS_ZERO("Obeys a write to PID_PROGMODE, but always reads it as 0."),
    CONNECTIONLESS_TRANSPORT_LEFT_OUT("Serves T_Data_Connected on a management connection, but not T_Data_Individual."),
    CONNECTED_ANSWERED_CONNECTIONLESS("Answers T_Data_Connected with T_Data_Individual."),
    INDICATION_NOT_ACKNOWLEDGED("Drops a frame with a message that is no request, before it has acknowledged it."),
    INDICATION_HANDED_BACK("Passes a client's transport indication up, which leads back to the client."),
    TRANSPORT_SERVICE_LOCKS_PROPERTIES(
            "Serves no more property requests on a connection that has used a transport service.");

    private final String description;

    IpFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
