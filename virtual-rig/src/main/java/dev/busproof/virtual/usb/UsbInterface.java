package dev.busproof.virtual.usb;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.host.EmiFirmware;
import dev.busproof.virtual.host.EmiServer;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A KNX USB interface that draws its power from the host (KNX 9/3, 3.4 and 3.5.3). */
public final class UsbInterface {
    public static final int MANUFACTURER = 0xFFFF;

    private static final IndividualAddress ADDRESS = IndividualAddress.of(15, 15, 255);
    private static final int USB_VENDOR = 0x1209;
    private static final int HEADER = 8;
    private static final int TUNNEL = 0x01;
    private static final int FEATURES = 0x0F;
    private static final Duration LATENCY = Duration.ofMillis(1);

    private final Scheduler scheduler;
    private final Line.Tap tap;
    private final List<EmiType> offered;
    private final Predicate<Fault> seeded;
    private final Consumer<Octets> toHost;
    private final EmiFirmware firmware;
    private final Reassembly reassembly;
    private final Map<Feature, Octets> overwritten = new EnumMap<>(Feature.class);
    private EmiType active;
    private EmiServer server = message -> {};

    /** @param offered the first is active at the start */
    public UsbInterface(
            Scheduler scheduler,
            Line.Tap tap,
            List<EmiType> offered,
            Predicate<Fault> seeded,
            Consumer<Octets> toHost) {
        this(scheduler, tap, offered, (type, messages) -> EmiServer.of(type, tap, ADDRESS, messages), seeded, toHost);
    }

    /** The same in front of another firmware. */
    public UsbInterface(
            Scheduler scheduler,
            Line.Tap tap,
            List<EmiType> offered,
            EmiFirmware firmware,
            Predicate<Fault> seeded,
            Consumer<Octets> toHost) {
        this.firmware = firmware;
        this.scheduler = scheduler;
        this.tap = tap;
        this.offered = List.copyOf(offered);
        this.seeded = seeded;
        this.toHost = toHost;
        this.reassembly = new Reassembly(seeded);
        this.active = offered.get(0);
        activate(active);
        tap.watch(this::lineChanged);
    }

    /** Takes a report of 64 octets from the host. */
    public void receive(Octets report) {
        if (report.u8(0) == HidReport.KNX_ID) {
            reassembly.add(report).filter(this::hasSoundHeader).ifPresent(this::serve);
        }
    }

    private boolean hasSoundHeader(Octets transfer) {
        return transfer.length() > HEADER
                && (transfer.u8(0) == 0 || seeded.test(UsbFault.PROTOCOL_VERSION_NOT_CHECKED))
                && (transfer.u8(1) == HEADER || seeded.test(UsbFault.TRANSFER_HEADER_LENGTH_NOT_CHECKED))
                && (transfer.u16(2) == transfer.length() - HEADER || seeded.test(UsbFault.BODY_LENGTH_NOT_CHECKED))
                && (transfer.u16(6) == 0 || seeded.test(UsbFault.MANUFACTURER_CODE_NOT_CHECKED));
    }

    private void serve(Octets transfer) {
        Octets body = transfer.from(HEADER);
        if (transfer.u8(4) == FEATURES) {
            Feature.byId(body.u8(0)).ifPresent(feature -> serve(transfer.u8(5), feature, body.from(1)));
        } else if ((transfer.u8(4) == TUNNEL || seeded.test(UsbFault.PROTOCOL_NOT_CHECKED))
                && (transfer.u8(5) == active.number() || seeded.test(UsbFault.EMI_TYPE_NOT_CHECKED))) {
            server.receive(body);
        }
    }

