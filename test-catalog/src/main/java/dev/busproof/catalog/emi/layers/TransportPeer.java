package dev.busproof.catalog.emi.layers;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.cases.Equipment;
import java.time.Duration;

/** The tester as the device at the other end of a transport connection. It acknowledges data only when it is told to. */
public final class TransportPeer {

    private final LayerRig rig;
    private final IndividualAddress address;
    private int sent;
    private int received;

    TransportPeer(LayerRig rig, IndividualAddress address) {
        this.rig = rig;
        this.address = address;
        rig.bench().peers().responder().acknowledgeOnly(address);
        rig.bench().restoreAfterRound("Close any connection with " + address, this::disconnect);
    }

    /** What a case needs for it. */
    public static Equipment[] equipment() {
        return new Equipment[] {Equipment.RESPONDER, Equipment.SOURCE_OVERRIDE, Equipment.LINE_MONITOR};
    }

    public IndividualAddress address() {
        return address;
    }

    /** Sends T_Connect. */
    public void connect() {
        sent = 0;
        received = 0;
        sendControl(Tpdu.connect());
    }

    /** Sends T_Disconnect, which a device without a connection ignores. */
    public void disconnect() {
        sendControl(Tpdu.disconnect());
    }

    /** Checks that the device sends T_Connect. */
    public Transmission expectConnect() {
        sent = 0;
        received = 0;
        return rig.bus().expect(fromDevice(Priority.SYSTEM, Tpdu.connect()));
    }

    /** Checks that the device sends T_Disconnect. */
    public Transmission expectDisconnect(Duration timeout) {
        return rig.bus().expect(fromDevice(Priority.SYSTEM, Tpdu.disconnect()), timeout);
    }

    /**
     * Sends data with the next sequence number, and gives the device time for its T_ACK, which is not judged.
     *
     * @param apdu in hex, from the octet that it shares with the transport layer
     */
    public void send(Priority priority, String apdu) {
        rig.bus().send(LinkFrame.of(priority, address, LayerRig.DEVICE, numbered(sent, apdu)));
        rig.bus().skip("XX " + route() + " X0 " + Tpdu.ack(sent).encode());
        sent = (sent + 1) % 16;
    }

    /** Checks that the device sends this data with the next sequence number. */
    public Transmission expectData(Priority priority, String apdu) {
        return rig.bus().expect(fromDevice(priority, numbered(received, apdu)));
    }

    /** Sends T_ACK for the data that came last. */
    public void acknowledge() {
        sendControl(Tpdu.ack(received));
        received = (received + 1) % 16;
    }

    private void sendControl(Tpdu control) {
        rig.bus().send(LinkFrame.of(Priority.SYSTEM, address, LayerRig.DEVICE, control));
    }

    private String route() {
        return LayerRig.DEVICE.octets().plus(address.octets()).toString();
    }

    private String fromDevice(Priority priority, Tpdu tpdu) {
        Octets frame = new Tp1Data(LinkFrame.of(priority, LayerRig.DEVICE, address, tpdu), false).encode();
        return frame.slice(0, frame.length() - 1).toString();
    }

    private static Tpdu numbered(int sequence, String apdu) {
        Octets octets = Octets.fromHex(apdu);
        return new Tpdu.Numbered(sequence, new Apdu(octets.u16(0) & 0x3FF, octets.from(2)));
    }
}
