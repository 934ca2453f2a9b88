package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiMonitorIndication;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.ServiceMessage;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import java.util.Optional;

/** Turns the link layer's services of EMI1 and EMI2 into the doings of {@link LinkLayer}, and back. */
final class LinkServices implements LinkLayer.User {
    private static final int FIRST_TRANSMISSION = 0xB0;
    private static final int REPEATED = 0x90;
    private static final int FAILED = 0x01;

    private final Firmware firmware;
    private final LinkLayer link;
    private int monitored;

    LinkServices(Firmware firmware, LinkLayer link) {
        this.firmware = firmware;
        this.link = link;
    }

    void receive(ServiceMessage message) {
        if (link.mode() != LinkLayer.Mode.NORMAL) {
            return;
        }
        if (message instanceof EmiData data) {
            send(data.frame());
        } else if (message instanceof EmiLayerData data) {
            frameIn(data).ifPresent(this::send);
        }
    }

    private void send(LinkFrame frame) {
        link.send(
                frame.withSource(IndividualAddress.UNSET),
                (sent, acknowledged) ->
                        passUp(EmiService.L_DATA_CON, acknowledged ? FIRST_TRANSMISSION : REPEATED | FAILED, sent));
    }

    @Override
    public void indicate(LinkFrame frame, boolean repeated) {
        passUp(EmiService.L_DATA_IND, repeated ? REPEATED : FIRST_TRANSMISSION, frame);
    }

    @Override
    public void monitor(Octets characters) {
        int sequence = monitored++ & 0x07;
        int time = (int) (firmware.scheduler().now().toEpochMilli() & 0xFFFF);
        firmware.post(Part.HOST, new EmiMonitorIndication(sequence, time, characters));
    }

    @Override
    public boolean takesExtendedFrames() {
        return false;
    }

    private void passUp(EmiService service, int flags, LinkFrame frame) {
        firmware.post(
                Part.NETWORK,
                new EmiLayerData(
                        Firmware.INTERNAL,
                        service,
                        flags | frame.priority().controlBits(),
                        frame.source().raw(),
                        frame.destination().raw(),
                        frame.routingBits(),
                        frame.tpdu().encode()));
    }

    private static Optional<LinkFrame> frameIn(EmiLayerData data) {
        return Emi.EMI2_DECODER
                .decode(data.as(EmiService.L_DATA_REQ).encode())
                .frame()
                .map(message -> ((EmiData) message).frame());
    }
}
