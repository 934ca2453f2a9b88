package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiConnection;
import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The one connection of a device that both opens and accepts connections (KNX 3/3/4). */
final class TransportConnection {
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(6);
    private static final Duration ACK_TIMEOUT = Duration.ofSeconds(3);
    private static final int REPEATS = 3;
    private static final int SYSTEM_FRAME = 0xB0;

    private enum State {
        CLOSED,
        CONNECTING,
        OPEN
    }

    private final Firmware firmware;

    /** The first one waits for its T_ACK. */
    private final Queue<EmiLayerData> outgoing = new ArrayDeque<>();

    private State state = State.CLOSED;
    private IndividualAddress partner = IndividualAddress.UNSET;
    private Scheduler.@Nullable Timer idleTimer;
    private Scheduler.@Nullable Timer ackTimer;
    private @Nullable EmiLayerData lastOnLine;
    private int sendCounter;
    private int receiveCounter;
    private int repeatsLeft;

    TransportConnection(Firmware firmware) {
        this.firmware = firmware;
    }

    boolean isOpen() {
        return state == State.OPEN;
    }

    /** T_Connect.req. A second one ends the connection that there is. */
    void connect(IndividualAddress device) {
        if (state != State.CLOSED) {
            breakOff();
            return;
        }
        begin(State.CONNECTING, device);
        if (firmware.has(StackFault.IDLE_TIMEOUT_ONLY_WHEN_CALLED)) {
            firmware.scheduler().cancel(idleTimer);
        }
        sendControl(partner, Tpdu.connect());
    }

    /** T_Disconnect.req. */
    void disconnect() {
        if (state != State.CLOSED && !firmware.has(StackFault.DISCONNECT_NOT_SENT)) {
            sendControl(partner, Tpdu.disconnect());
        }
        close(EmiService.T_DISCONNECT_CON);
    }

    /** T_Data_Connected.req. */
    void send(EmiLayerData request) {
        if (state == State.CLOSED && !firmware.has(StackFault.DATA_SENT_WHILE_CLOSED)) {
            close(EmiService.T_DISCONNECT_IND);
            return;
        }
        outgoing.add(firmware.has(StackFault.CONNECTED_DATA_AT_SYSTEM_PRIORITY) ? request.withControl(0) : request);
        if (outgoing.size() == 1 && state != State.CONNECTING) {
            sendNext();
        }
    }

    /** The link layer is done with a frame of the connection. */
    void sent(EmiLayerData confirmation) {
        if (Tpci.isNumberedData(confirmation)) {
            lastOnLine = confirmation;
            if (firmware.has(StackFault.DATA_CONFIRMED_BEFORE_T_ACK)) {
                confirm(confirmation);
            }
        } else if (state == State.CONNECTING && Tpci.is(confirmation, Tpdu.connect())) {
            if (confirmation.failed() && !firmware.has(StackFault.CONNECT_CONFIRMED_UNACKNOWLEDGED)) {
                close(EmiService.T_DISCONNECT_IND);
            } else {
                state = State.OPEN;
                tell(EmiService.T_CONNECT_CON, SYSTEM_FRAME, partner);
                sendNext();
            }
        }
    }

    /** A frame for the device that is not connectionless data. */
    void receive(EmiLayerData frame) {
        var sender = new IndividualAddress(frame.source());
        boolean fromPartner = state != State.CLOSED && sender.equals(partner);
        if (Tpci.is(frame, Tpdu.disconnect())) {
            Fault excuse = state == State.CLOSED
                    ? StackFault.DISCONNECT_REPORTED_WHILE_CLOSED
                    : StackFault.DISCONNECT_FROM_ANYONE;
            if (fromPartner || firmware.has(excuse)) {
                close(EmiService.T_DISCONNECT_IND);
            }
        } else if (state == State.CLOSED && Tpci.is(frame, Tpdu.connect())) {
            accept(sender);
        } else if (!fromPartner) {
            sendControl(sender, Tpdu.disconnect());
        } else if (Tpci.isNumberedData(frame)) {
            receiveData(frame);
        } else if (!Tpci.is(frame, Tpdu.connect())) {
            receiveAnswer(frame);
        }
    }

    private void accept(IndividualAddress sender) {
        begin(State.OPEN, sender);
        boolean wrong = firmware.has(StackFault.CONNECT_INDICATION_NAMES_ITSELF);
        tell(
                EmiService.T_CONNECT_IND,
                SYSTEM_FRAME,
                wrong ? firmware.addresses().own() : sender);
    }

