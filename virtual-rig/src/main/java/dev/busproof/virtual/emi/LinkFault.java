package dev.busproof.virtual.emi;

import dev.busproof.virtual.Fault;

/** The mistakes of a link layer that show in every message interface. */
public enum LinkFault implements Fault {
    MONITOR_STRIPS_CHECK_OCTET("Strips the check octet in monitor mode, as it does for the layers above."),
    MONITOR_DROPS_ACKNOWLEDGEMENTS(
            "Takes a single character for noise, and so reports no acknowledgements in monitor mode."),
    OWN_ADDRESS_NOT_INSERTED("Sends the source address as the host gave it."),
    PRIORITY_ALWAYS_LOW("Builds every control field from a constant with low priority."),
    CONFIRMS_UNACKNOWLEDGED("Confirms a frame as good once it is sent, whatever the answer."),
    GROUPS_NOT_FILTERED("Passes up every group frame without a look at the address table."),
    EVERY_REPEAT_DROPPED("Drops each frame with the repeat flag, even if it missed the original."),
    POLL_SLOTS_NOT_FILLED("Fills a polling slot that nobody answered with 00."),
    POLL_COUNT_IN_THREE_BITS("Keeps three bits of the number of polling slots.");

    private final String description;

    LinkFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
