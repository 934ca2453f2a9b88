package dev.busproof.codec;

import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.cemi.RawIndication;
import dev.busproof.codec.cemi.TransportMessage;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiIdentity;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiMessage;
import dev.busproof.codec.emi.EmiMonitorIndication;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.emi.OtherEmiMessage;
import dev.busproof.codec.ft12.Ft12Acknowledgement;
import dev.busproof.codec.ft12.Ft12Control;
import dev.busproof.codec.ft12.Ft12Data;
import dev.busproof.codec.ft12.Ft12Fixed;
import dev.busproof.codec.ft12.Ft12Frame;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionHeader;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.CurrentIpConfig;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.DeviceConfigurationAck;
import dev.busproof.codec.knxip.DeviceConfigurationRequest;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.DisconnectRequest;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxAddresses;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.OtherDib;
import dev.busproof.codec.knxip.OtherService;
import dev.busproof.codec.knxip.RemoteConfigurationRequest;
import dev.busproof.codec.knxip.RemoteDiagnosticRequest;
import dev.busproof.codec.knxip.RemoteDiagnosticResponse;
import dev.busproof.codec.knxip.RemoteResetRequest;
import dev.busproof.codec.knxip.RoutingBusy;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.RoutingLostMessage;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.SearchResponse;
import dev.busproof.codec.knxip.Selector;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.knxip.TunnellingAck;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.codec.rf.RfMessage;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Frame;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.codec.wire.Burst;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes valid frames of every kind from a seed. */
final class Frames {
    private final Random random;

    Frames(long seed) {
        random = new Random(seed);
    }

    Frame of(Layer layer) {
        return switch (layer) {
            case KNXIP -> knxIp();
            case CEMI -> cemi();
            case TP1 -> tp1();
            case EMI1 -> emi(EmiType.EMI1);
            case EMI2 -> emi(EmiType.EMI2);
            case FT12 -> ft12();
            case USB -> usb();
            case WIRE -> Burst.of(tp1().encode());
            case RF -> rf();
            case AIR -> emission();
        };
    }

    private RfMessage rf() {
        if (random.nextInt(8) == 0) {
            return new FastAck(FastAck.CONTROL, random.nextInt(256), random.nextInt(256));
        }
        LinkFrame link = linkFrame();
        return RfFrame.fromSerial(new RfId(octets(6)), link.source(), link.destination(), link.tpdu())
                .withInfo(new RfInfo(random.nextInt(256)))
                .withCounter(link.hopCount())
                .withLfn(random.nextInt(8));
    }

    private Emission emission() {
        Emission plain = Emission.of(pick(List.of(RfChannel.values())), rf()).wantingAcks(random.nextInt(65));
        return random.nextBoolean()
                ? plain
                : plain.in(plain.envelopeOrUsual())
                        .atLevel(-random.nextInt(140))
                        .lasting(Duration.ofMillis(random.nextInt(700)));
    }

    /** A valid frame's octets after a few of the accidents that wires and firmware have. */
    Octets damaged(Layer layer) {
        Octets octets = of(layer).encode();
        for (int accidents = random.nextInt(1, 4); accidents > 0 && !octets.isEmpty(); accidents--) {
            int at = random.nextInt(octets.length());
            octets = pick(List.of(
                    octets.with(at, u8()),
                    octets.with(at, octets.u8(at) ^ (1 << random.nextInt(8))),
                    octets.slice(0, at),
                    octets.slice(0, at).plus(octets.from(at + 1)),
                    octets.plus(octets(random.nextInt(1, 4)))));
        }
        return octets;
    }

    Octets octets(int length) {
        return Octets.of(random.ints(length, 0, 256).toArray());
    }

    private KnxIpFrame knxIp() {
        var channel = new Channel(u8());
        var status = new Status(u8());
        var header = new ConnectionHeader(channel, u8());
        return pick(List.of(
                new SearchRequest(hpai()),
                new SearchResponse(hpai(), description()),
                new DescriptionRequest(hpai()),
                new DescriptionResponse(description()),
                new ConnectRequest(
                        hpai(), hpai(), pick(List.of(ConnectionInfo.MANAGEMENT, ConnectionInfo.LINK_TUNNEL))),
                ConnectResponse.granted(channel, hpai(), ConnectionInfo.grantedTunnel(individual())),
                ConnectResponse.refused(new Status(random.nextInt(1, 256))),
                new ConnectionStateRequest(channel, hpai()),
                new ConnectionStateResponse(channel, status),
                new DisconnectRequest(channel, hpai()),
                new DisconnectResponse(channel, status),
                new DeviceConfigurationRequest(header, cemi()),
                new DeviceConfigurationAck(new ConnectionHeader(channel, u8(), status)),
                new TunnellingRequest(header, cemi()),
                new TunnellingAck(header),
                new RoutingIndication(cemi().encode()),
                new RoutingLostMessage(u8(), u16()),
                new RoutingBusy(u8(), Duration.ofMillis(u16()), u16()),
                new RemoteDiagnosticRequest(hpai(), selector()),
                new RemoteDiagnosticResponse(selector(), description()),
                new RemoteConfigurationRequest(hpai(), selector(), description()),
                new RemoteResetRequest(selector(), u8()),
                new OtherService(new ServiceType(0x1000 + u8()), octets(random.nextInt(9)))));
    }

