package dev.busproof.agent.driver;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.cemi.RadioData;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.rf.Air;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A cEMI interface on the simulated air, whose link layer lets through what is for its address and its domain. */
final class RfStick {
    static final Property DOMAIN = new Property(19, 56);

    final Map<Property, Octets> properties = Collections.synchronizedMap(new HashMap<>(Map.of(
            Property.MEDIUM_TYPE,
            Octets.of(0x00, 0x10),
            Property.COMM_MODE,
            Octets.of(0xFF),
            Property.SUBNET_ADDR,
            Octets.of(0xAF),
            Property.DEVICE_ADDR,
            Octets.of(0xFE),
            DOMAIN,
            Party.MASTER.domain().octets())));

    /** What its firmware makes of a request. */
    volatile UnaryOperator<RfFrame> firmware = UnaryOperator.identity();

    private final Site site;
    private final Air.Station station;
    private final Consumer<Octets> toHost;
    private final ReportJoiner joiner = new ReportJoiner(this::handle, loss -> {});

    RfStick(Site site, Consumer<Octets> toHost) {
        this.site = site;
        this.station = site.air().join(true);
        this.toHost = toHost;
        station.listen(emission -> emission.frame()
                .filter(frame -> !frame.inDomain() || frame.id().octets().equals(properties.get(DOMAIN)))
                .flatMap(frame -> RadioData.of(MessageCode.L_DATA_IND, frame))
                .ifPresent(this::send));
    }

    void receive(Octets report) {
        joiner.add(report);
    }

    private void handle(UsbTransfer transfer) {
        answer(transfer, Feature.SUPPORTED_EMI_TYPES, Octets.of(0, EmiType.CEMI.bit()));
        answer(transfer, Feature.BUS_CONNECTION, Octets.of(1));
        transfer.emiType()
                .flatMap(type -> Cemi.DECODER.decode(transfer.body()).frame())
                .ifPresent(this::serve);
    }

    private void serve(CemiMessage request) {
        if (request instanceof LData data) {
            RfFrame frame = firmware.apply(
                    RadioData.emissionIn(data).flatMap(Emission::frame).orElseThrow());
            site.scheduler()
                    .at(
                            station.transmit(Emission.of(RfChannel.F1, frame)),
                            () -> send(
                                    RadioData.of(MessageCode.L_DATA_CON, frame).orElseThrow()));
        } else if (request instanceof PropertyMessage access) {
            Octets value = access.data().isEmpty() ? properties.get(access.property()) : Octets.EMPTY;
            if (!access.data().isEmpty()) {
                properties.put(access.property(), access.data());
            }
            send(value == null ? access.refused(new PropertyError(7)) : access.confirmed(value));
        }
    }

    private void answer(UsbTransfer request, Feature feature, Octets value) {
        if (request.valueOf(FeatureService.GET, feature).isPresent()) {
            send(UsbTransfer.feature(FeatureService.RESPONSE, feature, value));
        }
    }

    private void send(CemiMessage message) {
        send(UsbTransfer.tunnel(EmiType.CEMI, message.encode()));
    }

    private void send(UsbTransfer transfer) {
        transfer.reports().forEach(report -> toHost.accept(report.encode()));
    }
}