    private void serve(int service, Feature feature, Octets value) {
        boolean set = service == FeatureService.SET.id();
        if (feature == Feature.ACTIVE_EMI_TYPE
                && !value.isEmpty()
                && (set || (service == FeatureService.RESPONSE.id() && seeded.test(UsbFault.RESPONSE_TAKEN_FOR_SET)))) {
            EmiType.byNumber(value.u8(0))
                    .filter(type ->
                            offered.contains(type) && type != active && !seeded.test(UsbFault.ACTIVE_TYPE_FIXED))
                    .ifPresent(this::activate);
        } else if (set && seeded.test(UsbFault.READ_ONLY_FEATURE_STORED)) {
            overwritten.put(feature, value);
        } else if (service == FeatureService.GET.id() || seeded.test(UsbFault.ANY_SERVICE_TAKEN_FOR_GET)) {
            Optional.ofNullable(overwritten.get(feature))
                    .or(() -> valueOf(feature))
                    .ifPresent(answer -> scheduler.after(
                            seeded.test(UsbFault.FEATURE_ANSWER_LATE) ? Duration.ofSeconds(2) : Duration.ZERO,
                            () -> send(UsbTransfer.feature(FeatureService.RESPONSE, feature, answer)
                                    .reports()
                                    .get(0)
                                    .encode())));
        }
    }

    private Optional<Octets> valueOf(Feature feature) {
        return Optional.ofNullable(
                switch (feature) {
                    case SUPPORTED_EMI_TYPES ->
                        word(
                                seeded.test(UsbFault.EMI_TYPES_AS_NUMBER)
                                        ? EmiType.CEMI.number()
                                        : offered.stream()
                                                .mapToInt(EmiType::bit)
                                                .sum());
                    case DEVICE_DESCRIPTOR -> descriptor();
                    case BUS_CONNECTION ->
                        Octets.of(tap.connected() || seeded.test(UsbFault.BUS_STATUS_FROM_POWER_UP) ? 1 : 0);
                    case MANUFACTURER ->
                        word(seeded.test(UsbFault.USB_VENDOR_AS_MANUFACTURER) ? USB_VENDOR : MANUFACTURER);
                    case ACTIVE_EMI_TYPE -> offered.size() > 1 ? Octets.of(active.number()) : null;
                });
    }

    private @Nullable Octets descriptor() {
        if (active == EmiType.CEMI) {
            return offered.size() == 1 && seeded.test(UsbFault.DESCRIPTOR_ANSWERED_IN_CEMI) ? word(0) : null;
        }
        Octets mask = EmiServer.maskVersion(active);
        return seeded.test(UsbFault.DESCRIPTOR_OCTETS_SWAPPED) ? Octets.of(mask.u8(1), mask.u8(0)) : mask;
    }

    private static Octets word(int value) {
        return Octets.of(value >> 8, value & 0xFF);
    }

    private void activate(EmiType type) {
        active = type;
        server = firmware.start(type, this::tunnel);
    }

    private void tunnel(Octets message) {
        MessageCode code = EmiServer.dataIn(active, message).map(LData::code).orElse(null);
        if (MessageCode.L_DATA_CON.equals(code) && seeded.test(UsbFault.USB_CONFIRMATION_OMITTED)) {
            return;
        }
        boolean indication = MessageCode.L_DATA_IND.equals(code);
        EmiType marked = indication && active != EmiType.EMI1 && seeded.test(UsbFault.INDICATION_ALWAYS_EMI1)
                ? EmiType.EMI1
                : active;
        for (HidReport report : UsbTransfer.tunnel(marked, message).reports()) {
            Octets octets = report.encode();
            if (report.sequence() == 1 && indication && seeded.test(UsbFault.BODY_LENGTH_WITHOUT_MESSAGE_CODE)) {
                octets = octets.with(6, (message.length() - 1) & 0xFF);
            } else if (report.sequence() > 1 && seeded.test(UsbFault.SECOND_REPORT_NUMBERED_ONE)) {
                octets = octets.with(1, 0x10 | report.packetType());
            }
            send(octets);
            if (indication && seeded.test(UsbFault.INDICATION_SENT_TWICE)) {
                send(octets);
            }
        }
    }

    private void lineChanged(boolean connected) {
        if (connected || !seeded.test(UsbFault.LINE_LOSS_NOT_REPORTED)) {
            send(UsbTransfer.feature(FeatureService.INFO, Feature.BUS_CONNECTION, Octets.of(connected ? 1 : 0))
                    .reports()
                    .get(0)
                    .encode());
        }
    }

    private void send(Octets report) {
        scheduler.after(LATENCY, () -> toHost.accept(report));
    }
}
