package dev.busproof.virtual.knxip;

import dev.busproof.virtual.Fault;

/** The mistakes that the tunnelling part of a firmware can be given. */
public enum TunnelFault implements Fault {
    TUNNEL_ADDRESS_LITTLE_ENDIAN("Writes the address of a granted tunnel in the processor's byte order."),
    TUNNEL_ADDRESSES_READ_AT_START("Goes on handing out the tunnel addresses that it had when it started."),
    TUNNEL_ADDRESSES_TAKEN_IN_TURN("Hands out the address after the last one, not the first that is free."),
    DUPLICATE_ADDRESS_GRANTED(
            "Books tunnels by their place in the list, so an address that stands there twice goes out twice."),
    COUPLER_ADDRESS_GRANTED("Hands out a tunnel address that ends in 0."),
    ROUTER_LENDS_OWN_ADDRESS("Hands out its own address for a tunnel, although it routes."),
    EXHAUSTED_LIST_CALLED_NOT_UNIQUE("Gives E_NO_MORE_UNIQUE_CONNECTIONS whenever it finds no address."),
    DUPLICATES_CALLED_EXHAUSTED("Gives E_NO_MORE_CONNECTIONS whenever it finds no address."),
    TUNNEL_LAYER_NOT_CHECKED("Grants a link layer tunnel for any layer that it does not know."),
    LAYER_REFUSED_AS_IN_LATER_EDITIONS(
            "Refuses a tunnel layer with E_TUNNELLING_LAYER, which this edition does not have."),
    RAW_LAYER_LEFT_OUT("Was built without the raw layer that its declaration promises."),
    MONITOR_LAYER_LEFT_OUT("Was built without the monitor layer that its declaration promises."),
    SOURCE_NOT_INSERTED("Sends a tunnel's frame from 0.0.0, in place of the tunnel's address."),
    CONFIRMATION_OMITTED("Sends a tunnel's frame on the line and never confirms it."),
    CONFIRMED_WITHOUT_SENDING_BROADCAST("Confirms a tunnel's broadcast, and then filters it like an unknown group."),
    BROADCAST_NOT_TUNNELLED("Passes groups from the line to its tunnels, but no broadcasts."),
    INDIVIDUAL_FRAMES_NOT_TUNNELLED("Does not pass frames that are addressed to a tunnel."),
    WAY_TO_TUNNEL_COSTS_HOP("Counts the hop count down on the way from the line to a tunnel."),
    DUPLICATE_FORWARDED("Serves a repeated request a second time."),
    DUPLICATE_NOT_ACKNOWLEDGED("Drops a repeated request without acknowledging it."),
    SEQUENCE_GAP_ACCEPTED("Serves a request whose counter has skipped ahead."),
    TUNNEL_FRAME_NOT_REPEATED("Gives up on an unacknowledged tunnel frame without repeating it."),
    TUNNEL_REPEATS_AFTER_TWO_SECONDS("Waits 2 s for the acknowledgement of a tunnel frame."),
    TUNNEL_REPEATS_THREE_TIMES("Repeats a tunnel frame three times, as it does a management frame."),
    MONITOR_DROPS_CHECK_OCTET("Cuts the check octet off the frames that it monitors."),
    RAW_INDICATED_AS_MONITOR("Gives the frames on a raw tunnel the monitor's message code."),
    NAT_NEEDS_BOTH_ZEROS("Takes an endpoint from the datagram only if both its address and its port are zero."),
    NAT_DATA_ENDPOINT_NOT_RESOLVED(
            "Fills the zeros in a client's control endpoint, but not those in its data endpoint."),
    NAT_RESPONSE_NAMES_ENDPOINT("Names its real data endpoint to a client behind NAT.");

    private final String description;

    TunnelFault(String description) {
        this.description = description;
    }

    @Override
    public String description() {
        return description;
    }
}
