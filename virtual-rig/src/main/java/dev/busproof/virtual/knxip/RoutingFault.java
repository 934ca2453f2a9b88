package dev.busproof.virtual.knxip;

import dev.busproof.virtual.Fault;

/** The mistakes that the routing part of a firmware can be given. */
public enum RoutingFault implements Fault {
    HOP_COUNT_NOT_DECREMENTED("Routes frames with their hop count unchanged."),
    HOP_COUNT_ZERO_ROUTED("Routes a frame whose hop count is used up."),
    CHANGED_GROUP_NOT_JOINED("Sends to the multicast group that it was given, but listens to the standard one."),
    CHANGED_GROUP_NOT_SENT_TO("Listens to the multicast group that it was given, but sends to the standard one."),
    COUNTERS_INCLUDE_DROPPED_FRAMES("Counts a frame as sent before it looks at the hop count."),
    COUNTERS_SWAPPED("Shows each of its two frame counters in the other's property."),
    TUNNEL_FRAME_NOT_ROUTED("Sends a tunnel's frame on the line alone."),
    OPEN_TUNNEL_STOPS_ROUTING("Gives a frame from the line to its tunnels or to the backbone, never to both."),
    ROUTED_FRAME_NOT_TUNNELLED("Sends a frame from the backbone on the line alone."),
    LOSS_NOT_REPORTED("Drops frames from a full queue without a word."),
    LOSS_REPORT_ALWAYS_ONE("Reports one lost frame, however many it dropped."),
    LOSS_REPORTED_PER_FRAME("Sends a report for each frame that it drops."),
    LOSS_REPORTED_EVERY_FIVE_SECONDS("Gathers its losses for 5 s before it reports again.");

    private final String description;

    RoutingFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
