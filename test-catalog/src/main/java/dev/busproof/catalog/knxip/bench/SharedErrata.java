package dev.busproof.catalog.knxip.bench;

import dev.busproof.engine.cases.Erratum;

/** Readings that cases of several sections take. The others stand beside their cases. */
public final class SharedErrata {
    public static final Erratum DISCOVERY_IS_MULTICAST = new Erratum(
            "knxip-discovery-multicast",
            "The frame tables address the device's control endpoint, while the prose speaks of its discovery endpoint.",
            "The request goes to 224.0.23.12:3671. A rig can choose the device's own address instead; the trace shows which was used.");

    public static final Erratum LISTENING_TIME = new Erratum(
            "knxip-listening-time",
            "No answer may come, but the text does not say how long to listen, nor how to tell a device that ignores from one that is dead.",
            "The case listens for the time of the parameter silence-window. The device must answer a valid request before and after.");

    public static final Erratum DATA_ENDPOINTS = new Erratum(
            "knxip-data-endpoints",
            "Management requests and their acknowledgements are drawn between the control ports.",
            "They travel between the data endpoints that were agreed at connect. The device may send them from its data or its control port.");

    public static final Erratum CONNECT_RESPONSE = new Erratum(
            "knxip-connect-response",
            "In 3.4 the connect responses are drawn from tester to device, and the positive one holds the tester's endpoint.",
            "The device sends them, and a positive one holds the device's data endpoint, or zeros for \"where this came from\".");

    public static final Erratum PROGRAMMING_MODE_CELL = new Erratum(
            "knxip-programming-mode-cell",
            "The printed bus dialogue is one recording: its tool address, mask version and cell values belong to one rig. One memory response in it is labelled as a write.",
            "The tester uses its own address and accepts any mask version. It changes bit 0 of cell 0x60, keeps the parity in bit 7 even, and judges bit 0.");

    public static final Erratum REPLY_ENDPOINT = new Erratum(
            "knxip-reply-endpoint",
            "The prose wants the answer at the endpoint that the request names, but in the tables that is always the one it was sent from.",
            "A second request is sent from another port than the one it names.");

    public static final Erratum REMOTE_IS_MULTICAST = new Erratum(
            "knxip-remote-multicast",
            "Remote requests are drawn to the device's control endpoint, while the broadcast clauses call 224.0.23.12 their usual destination.",
            "They go to the rig's discovery endpoint, which is 224.0.23.12:3671 unless the rig chooses the device's own address. Broadcasts go to port 3671 too, and the port that a response comes from is not judged.");

    public static final Erratum TUNNEL_RESPONSES = new Erratum(
            "knxip-tunnel-responses",
            "Connect responses are drawn from tester to device, and positive ones hold the tester's endpoint.",
            "The device sends them, and a positive one holds the device's data endpoint.");

    public static final Erratum LINK_FRAMES = new Erratum(
            "knxip-link-frames",
            "The bus frames are from one recording: source addresses and check octets belong to its rig. Some indications are labelled confirmations, and C5 is annotated as length 4.",
            "The rig's and the tunnel's real addresses are used. Priority, addresses, hop count and content are judged; the repeat and broadcast flags of L_Data and additional information are not. A negative confirmation of a group frame leaves the case open.");

    private SharedErrata() {}
}
