package dev.busproof.agent.driver;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.virtual.host.EmiServer;
import dev.busproof.virtual.tp1.Line;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A KNX USB interface as KNX 9/3, 3.5.3 has it. The first of its types is active at the start. */
final class UsbInterface {
    private final List<EmiType> offered;
    private final Line.Tap tap;
    private final IndividualAddress address;
    private final Consumer<Octets> toHost;
    private final ReportJoiner joiner = new ReportJoiner(this::handle, loss -> {});
    private EmiType active;
    private EmiServer server;

    UsbInterface(List<EmiType> offered, Line.Tap tap, IndividualAddress address, Consumer<Octets> toHost) {
        this.offered = offered;
        this.tap = tap;
        this.address = address;
        this.toHost = toHost;
        activate(offered.get(0));
    }

    void receive(Octets report) {
        joiner.add(report);
    }

    private void activate(EmiType type) {
        active = type;
        server = EmiServer.of(type, tap, address, message -> send(UsbTransfer.tunnel(type, message)));
        if (type != EmiType.CEMI) {
            // As ETS leaves a coupling unit: its table holds no group, so none passes.
            server.receive(EmiMemory.set(type, EmiMemory.ADDRESS_TABLE_LENGTH, Octets.of(1))
                    .encode());
        }
    }

    private void handle(UsbTransfer transfer) {
        if (transfer.emiType().equals(Optional.of(active))) {
            server.receive(transfer.body());
        }
        transfer.valueOf(FeatureService.SET, Feature.ACTIVE_EMI_TYPE)
                .flatMap(value -> EmiType.byNumber(value.u8(0)))
                .filter(offered::contains)
                .ifPresent(this::activate);
        answer(
                transfer,
                Feature.SUPPORTED_EMI_TYPES,
                Octets.of(0, offered.stream().mapToInt(EmiType::bit).sum()));
        answer(transfer, Feature.BUS_CONNECTION, Octets.of(tap.connected() ? 1 : 0));
        if (offered.size() > 1) {
            answer(transfer, Feature.ACTIVE_EMI_TYPE, Octets.of(active.number()));
        }
    }

    private void answer(UsbTransfer request, Feature feature, Octets value) {
        if (request.valueOf(FeatureService.GET, feature).isPresent()) {
            send(UsbTransfer.feature(FeatureService.RESPONSE, feature, value));
        }
    }

    private void send(UsbTransfer transfer) {
        transfer.reports().forEach(report -> toHost.accept(report.encode()));
    }
}
