package dev.busproof.virtual.knxip;

import dev.busproof.virtual.Fault;

/** The mistakes that the remote diagnosis and configuration of a firmware can be given. */
public enum RemoteFault implements Fault {
    REMOTE_FAMILY_NOT_LISTED("Offers remote configuration without listing it as a service family."),
    UNKNOWN_REMOTE_SERVICE_SERVED("Takes any unknown code of the remote family for a request for diagnosis."),
    REMOTE_ENDPOINT_OPTIONAL("Answers to the sender where a remote request names no endpoint."),
    MISSING_SELECTOR_SELECTS_ALL("Feels addressed by a remote request that has no selector."),
    SELECTOR_KNOWN_BY_LENGTH("Tells the two selectors apart by their length, and never reads their type."),
    PROGRAMMING_MODE_NOT_LOOKED_AT("Obeys the programming mode selector whether the mode is on or off."),
    MAC_ADDRESS_NOT_COMPARED("Obeys the selector for any MAC address."),
    IP_BROADCAST_NOT_HEARD("Listens to the multicast group, and not to the broadcast address."),
    DIAGNOSTIC_RESPONSE_ANSWERED("Takes a diagnostic response that names it for a request."),
    TRUNCATED_REQUEST_REBOOTS("Reads past the end of a remote request that is too short, and starts again at once."),
    CURRENT_IP_BLOCK_MISSING("Leaves the current IP settings out of its diagnostic response."),
    EMPTY_CONFIGURATION_HANGS(
            "Reads on past the end of a configuration request without blocks, until the watchdog restarts it."),
    UNKNOWN_BLOCK_HANGS("Does not step over a block of unknown type, and loops until the watchdog restarts it."),
    DEVICE_INFO_BLOCK_IGNORED("Does not take the programming mode from a device information block."),
    FAMILIES_OVERWRITTEN("Stores a list of service families that is written to it."),
    IP_CONFIG_BLOCK_IGNORED("Answers a configuration request without storing its IP settings."),
    CURRENT_IP_BLOCK_OVERWRITTEN("Stores current IP settings that are written to it."),
    KNX_ADDRESSES_BLOCK_IGNORED("Answers a configuration request without storing its individual addresses."),
    MISSING_RESET_MODE_RESTARTS("Restarts on a reset request that ends after the selector."),
    UNKNOWN_RESET_MODE_RESTARTS("Restarts on any reset mode but the master reset."),
    REMOTE_RESET_IGNORED("Does nothing on a remote reset request."),
    RESTART_LOSES_GATEWAY("Does not keep its stored gateway over a remote restart."),
    MASTER_RESET_ONLY_RESTARTS("Keeps its settings over a master reset.");

    private final String description;

    RemoteFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
