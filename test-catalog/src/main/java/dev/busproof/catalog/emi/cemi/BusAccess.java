package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.emi.bench.Tunnels;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.RawIndication;
import dev.busproof.codec.cemi.RawMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Frame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The device as a way onto its line in one round: its mode, its address, and what it sends and reports. */
final class BusAccess {
    /** The addresses of the text's frames. */
    static final IndividualAddress SENDER = new IndividualAddress(0xAFFE);

    static final GroupAddress IN_TABLE = new GroupAddress(0xFFFE);
    static final GroupAddress ACKNOWLEDGED = new GroupAddress(0xFFFF);
    static final GroupAddress UNKNOWN = new GroupAddress(0x1234);

    private final EmiBench bench;
    private final Properties properties;
    private IndividualAddress address = IndividualAddress.UNSET;
    private MessageCode requested = MessageCode.L_DATA_REQ;

    private BusAccess(EmiBench bench) {
        this.bench = bench;
        this.properties = new Properties(bench);
    }

    /** Begins a case that needs a tester on the line who is not the device itself. */
    static Clause<EmiBench> clause(EmiSection section, String number, String title) {
        return section.clause(number, title, EmiType.CEMI).needs(Equipment.SEPARATE_BUS);
    }

    /** Leaves the device at its link layer. */
    static BusAccess prepare(EmiBench bench) {
        var access = new BusAccess(bench);
        bench.prepare("Select the link layer, and see that the device is on the tester's line");
        access.enterLinkLayer();
        BusLine line = bench.peers().line();
        bench.presuppose(
                new Check(
                        "Address of the device",
                        "another than the tester's",
                        access.address.toString(),
                        !access.address.equals(line.address()),
                        null,
                        null),
                "The frames of the two could not be told apart.");
        bench.presuppose(
                line.send(LinkFrame.of(Priority.SYSTEM, line.address(), access.address, Tpdu.disconnect()))
                        .acknowledgement(true),
                "The device " + access.address + " does not seem to be on the tester's line.");
        // Its report of that frame is not to be taken for one of the clause's.
        bench.host().take(message -> message.code() == MessageCode.L_DATA_IND.code(), bench.quietWindow());
        return access;
    }

    /** A standard frame at low priority with hop count 6. */
    static LinkFrame frame(IndividualAddress source, KnxAddress destination, String tpdu) {
        Octets octets = Octets.fromHex(tpdu);
        return LinkFrame.of(
                Priority.LOW, source, destination, new Tpdu.Unnumbered(new Apdu(octets.u16(0), octets.from(2))));
    }

    static LinkFrame groupRead(GroupAddress group) {
        return frame(IndividualAddress.UNSET, group, "00 00");
    }

    private void enterLinkLayer() {
        Optional<Tunnels> tunnels = bench.host().carrier().tunnels();
        if (tunnels.isPresent()) {
            bench.restoreAfterRound("Close the tunnel", tunnels.get()::close);
            address = tunnels.get().open(CommMode.LINK_LAYER);
            return;
        }
        address = new IndividualAddress(properties
                .read(Property.SUBNET_ADDR, 1)
                .plus(properties.read(Property.DEVICE_ADDR, 1))
                .u16(0));
        // A device that has nothing but a link layer need not have the property.
        if (properties.has(Property.COMM_MODE)
                && !properties.keep(Property.COMM_MODE, 1).equals(CommMode.LINK_LAYER.value())) {
            select(CommMode.LINK_LAYER);
        }
    }

    IndividualAddress address() {
        return address;
    }

    void prepareMode(CommMode mode) {
        bench.prepare("Select the mode " + Ids.of(mode));
        select(mode);
    }

    void prepareRawMode() {
        prepareMode(
                bench.declared(CemiDeclaration.RAW_MODE) == CemiDeclaration.RawMode.RAW
                        ? CommMode.RAW
                        : CommMode.LINK_LAYER);
    }

    private void select(CommMode mode) {
        bench.host()
                .carrier()
                .tunnels()
                .ifPresentOrElse(
                        tunnels -> tunnels.open(mode),
                        () -> properties.writeAndReadBack(Property.COMM_MODE, 1, 1, mode.value()));
    }