    private void receiveData(EmiLayerData frame) {
        keepOpen();
        int sequence = Tpci.sequence(frame);
        if (sequence == receiveCounter) {
            sendControl(partner, Tpdu.ack(sequence));
            if (!firmware.has(StackFault.RECEIVE_SEQUENCE_STUCK)) {
                receiveCounter = (receiveCounter + 1) & 0x0F;
            }
            firmware.post(Part.MANAGEMENT, frame.as(EmiService.T_CONNECTED_IND));
        } else {
            boolean repeated = sequence == ((receiveCounter - 1) & 0x0F);
            sendControl(partner, repeated ? Tpdu.ack(sequence) : Tpdu.nak(sequence));
        }
    }

    private void receiveAnswer(EmiLayerData answer) {
        if (!outgoing.isEmpty() && Tpci.is(answer, Tpdu.ack(sendCounter))) {
            acknowledged();
        } else if (!outgoing.isEmpty() && Tpci.is(answer, Tpdu.nak(sendCounter))) {
            repeat();
        } else {
            breakOff();
        }
    }

    private void acknowledged() {
        keepOpen();
        firmware.scheduler().cancel(ackTimer);
        EmiLayerData request = outgoing.remove();
        if (!firmware.has(StackFault.SEND_SEQUENCE_STUCK)) {
            sendCounter = (sendCounter + 1) & 0x0F;
        }
        if (!firmware.has(StackFault.DATA_CONFIRMED_BEFORE_T_ACK)) {
            confirm(Objects.requireNonNullElse(lastOnLine, request));
        }
        sendNext();
    }

    private void confirm(EmiLayerData frame) {
        firmware.post(
                Part.MANAGEMENT,
                Tpci.cleared(frame)
                        .as(EmiService.T_CONNECTED_CON)
                        .withControl(SYSTEM_FRAME | (frame.control() & 0x0C))
                        .withDestination(0));
    }

    private void sendNext() {
        if (!outgoing.isEmpty()) {
            repeatsLeft = REPEATS;
            lastOnLine = null;
            transmit();
        }
    }

    private void repeat() {
        if (repeatsLeft-- == 0) {
            breakOff();
        } else {
            transmit();
        }
    }

    private void transmit() {
        keepOpen();
        EmiLayerData request = outgoing.element();
        firmware.post(
                Part.NETWORK,
                request.as(EmiService.N_INDIVIDUAL_REQ)
                        .withDestination(partner.raw())
                        .withTpdu(new Tpdu.Numbered(sendCounter, request.apdu()).encode()));
        firmware.scheduler().cancel(ackTimer);
        ackTimer = firmware.scheduler().after(ACK_TIMEOUT, this::repeat);
    }

    private void begin(State next, IndividualAddress device) {
        state = next;
        partner = device;
        sendCounter = 0;
        receiveCounter = 0;
        keepOpen();
    }

    private void keepOpen() {
        firmware.scheduler().cancel(idleTimer);
        Duration timeout = firmware.has(StackFault.IDLE_TIMEOUT_HALVED) ? ACK_TIMEOUT : IDLE_TIMEOUT;
        idleTimer = firmware.scheduler().after(timeout, this::timeOut);
    }

    private void timeOut() {
        if (firmware.has(StackFault.TIMEOUT_CLOSES_SILENTLY)) {
            close(EmiService.T_DISCONNECT_IND);
        } else {
            breakOff();
        }
    }

    private void breakOff() {
        sendControl(partner, Tpdu.disconnect());
        close(EmiService.T_DISCONNECT_IND);
    }

    private void close(EmiService report) {
        firmware.scheduler().cancel(idleTimer);
        firmware.scheduler().cancel(ackTimer);
        outgoing.clear();
        state = State.CLOSED;
        tell(report, 0, IndividualAddress.UNSET);
    }

    private void tell(EmiService service, int control, IndividualAddress device) {
        firmware.post(
                Part.MANAGEMENT,
                new EmiConnection(Firmware.INTERNAL, service, control, device, IndividualAddress.UNSET));
    }

    private void sendControl(IndividualAddress device, Tpdu control) {
        firmware.post(
                Part.NETWORK,
                Firmware.request(EmiService.N_INDIVIDUAL_REQ, Priority.SYSTEM.controlBits(), device.raw(), control));
    }
}
