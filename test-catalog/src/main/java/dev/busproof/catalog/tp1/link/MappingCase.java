package dev.busproof.catalog.tp1.link;

import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** From the parameters of a service to the fields of a frame, and back (KNX 3/2/2, 2.5.2). */
final class MappingCase {
    private static final Erratum FIELDS = new Erratum(
            "tp1-fields-of-ctrle",
            "2.5.2 puts the address type, the hop count and the extended format into the control field, where 2.2 has no room for them.",
            "They stand where 2.2 has them: in octet 5 of a standard frame, and in the extended control field of an extended one.");

    /** The first of the extended formats that LTE uses. */
    private static final int LTE = 4;

    private static final String[] PARAMETERS = {
        "frame-type",
        "priority",
        "address-type",
        "hop-count",
        "extended-format",
        "source",
        "destination",
        "length",
        "tpdu"
    };

    private MappingCase() {}

    static TestCase build() {
        return LinkSection.PROTOCOL
                .monitored("2.5.2", "Service parameters map to frame fields")
                .purpose(
                        LinkSection.method(
                                "The link layer puts each parameter of a request into its field, and gives each field of a frame back in the indication.",
                                "frames that differ in priority, address type, hop count, length and format go from the host to the line and from the line to the host, and are compared field by field."))
                .appliesIf(LinkDeclaration.HOST_LINK)
                .dependsOn(LinkDeclaration.EXTENDED_FRAMES)
                .needs(Equipment.LOCAL_LINK)
                .errata(FIELDS)
                .steps(MappingCase::steps);
    }

    private static void steps(MonitorBench bench) {
        bench.beginAsHost();
        IndividualAddress device = bench.deviceAddress();
        IndividualAddress tester = bench.testerAddress();
        GroupAddress group = bench.declared(LinkDeclaration.GROUP);

        bench.step("Request standard frames, and find each parameter in its field");
        standardFrames(bench, device, tester).forEach(frame -> expectAssembled(bench, frame));

        bench.step("Send standard frames, and find each field in the indication");
        standardFrames(bench, tester, device).forEach(frame -> expectIndicated(bench, frame));

        if (!bench.declared(LinkDeclaration.EXTENDED_FRAMES)) {
            return;
        }
        String title = "Do both with extended frames";
        if (!bench.has(Equipment.EXTENDED_FRAMES)) {
            bench.leaveOpen(title, "The rig lacks " + Equipment.EXTENDED_FRAMES.label() + ".");
            return;
        }
        bench.step(title);
        extendedFrames(bench, device, tester).forEach(frame -> expectAssembled(bench, frame));
        expectAssembled(
                bench,
                new LinkFrame(
                        true,
                        Priority.LOW,
                        device,
                        group,
                        6,
                        LTE,
                        new Tpdu.Unnumbered(true, bench.filler(3).payload().orElseThrow())));
        extendedFrames(bench, tester, device).forEach(frame -> expectIndicated(bench, frame));
    }

    private static List<LinkFrame> standardFrames(MonitorBench bench, IndividualAddress from, IndividualAddress to) {
        return List.of(
                LinkFrame.of(Priority.SYSTEM, from, to, Tpdu.disconnect()),
                LinkFrame.of(Priority.URGENT, from, to, bench.filler(LinkFrame.STANDARD_LENGTH))
                        .withHopCount(0),
                LinkFrame.of(Priority.NORMAL, from, bench.declared(LinkDeclaration.GROUP), bench.filler(6))
                        .withHopCount(7),
                LinkFrame.of(Priority.LOW, from, GroupAddress.BROADCAST, bench.filler(9))
                        .withHopCount(1));
    }

    /** The second stays within the length of 55 that common interfaces carry. */
    private static List<LinkFrame> extendedFrames(MonitorBench bench, IndividualAddress from, IndividualAddress to) {
        int longest =
                Math.max(LinkFrame.STANDARD_LENGTH + 1, Math.min(bench.declared(LinkDeclaration.LONGEST_FRAME), 55));
        return List.of(
                LinkFrame.of(Priority.URGENT, from, to, bench.filler(LinkFrame.STANDARD_LENGTH + 1))
                        .withHopCount(5),
                LinkFrame.of(Priority.NORMAL, from, bench.declared(LinkDeclaration.GROUP), bench.filler(longest))
                        .withHopCount(2));
    }

    /** The request has no source, which the link layer must insert. */
    private static void expectAssembled(MonitorBench bench, LinkFrame frame) {
        bench.host().request(frame.withSource(IndividualAddress.UNSET));
        List<WireLog.Seen> sent = bench.settle();
        if (sent.isEmpty()) {
            bench.check(bench.missing("Frame of the device", frame.toString()));
        }
        WireLog.Seen first = sent.get(0);
        bench.check(bench.peers().line().expected(frame), first.received());
        Octets characters = LinkBench.characters(frame);
        bench.check(first.received()
                .check(
                        "Characters",
                        characters.toString(),
                        first.characters().toString(),
                        first.characters().equals(characters)));
    }

    private static void expectIndicated(MonitorBench bench, LinkFrame frame) {
        bench.host().skipUnread();
        bench.send(frame);
        HostMessage message = bench.host().await(MessageCode.L_DATA_IND);
        Expected expected = Expected.frame(LData.indication(frame)).only(PARAMETERS);
        bench.check(message.located(bench.compare(expected, message.content())));
        bench.settle();
    }
}
