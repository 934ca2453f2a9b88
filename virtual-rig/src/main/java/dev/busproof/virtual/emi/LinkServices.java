package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiCodes;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiMonitorIndication;
import dev.busproof.codec.emi.EmiPlainData;
import dev.busproof.codec.emi.EmiPoll;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.emi.ServiceMessage;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.virtual.tp1.Line;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Turns the link layer's services of EMI1 and EMI2 into the doings of {@link LinkLayer}, and back. */
final class LinkServices implements LinkLayer.User {
    private static final int FIRST_TRANSMISSION = 0xB0;
    private static final int REPEATED = 0x90;
    private static final int FAILED = 0x01;
    private static final int POLL = 0xF0;

    private final Firmware firmware;
    private final LinkLayer link;
    private int monitored;

    LinkServices(Firmware firmware, LinkLayer link) {
        this.firmware = firmware;
        this.link = link;
    }

    /** A monitor sends nothing but plain data. */
    void receive(ServiceMessage message) {
        if (message instanceof EmiPlainData plain) {
            sendPlain(plain.characters());
        } else if (link.mode() == LinkLayer.Mode.NORMAL) {
            serve(message);
        }
    }

    private void serve(ServiceMessage request) {
        if (request instanceof EmiPoll poll) {
            link.poll(poll.pollGroup(), poll.slots(), this::confirm);
        } else if (request.is(EmiService.L_SYSTEM_BROADCAST_REQ)) {
            frameIn(request).ifPresent(this::sendSystemBroadcast);
        } else {
            frameIn(request).ifPresent(this::send);
        }
    }

    private void sendPlain(Octets given) {
        boolean insert = given.length() > 2 && firmware.has(StackFault.PLAIN_DATA_GETS_OWN_SOURCE);
        Octets characters =
                insert ? given.slice(0, 1).plus(link.address().octets()).plus(given.from(3)) : given;
        if (lacksCheckOctet(characters) && firmware.has(StackFault.PLAIN_DATA_GETS_CHECK_OCTET)) {
            characters = characters.plus(Octets.of(Tp1.checkOctet(characters)));
        }
        if (!characters.isEmpty()) {
            link.sendRaw(characters, () -> {});
        }
    }

    private static boolean lacksCheckOctet(Octets characters) {
        return characters.length() > 5 && characters.length() == 7 + (characters.u8(5) & 0x0F);
    }

    private void confirm(Tp1Poll poll) {
        firmware.post(
                Part.NETWORK,
                new EmiPoll(
                        EmiService.L_POLL_DATA_CON,
                        POLL,
                        poll.source(),
                        poll.pollGroup(),
                        poll.slots(),
                        poll.answers()));
    }

    private void send(LinkFrame frame) {
        link.send(
                frame,
                repeats(),
                (sent, acknowledged) ->
                        passUp(EmiService.L_DATA_CON, acknowledged ? FIRST_TRANSMISSION : REPEATED | FAILED, sent));
    }

    private int repeats() {
        if (firmware.has(StackFault.FRAMES_NOT_REPEATED)) {
            return 0;
        }
        return firmware.has(StackFault.ONE_REPEAT_TOO_FEW) ? Line.REPEATS - 1 : Line.REPEATS;
    }

    /** Nobody need acknowledge it, so it cannot fail. */
    private void sendSystemBroadcast(LinkFrame frame) {
        BiConsumer<LinkFrame, Boolean> confirm = (sent, acknowledged) ->
                passUp(EmiService.L_SYSTEM_BROADCAST_CON, acknowledged ? FIRST_TRANSMISSION : REPEATED, sent);
        if (firmware.has(UpperFault.SYSTEM_BROADCAST_IN_OWN_DOMAIN)) {
            link.send(frame, Line.REPEATS, confirm);
        } else {
            link.sendSystemBroadcast(frame, confirm);
        }
    }

    @Override
    public void indicate(LinkFrame frame, boolean repeated) {
        passUp(EmiService.L_DATA_IND, repeated ? REPEATED : FIRST_TRANSMISSION, frame);
    }

    @Override
    public void indicateSystemBroadcast(LinkFrame frame, boolean repeated) {
        if (firmware.has(UpperFault.SYSTEM_BROADCAST_TAKEN_FOR_BROADCAST)) {
            indicate(frame, repeated);
        } else {
            passUp(EmiService.L_SYSTEM_BROADCAST_IND, repeated ? REPEATED : FIRST_TRANSMISSION, frame);
        }
    }

    @Override
    public void monitor(Octets characters, MonitorStatus damage) {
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

    /** The source is left to the link layer. */
    private static Optional<LinkFrame> frameIn(ServiceMessage request) {
        return Emi.EMI2_DECODER
                .decode(EmiCodes.usual(EmiType.EMI2).encode(EmiService.L_DATA_REQ, request.content()))
                .frame()
                .map(message -> ((EmiData) message).frame().withSource(IndividualAddress.UNSET));
    }
}