    /** Does nothing for a device that takes all groups. */
    void prepareAddressTable(GroupAddress... groups) {
        if (bench.declared(CemiDeclaration.ADDRESS_TABLE)) {
            bench.prepare("Load the address table");
            properties.keepArray(Property.ADDRESS_TABLE, 2);
            properties.replace(
                    Property.ADDRESS_TABLE,
                    Stream.<KnxAddress>concat(Stream.of(address), Stream.of(groups))
                            .map(entry -> new OctetWriter().u16(entry.raw()).toOctets())
                            .toList());
        }
    }

    void request(CemiMessage message) {
        bench.skipHeard();
        requested = message.code();
        bench.host().send(message);
    }

    /** Checks that the next frame on the line that is sought has these characters. */
    WireLog.Seen expectOnLine(Tp1Frame frame, Predicate<WireLog.Seen> sought, Duration timeout) {
        Long request = bench.lastSentNumber();
        WireLog wire = bench.peers().wire();
        Optional<WireLog.Seen> seen = wire.take(sought, timeout);
        String subject = "Frame on the line";
        if (seen.isEmpty()) {
            var missing = new Check(
                    subject, frame.summary() + " within " + Durations.format(timeout), "nothing", false, request, null);
            bench.host().cemiCodes().ruleOut(requested, missing);
            bench.check(missing);
        }
        bench.host().cemiCodes().seenWorking(requested);
        Received<CemiMessage> received = seen.orElseThrow().received();
        if (wire.monitored()) {
            bench.check(
                    Expected.frame(new BusMonitorIndication(List.of(), frame.encode()))
                            .only("tp1")
                            .named(subject),
                    received);
        } else {
            Octets characters = seen.get().characters();
            bench.check(received.check(
                    subject, frame.encode().toString(), characters.toString(), characters.equals(frame.encode())));
        }
        return seen.get();
    }

    /** Whatever is wrong with it, a frame from this source or to this destination is the one that is meant. */
    static Predicate<WireLog.Seen> resembling(LinkFrame frame) {
        return seen -> Tp1.DECODER.decode(seen.characters()).frame().orElse(null) instanceof Tp1Data data
                && (data.frame().source().equals(frame.source())
                        || data.frame().destination().equals(frame.destination()));
    }

    /** Checks that the next message with this code is this one, but for its additional information. */
    HostMessage expectMessage(CemiMessage wanted) {
        return check(wanted, await(wanted.code()));
    }

    HostMessage await(MessageCode code) {
        return bench.host().await(code, bench.frameTimeout());
    }

    HostMessage check(CemiMessage wanted, HostMessage message) {
        // Both begin with the code and the length of their additional information.
        Octets octets = message.octets();
        Octets own = wanted.encode();
        boolean fits = octets.length() > 1 && octets.u8(1) + 2 <= octets.length();
        Octets expected =
                fits ? own.slice(0, 1).plus(octets.slice(1, octets.u8(1) + 2)).plus(own.from(own.u8(1) + 2)) : own;
        return bench.host()
                .check(Expected.frame(Cemi.DECODER.decode(expected).frame().orElse(wanted)), message);
    }

    /** Of a message that has been checked. */
    static List<AdditionalInfo> information(HostMessage message) {
        return message.ifIs(LData.class)
                .map(LData::additionalInfo)
                .or(() -> message.ifIs(BusMonitorIndication.class).map(BusMonitorIndication::additionalInfo))
                .or(() -> message.ifIs(RawIndication.class)
                        .map(raw -> raw.content().additionalInfo()))
                .or(() -> message.ifIs(RawMessage.class).map(RawMessage::additionalInfo))
                .orElse(List.of());
    }

    /** Has the tester send a frame, and checks the L_Busmon.ind or L_Raw.ind for it. */
    HostMessage expectOverheard(MessageCode code, LinkFrame frame) {
        bench.skipHeard();
        bench.peers().line().send(frame);
        return expectOverheard(code, new Tp1Data(frame, false));
    }

    HostMessage expectOverheard(MessageCode code, Tp1Frame frame) {
        var content = new BusMonitorIndication(List.of(), frame.encode());
        return expectMessage(code.equals(MessageCode.L_RAW_IND) ? new RawIndication(content) : content);
    }

    /** Lets the device's reports of what has been on the line come in, so that the next step begins without them. */
    void settle() {
        bench.pause(Duration.ofMillis(300));
    }
}
