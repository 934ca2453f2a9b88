package dev.busproof.virtual.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.MonitorStatus;
import dev.busproof.codec.cemi.PollMessage;
import dev.busproof.codec.cemi.RawIndication;
import dev.busproof.codec.cemi.RawMessage;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.emi.LinkLayer;
import dev.busproof.virtual.tp1.Line;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The services on the line, each in its communication mode: L_Data and L_Poll_Data, L_Busmon, and L_Raw. */
final class MediumAccess implements LinkLayer.User {
    static final int MAX_APDU = 55;

    private final LinkLayer link;
    private final Counter counter;
    private final Predicate<Fault> seeded;
    private final Consumer<CemiMessage> toHost;
    private final Consumer<Boolean> supply;
    private CommMode mode = CommMode.NO_LAYER;
    private int sequence;

    /** @param supply told whether the line, which powers the device, is there */
    MediumAccess(
            LinkLayer link,
            Counter counter,
            Predicate<Fault> seeded,
            Consumer<CemiMessage> toHost,
            Consumer<Boolean> supply) {
        this.link = link;
        this.counter = counter;
        this.seeded = seeded;
        this.toHost = toHost;
        this.supply = supply;
    }

    CommMode mode() {
        return mode;
    }

    void select(CommMode next) {
        mode = next;
        link.setMode(
                switch (next) {
                    case LINK_LAYER -> LinkLayer.Mode.NORMAL;
                    case MONITOR, RAW -> LinkLayer.Mode.MONITOR;
                    case NO_LAYER -> LinkLayer.Mode.OFF;
                });
    }

    /** Passes over what is no request of the present mode. */
    void serve(CemiMessage message) {
        if (mode == CommMode.LINK_LAYER
                && message instanceof LData data
                && data.code().equals(MessageCode.L_DATA_REQ)) {
            whenDue(data.additionalInfo(), () -> send(data));
        } else if (mode == CommMode.LINK_LAYER
                && message instanceof PollMessage poll
                && poll.code().equals(MessageCode.L_POLL_DATA_REQ)) {
            whenDue(poll.additionalInfo(), () -> poll(poll.poll()));
        } else if (mode == CommMode.RAW
                && message instanceof RawMessage raw
                && raw.code().equals(MessageCode.L_RAW_REQ)) {
            whenDue(raw.additionalInfo(), () -> sendRaw(raw.raw()));
        }
    }

    private void whenDue(List<AdditionalInfo> information, Runnable transmission) {
        if (information.stream().anyMatch(block -> block.type() != AdditionalInfo.DELAY)
                && seeded.test(CemiFault.CEMI_UNKNOWN_INFORMATION_DROPS_REQUEST)) {
            return;
        }
        information.stream()
                .filter(block -> block.type() == AdditionalInfo.DELAY && !seeded.test(CemiFault.CEMI_DELAY_IGNORED))
                .findFirst()
                .ifPresentOrElse(delay -> counter.at(delay.ticks(), transmission), transmission);
    }

    private void send(LData request) {
        LinkFrame frame = request.frame();
        if (frame.tpdu().encode().length() - 1 > (frame.extended() ? MAX_APDU : LinkFrame.STANDARD_LENGTH)) {
            confirm(request, frame, false);
            return;
        }
        // In a request, the flag that marks an original on the line allows repeats.
        boolean repeats = request.flags().notRepeated()
                ? !seeded.test(CemiFault.CEMI_NEVER_REPEATS)
                : seeded.test(CemiFault.CEMI_ALWAYS_REPEATS);
        link.send(frame, repeats ? Line.REPEATS : 0, (sent, acknowledged) -> confirm(request, sent, acknowledged));
    }

    private void confirm(LData request, LinkFrame sent, boolean acknowledged) {
        LData.Flags asked = request.flags();
        toHost.accept(new LData(
                MessageCode.L_DATA_CON,
                seeded.test(CemiFault.CEMI_INFORMATION_ECHOED) ? request.additionalInfo() : List.of(),
                new LData.Flags(asked.notRepeated(), asked.systemBroadcast(), asked.ackRequested(), !acknowledged),
                sent));
    }

    private void poll(Tp1Poll request) {
        link.poll(request.pollGroup(), request.slots(), answered -> toHost.accept(PollMessage.confirmation(answered)));
    }

    private void sendRaw(Octets characters) {
        int check =
                IntStream.range(0, characters.length()).map(characters::u8).reduce(0xFF, (sum, octet) -> sum ^ octet);
        Octets sent =
                seeded.test(CemiFault.CEMI_RAW_CHECK_OCTET_APPENDED) ? characters.plus(Octets.of(check)) : characters;
        link.sendRaw(sent, () -> {
            if (!seeded.test(CemiFault.CEMI_RAW_NOT_CONFIRMED)) {
                toHost.accept(RawMessage.confirmation(characters));
            }
        });
    }

    @Override
    public boolean takesExtendedFrames() {
        return !seeded.test(CemiFault.CEMI_EXTENDED_FRAMES_NOT_TAKEN);
    }

    @Override
    public void indicate(LinkFrame frame, boolean repeated) {
        List<AdditionalInfo> information = seeded.test(CemiFault.CEMI_INDICATION_WITHOUT_INFORMATION)
                ? List.of()
                : List.of(counter.stamp(AdditionalInfo.EXTENDED_TIME_STAMP));
        boolean original = !repeated || seeded.test(CemiFault.CEMI_REPEAT_NOT_INDICATED);
        toHost.accept(
                new LData(MessageCode.L_DATA_IND, information, new LData.Flags(original, false, false, false), frame));
    }

    @Override
    public void monitor(Octets characters, MonitorStatus damage) {
        if (characters.length() > 1 || !seeded.test(CemiFault.CEMI_SEQUENCE_SKIPS_ACKNOWLEDGEMENTS)) {
            sequence = (sequence + 1) % MonitorStatus.SEQUENCES;
        }
        boolean unmarked = damage.parityError() && seeded.test(CemiFault.CEMI_PARITY_ERROR_NOT_MARKED);
        List<AdditionalInfo> information = List.of(
                (unmarked ? MonitorStatus.SOUND : damage).numbered(sequence).toInfo(),
                counter.stamp(AdditionalInfo.TIME_STAMP),
                counter.stamp(AdditionalInfo.EXTENDED_TIME_STAMP));
        if (mode == CommMode.MONITOR || seeded.test(CemiFault.CEMI_RAW_INDICATED_AS_MONITOR)) {
            toHost.accept(new BusMonitorIndication(information, characters));
        } else {
            boolean bare = seeded.test(CemiFault.CEMI_RAW_WITHOUT_INFORMATION);
            toHost.accept(new RawIndication(new BusMonitorIndication(bare ? List.of() : information, characters)));
        }
    }

    @Override
    public void lineChanged(boolean live) {
        supply.accept(live);
    }
}
