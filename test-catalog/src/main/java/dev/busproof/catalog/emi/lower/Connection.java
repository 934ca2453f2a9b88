package dev.busproof.catalog.emi.lower;

import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.Transmission;
import dev.busproof.catalog.emi.layers.TransportPeer;
import dev.busproof.codec.emi.EmiService;
import java.time.Duration;

/** Brings the device's transport connection into the state from which a step starts. */
record Connection(LayerRig rig, TransportPeer peer) {
    /** A message in which every field is unused. Devices may leave the rest of the frame behind it. */
    static final String UNUSED = "XX XXXX XXXX ...";

    /** For a format in which the device does not say when it is done. */
    private static final Duration SETTLING = Duration.ofMillis(100);

    /** Gives the T_Connect on the line. */
    Transmission openFromHost() {
        rig.prepare("Open a connection to " + peer.address() + " with T_Connect.req");
        rig.user().send(EmiService.T_CONNECT_REQ, "00 0000 " + peer.address().octets());
        Transmission connect = peer.expectConnect().acknowledged();
        if (rig.user().has(EmiService.T_CONNECT_CON)) {
            rig.user().await(EmiService.T_CONNECT_CON, rig.bench().frameTimeout());
        } else {
            rig.bench().pause(SETTLING);
        }
        return connect;
    }

    void openFromLine() {
        rig.prepare("Open a connection from " + peer.address());
        peer.connect();
        rig.user().await(EmiService.T_CONNECT_IND, rig.bench().frameTimeout());
    }

    void close() {
        rig.prepare("Close the connection from " + peer.address());
        peer.disconnect();
        rig.user().await(EmiService.T_DISCONNECT_IND, rig.bench().frameTimeout());
    }
}
