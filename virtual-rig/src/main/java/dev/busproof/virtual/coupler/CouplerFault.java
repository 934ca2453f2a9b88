package dev.busproof.virtual.coupler;

import dev.busproof.virtual.Fault;

/** The mistakes that the firmware of a TP1 coupler can be given. */
public enum CouplerFault implements Fault {
    BROADCAST_NOT_ROUTED_UPWARDS("Takes a broadcast from the sub line for itself alone."),
    BROADCAST_LOCK_IGNORED_FROM_SUB("Looks at the broadcast lock only for frames from the main line."),
    BROADCAST_LOCK_CLOSES_BOTH_WAYS("Blocks broadcasts in both directions once one is locked."),
    HIGH_GROUPS_ALWAYS_FILTERED("Looks groups from 7000 up in the filter table, whatever it is set to."),
    GROUP_RANGES_SPLIT_AT_8000("Takes the highest bit of a group address for the border between its two ranges."),
    GROUP_SETTINGS_SWAPPED("Applies each direction's setting for groups to the other direction."),
    FILTERED_GROUP_ACKNOWLEDGED(
            "Acknowledges every group frame, although it is set to acknowledge only those that it routes."),
    UNLOADED_TABLE_PASSES_ALL("Lets every group pass while its filter table is not loaded."),
    HOP_SEVEN_FILTERED("Looks frames with hop count 7 up in its filter tables like any other."),
    TABLE_ENDS_AT_6FFF("Has no bits in its filter table for groups from 7000."),
    TABLE_BITS_REVERSED("Counts the bits of each octet of its filter table from the wrong end when it routes."),
    LINE_COUPLER_COMPARES_AREA_ONLY("As a line coupler, takes its whole area for its sub line."),
    BACKBONE_COUPLER_COMPARES_LINE("As a backbone coupler, takes only line 0 of its area for its sub line."),
    REPEATER_FILTERS_LIKE_COUPLER("As a repeater, still routes individual frames by their destination."),
    INDIVIDUAL_UNLOCK_IGNORED("Goes on filtering individual frames when it is set to pass all."),
    HOP_SEVEN_PASSES_LOCK("Routes frames with hop count 7 in a direction that is blocked."),
    UNROUTED_INDIVIDUAL_ACKNOWLEDGED("Acknowledges every individually addressed frame, whether it routes it or not."),
    ROUTED_FRAME_NOT_ACKNOWLEDGED_ON_SUB("Routes frames from the sub line without acknowledging them."),
    NON_SELECTIVE_SETTING_IGNORED(
            "Acknowledges only the groups that it routes, although it is set to acknowledge all."),
    POLL_ROUTED("Copies a poll request to the other line as it would a data frame."),
    POLL_OF_OWN_ADDRESS_ACKNOWLEDGED(
            "Takes a poll group that reads like its address for that, and acknowledges the poll."),
    HOP_COUNT_KEPT("Routes frames with their hop count unchanged."),
    HOP_SEVEN_DECREMENTED("Counts a hop count of 7 down like any other."),
    HOP_ZERO_FORWARDED("Routes a frame whose hop count is used up."),
    HOP_ZERO_SENT_AS_OWN(
            "Hands a frame whose hop count is used up to its own sender, which passes it on from the coupler's address."),
    HOP_ONE_DROPPED("Counts the hop count down before it looks whether it is used up."),
    HOP_ZERO_NOT_ACKNOWLEDGED("Drops a frame whose hop count is used up without acknowledging it."),
    EXTENDED_HOP_COUNT_KEPT(
            "Looks for the hop count of an extended frame where a standard frame has it, and so leaves it unchanged."),
    SHORT_EXTENDED_MADE_STANDARD("Sends an extended frame on as a standard one if it is short enough."),
    EXTENDED_FRAMES_UNFILTERED("Routes extended frames of format 0 before it asks its settings."),
    RESERVED_GROUP_FORMAT_ROUTED("Treats a group frame of a reserved format as one of format 0."),
    RESERVED_INDIVIDUAL_FORMAT_ROUTED("Does not look at the format of individually addressed frames."),
    LTE_ONLY_FORMAT_FOUR("Knows only the first of the four LTE formats."),
    LTE_LOCK_IGNORED("Routes LTE frames although they are set to be blocked."),
    LTE_MASK_IGNORED("Compares an LTE address with the base of a table entry, and not under its mask."),
    LTE_DIRECTION_IGNORED("Routes what matches an entry of its LTE table in both directions."),
    LTE_EMPTY_TABLE_BLOCKS("Lets nothing pass an LTE table that is loaded and empty."),
    LTE_TABLE_ADMITS_RESERVED_FORMAT("Routes a frame of a reserved format if its LTE table has an entry for it."),
    SUBNET_READ_ANSWERED_ON_MAIN("As a line coupler within an area, tells the main line that it is the backbone."),
    SUBNET_READ_TEST_INFO_IGNORED("Answers a read of the subnet address whatever its test info."),
    SUBNET_READ_ANSWERED_BY_REPEATER("Answers a read of the subnet address as a repeater too."),
    SUBNET_READ_ALWAYS_ON("Answers a read of the subnet address although the service is switched off."),
    ROUTER_OBJECT_FOUND_ONLY_FROM_SUB("Answers the search for router objects only on the sub line."),
    SUBNET_UPDATE_ON_BOTH_LINES("Announces its new subnet address on the main line too."),
    SUBNET_UPDATE_MISSES_SERIAL_WRITE("Does not announce an address that was written by serial number."),
    SUBNET_UPDATE_ALWAYS_ON("Announces its subnet address although the service is switched off."),
    SUBNET_UPDATE_MISSES_POWER_UP("Does not announce its subnet address when it gets power."),
    SUBNET_HEARTBEAT_EVERY_TWO_DAYS("Counts the day between two announcements of its subnet address twice."),
    LINE_STATUS_INVERTED("Gives 1 for a sub line that has power, and 0 for one that has none."),
    LINE_RETURN_NOT_ANNOUNCED("Reports that the sub line has lost its power, but not that it is back."),
    FOREIGN_SOURCE_STILL_ROUTED("Corrects a sender with a wrong subnet address, and routes its frame all the same."),
    FOREIGN_SOURCE_CHECKED_FOR_GROUPS("Checks the source address of group frames too."),
    FOREIGN_SOURCE_CHECK_ALWAYS_ON("Checks source addresses although the service is switched off."),
    MAIN_LINE_TOLD_OWN_SUBNET("Gives a misplaced sender on the main line the subnet address of the sub line."),
    RANGE_QUERY_ALWAYS_CONFIRMED("Confirms a query whether a range of its filter table is clear without looking."),
    REVERSED_RANGE_ACCEPTED("Accepts a range of the filter table that ends before it begins."),
    FUNCTION_CALL_ON_DATA_PROPERTY(
            "Answers a function call on an ordinary property with an error code, in place of no data.");

    private final String description;

    CouplerFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
