package dev.busproof.virtual.wire;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.virtual.host.HostCable;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lets a host on USB use the link layer of {@link Tp1Device} in cEMI (KNX 3/2/2, 2.11). */
final class HostServer {
    private static final Property COMM_MODE = new Property(8, 52);
    private static final Octets LINK_LAYER = Octets.of(0x00);
    private static final Octets MONITOR = Octets.of(0x01);
    private static final Octets NO_LAYER = Octets.of(0xFF);
    private static final Map<Feature, Octets> FEATURES = Map.of(
            Feature.SUPPORTED_EMI_TYPES,
            Octets.of(0, EmiType.CEMI.bit()),
            Feature.ACTIVE_EMI_TYPE,
            Octets.of(EmiType.CEMI.number()),
            Feature.BUS_CONNECTION,
            Octets.of(1));
    private static final Duration LATENCY = Duration.ofMillis(1);
    private static final int STATUS = 0x03;
    private static final int TIME_STAMP = 0x04;
    private static final int POLL_REQUEST = 0x13;
    private static final int POLL_CONFIRMATION = 0x25;

    /** Code, length of additional information, two control fields, source, poll group, count of slots. */
    private static final int POLL_REQUEST_LENGTH = 9;

    private final Scheduler scheduler;
    private final LinkLayer link;
    private final Design design;
    private final HostCable cable;
    private Octets mode = NO_LAYER;
    private boolean powered = true;
    private int monitored;

    HostServer(Scheduler scheduler, LinkLayer link, Design design, HostCable cable) {
        this.scheduler = scheduler;
        this.link = link;
        this.design = design;
        this.cable = cable;
        cable.plugIn(new ReportJoiner(this::receive, loss -> {})::add);
    }

    boolean usesLinkLayer() {
        return mode.equals(LINK_LAYER);
    }

    boolean monitors() {
        return mode.equals(MONITOR);
    }

    void powerChanged(boolean on) {
        powered = on;
        mode = NO_LAYER;
    }

    void indicate(LinkFrame frame, boolean repeated) {
        boolean flagged = repeated && !design.has(LinkFault.REPEAT_FLAG_NOT_INDICATED);
        Priority priority = frame.priority() != Priority.LOW && design.has(LinkFault.PRIORITY_NOT_INDICATED)
                ? Priority.LOW
                : frame.priority();
        var shown = new LinkFrame(
                frame.extended(),
                priority,
                frame.source(),
                frame.destination(),
                frame.hopCount(),
                frame.format(),
                frame.tpdu());
        toHost(new LData(MessageCode.L_DATA_IND, List.of(), new LData.Flags(!flagged, false, false, false), shown)
                .encode());
    }

    void monitored(List<Symbol> burst) {
        int errors = burst.stream().mapToInt(symbol -> statusOf(symbol.flaw())).reduce(0, (all, one) -> all | one);
        int status = (errors != 0 && design.has(LinkFault.MONITOR_HIDES_ERRORS) ? 0 : errors) | (monitored++ & 0x07);
        Instant time = design.has(LinkFault.MONITOR_STAMPS_FRAME_END)
                ? scheduler.now()
                : burst.get(0).start();
        // Ticks of 8 µs, of which a second has a whole number.
        long ticks = time.getEpochSecond() * 125_000 + time.getNano() / 8000;
        List<AdditionalInfo> info = List.of(
                new AdditionalInfo(STATUS, Octets.of(status)),
                new AdditionalInfo(
                        TIME_STAMP,
                        new OctetWriter().u16((int) (ticks & 0xFFFF)).toOctets()));
        Octets octets = Symbol.octets(burst);
        int kept = Math.min(octets.length(), Tp1Device.LONGEST_FRAME + 9);
        toHost(new BusMonitorIndication(info, octets.slice(0, kept)).encode());
    }

    private static int statusOf(Flaw flaw) {
        return switch (flaw) {
            case NONE -> 0;
            case FRAMING -> 0x80;
            case BIT -> 0x40;
            case PARITY -> 0x20;
        };
    }