    private CemiMessage cemi() {
        var property = new Property(u16(), u8());
        List<AdditionalInfo> info = random.nextBoolean()
                ? List.of()
                : List.of(new AdditionalInfo(random.nextInt(3, 256), octets(random.nextInt(5))));
        var flags =
                new LData.Flags(random.nextBoolean(), random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
        return pick(List.of(
                new LData(
                        pick(List.of(MessageCode.L_DATA_REQ, MessageCode.L_DATA_CON, MessageCode.L_DATA_IND)),
                        info,
                        flags,
                        linkFrame()),
                new BusMonitorIndication(info, tp1().encode()),
                new RawIndication(new BusMonitorIndication(info, tp1().encode())),
                new TransportMessage(
                        MessageCode.T_DATA_CONNECTED_IND, info, linkFrame().tpdu()),
                PropertyMessage.read(property, random.nextInt(4096)),
                PropertyMessage.write(property, octets(4)),
                PropertyMessage.info(property, octets(1)),
                PropertyMessage.read(property, 1).refused(new PropertyError(u8())),
                OtherMessage.RESET_REQUEST));
    }

    private Tp1Frame tp1() {
        return pick(List.of(
                new Tp1Data(linkFrame(), true),
                new Tp1Data(linkFrame(), false),
                pick(List.of(Tp1Acknowledgement.values())),
                new Tp1Poll(individual(), u16(), 3, octets(random.nextInt(4)))));
    }

    private EmiMessage emi(EmiType type) {
        LinkFrame frame = Stream.generate(this::linkFrame)
                .filter(any -> !any.extended())
                .findFirst()
                .orElseThrow();
        EmiService data = pick(List.of(EmiService.L_DATA_REQ, EmiService.L_DATA_CON, EmiService.L_DATA_IND));
        EmiMessage common = pick(List.of(
                new EmiData(type, data, u8() & 0xF3, frame),
                EmiData.request(type, frame),
                EmiMemory.get(type, u16(), u8()),
                EmiMemory.get(type, u16(), 2).answered(octets(2)),
                EmiMemory.set(type, u16(), octets(random.nextInt(16))),
                new OtherEmiMessage(type, random.nextInt(0x50, 0x70), octets(random.nextInt(9)))));
        if (type == EmiType.EMI1 || random.nextBoolean()) {
            return common;
        }
        return pick(List.of(
                new EmiMonitorIndication(u8(), u16(), tp1().encode()),
                new EmiIdentity(individual(), octets(6), octets(random.nextInt(3))),
                EmiIdentity.REQUEST,
                new EmiSwitch(u8(), octets(5))));
    }

    private Ft12Frame ft12() {
        var control = new Ft12Control(u8());
        return pick(List.of(
                Ft12Acknowledgement.ACK,
                new Ft12Fixed(control),
                new Ft12Data(control, cemi().encode()),
                new Ft12Data(control, emi(EmiType.EMI2).encode())));
    }

    private HidReport usb() {
        EmiType type = pick(List.of(EmiType.values()));
        UsbTransfer transfer = pick(List.of(
                UsbTransfer.tunnel(type, of(type.layer()).encode()),
                UsbTransfer.tunnel(EmiType.CEMI, octets(random.nextInt(54, 298))),
                UsbTransfer.feature(
                        pick(List.of(FeatureService.values())),
                        pick(List.of(Feature.values())),
                        octets(random.nextInt(3))),
                new UsbTransfer(random.nextInt(2, 15), u8(), u16(), octets(random.nextInt(9)))));
        return pick(transfer.reports());
    }

    private LinkFrame linkFrame() {
        ApplicationService service = pick(List.of(ApplicationService.values()));
        Apdu apdu = Apdu.of(service, octets(random.nextInt(11, 20)));
        int sequence = random.nextInt(16);
        Tpdu tpdu = pick(List.of(
                Tpdu.connect(),
                Tpdu.disconnect(),
                Tpdu.ack(sequence),
                Tpdu.nak(sequence),
                new Tpdu.Numbered(sequence, apdu),
                new Tpdu.Unnumbered(random.nextBoolean(), apdu)));
        KnxAddress destination = random.nextBoolean() ? individual() : new GroupAddress(u16());
        return LinkFrame.of(pick(List.of(Priority.values())), individual(), destination, tpdu)
                .withHopCount(random.nextInt(8));
    }

    private Description description() {
        return new Description(List.of(
                new DeviceInfo(
                        u8(),
                        u8(),
                        individual(),
                        u16(),
                        octets(6),
                        new Ipv4Address(random.nextInt()),
                        octets(6),
                        octets(30)),
                new ServiceFamilies(List.of(new ServiceFamilies.Family(u8(), u8()))),
                new IpConfig(ip(), ip(), ip(), u8(), u8()),
                new CurrentIpConfig(ip(), ip(), ip(), ip(), u8()),
                new KnxAddresses(individual(), List.of(individual(), individual())),
                new OtherDib(random.nextInt(6, 256), octets(2 * random.nextInt(4)))));
    }

    private Selector selector() {
        return pick(List.of(Selector.PROGRAMMING_MODE, Selector.mac(octets(6)), new Selector(0, octets(3))));
    }

    private Ipv4Address ip() {
        return new Ipv4Address(random.nextInt());
    }

    private Hpai hpai() {
        return Hpai.udp(new Endpoint(new Ipv4Address(random.nextInt()), u16()));
    }

    private IndividualAddress individual() {
        return new IndividualAddress(u16());
    }

    private int u8() {
        return random.nextInt(0x100);
    }

    private int u16() {
        return random.nextInt(0x10000);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