    private void receive(UsbTransfer transfer) {
        if (powered) {
            FEATURES.forEach((feature, value) -> transfer.valueOf(FeatureService.GET, feature)
                    .ifPresent(any -> toHost(UsbTransfer.feature(FeatureService.RESPONSE, feature, value))));
        }
        if (!powered || !transfer.emiType().equals(Optional.of(EmiType.CEMI))) {
            return;
        }
        Octets body = transfer.body();
        CemiMessage message = Cemi.DECODER.decode(body).frame().orElse(null);
        if (message instanceof PropertyMessage request) {
            serve(request).ifPresent(answer -> toHost(answer.encode()));
        } else if (usesLinkLayer()
                && message instanceof LData data
                && data.code().equals(MessageCode.L_DATA_REQ)) {
            send(data);
        } else if (usesLinkLayer() && body.length() == POLL_REQUEST_LENGTH && body.u8(0) == POLL_REQUEST) {
            poll(body);
        }
    }

    private Optional<PropertyMessage> serve(PropertyMessage request) {
        boolean write = request.code().equals(MessageCode.M_PROP_WRITE_REQ);
        if (!write && !request.code().equals(MessageCode.M_PROP_READ_REQ)) {
            return Optional.empty();
        }
        if (!request.property().equals(COMM_MODE)) {
            return Optional.of(request.refused(PropertyError.VOID_DP));
        }
        if (write && !List.of(LINK_LAYER, MONITOR, NO_LAYER).contains(request.data())) {
            return Optional.of(request.refused(PropertyError.OUT_OF_RANGE));
        }
        mode = write ? request.data() : mode;
        return Optional.of(request.confirmed(write ? Octets.EMPTY : mode));
    }

    private void send(LData request) {
        LinkFrame frame = request.frame().withSource(Tp1Device.ADDRESS);
        // In a request, the flag that marks a frame as not repeated allows repetitions.
        boolean repeats = request.flags().notRepeated();
        if (!frame.extended() && frame.tpdu().encode().length() - 1 > LinkFrame.STANDARD_LENGTH) {
            confirm(frame, false);
        } else if (design.has(LinkFault.CONFIRMED_BEFORE_SENDING)) {
            confirm(frame, true);
            link.send(asSent(frame), repeats, sent -> {});
        } else {
            link.send(asSent(frame), repeats, sent -> confirm(frame, sent));
        }
    }

    private LinkFrame asSent(LinkFrame frame) {
        Octets tpdu = frame.tpdu().encode();
        if (tpdu.length() - 1 > Tp1Device.LONGEST_FRAME && design.has(LinkFault.OVERSIZED_REQUEST_CUT)) {
            var cut = new Tpdu.Malformed(tpdu.slice(0, Tp1Device.LONGEST_FRAME + 1));
            return LinkFrame.of(frame.priority(), frame.source(), frame.destination(), cut);
        }
        return frame.hopCount() != 6 && design.has(LinkFault.HOP_COUNT_NOT_TAKEN_OVER) ? frame.withHopCount(6) : frame;
    }

    private void confirm(LinkFrame frame, boolean sent) {
        toHost(LData.confirmation(frame, sent == design.has(LinkFault.CONFIRMATION_FLAG_INVERTED))
                .encode());
    }

    private void poll(Octets request) {
        link.poll(
                request.u16(6),
                request.u8(8),
                slots -> toHost(request.with(0, POLL_CONFIRMATION)
                        .with(2, request.u8(2) | (slots.isPresent() ? 0 : 1))
                        .plus(slots.orElse(Octets.EMPTY))));
    }

    private void toHost(Octets message) {
        toHost(UsbTransfer.tunnel(EmiType.CEMI, message));
    }

    private void toHost(UsbTransfer transfer) {
        for (HidReport report : transfer.reports()) {
            scheduler.after(LATENCY, () -> cable.toHost(report.encode()));
        }
    }
}
