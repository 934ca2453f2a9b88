package dev.busproof.catalog.tp1.services;

import static dev.busproof.catalog.tp1.link.LinkSection.SERVICES;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.tp1.link.Indications;
import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.catalog.tp1.link.Offer;
import dev.busproof.catalog.tp1.link.Strangers;
import dev.busproof.catalog.tp1.link.WireBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.Optional;

/** What the user of the link layer is told of frames that come (KNX 3/2/2, 2.4.1 and 2.4.4). */
final class IndicationCases {
    private static final Erratum SERVICE_INFORMATION = new Erratum(
            "tp1-service-information",
            "L_Service_Information.ind stays within the device, and the text does not say how it shows.",
            "The device is taken to set bit 1 of PID_DEVICE_CONTROL, which is read and written without a connection.");
    /** Object 0, PID_DEVICE_CONTROL, one element from the first. */
    private static final Octets DEVICE_CONTROL = Octets.of(0, 14, 0x10, 0x01);

    private static final int ADDRESS_DUPLICATED = 0x02;

    private IndicationCases() {}

    static List<TestCase> all() {
        return List.of(duplicate(), repeatFlag(), ownAddress());
    }

    /** A case in which the tester chooses each character, and is the device's host too. */
    static Clause<WireBench> withHost(String clause, String title) {
        return SERVICES.onWire(clause, title)
                .appliesIf(LinkDeclaration.HOST_LINK)
                .needs(Equipment.LOCAL_LINK);
    }

    private static TestCase duplicate() {
        return withHost("2.4.1-duplicate", "A direct repetition is passed up once")
                .purpose(
                        method(
                                "A repetition of the correct frame just before is acknowledged, and not passed up again.",
                                "a frame is followed by its repetition and by an unmarked copy. A repetition also follows a damaged original, and another frame."))
                .steps(bench -> {
                    bench.beginAsHost();
                    LinkFrame repeated = bench.harmless();
                    bench.step("Send a frame and two repetitions, receive ACK for each, and one indication");
                    Offer.inTurn(bench, List.of(first(repeated), again(repeated), again(repeated)))
                            .forEach(Offer::expectAck);
                    Indications.of(bench, repeated).expectCount(1);

                    LinkFrame twice = bench.harmless();
                    bench.step("Send a frame twice without marking it, and receive two indications");
                    Offer.inTurn(bench, List.of(first(twice), first(twice))).forEach(Offer::expectAck);
                    Indications.of(bench, twice).expectCount(2);

                    LinkFrame mended = bench.harmless();
                    bench.step("Send a damaged frame and its repetition, and receive one indication");
                    Offer.inTurn(bench, List.of(Offer.withWrongCheckOctet(first(mended)), again(mended)))
                            .get(1)
                            .expectAck();
                    Indications.of(bench, mended).expectCount(1);

                    LinkFrame missed = bench.harmless();
                    bench.step("Send a frame and the repetition of another, and receive an indication of that");
                    Offer.inTurn(bench, List.of(first(bench.harmless()), again(missed)))
                            .forEach(Offer::expectAck);
                    Indications.of(bench, missed).expectCount(1);
                });
    }

    private static TestCase repeatFlag() {
        return withHost("2.4.1-repeat-ind", "An indication tells whether the frame was repeated")
                .purpose(method(
                        "The repeat flag of a frame becomes a parameter of L_Data.ind.",
                        "a first transmission comes, and then a repetition whose original the device never had."))
                .steps(bench -> {
                    bench.beginAsHost();
                    bench.step("Send a first transmission, and see it indicated as not repeated");
                    expectFlag(bench, false);
                    bench.step("Send a repetition, and see it indicated as repeated");
                    expectFlag(bench, true);
                });
    }

    private static void expectFlag(WireBench bench, boolean repeated) {
        LinkFrame frame = bench.harmless();
        Offer.of(bench, new Tp1Data(frame, repeated).encode()).expectAck();
        HostMessage indication = Indications.of(bench, frame).expectOne();
        var expected =
                new LData(MessageCode.L_DATA_IND, List.of(), new LData.Flags(!repeated, false, false, false), frame);
        bench.check(
                indication.located(bench.compare(Expected.frame(expected).only("repeat-flag"), indication.content())));
    }

    private static TestCase ownAddress() {
        return SERVICES.monitored("2.4.4", "A frame from its own address is reported")
                .purpose(
                        method(
                                "The link layer tells its user when a frame has the device's own address as its source.",
                                "a broadcast comes from an address that differs from the device's, and then from that very one. The device's flag for a duplicated address is read after each."))
                .appliesIf(LinkDeclaration.REPORTS_OWN_ADDRESS)
                .needs(Equipment.SOURCE_OVERRIDE)
                .parameters(Strangers.ADDRESS)
                .errata(SERVICE_INFORMATION)
                .steps(bench -> {
                    bench.begin();
                    bench.prepare("Clear the flag for a duplicated address");
                    int former = deviceControl(bench, read()).value();
                    bench.restoreAfterwards("Put the flag back", () -> deviceControl(bench, write(former)));
                    bench.check(deviceControl(bench, write(former & ~ADDRESS_DUPLICATED))
                            .flagCheck(false));

                    bench.step("Send from another address, and find the flag clear");
                    bench.check(afterBroadcastFrom(bench, bench.parameter(Strangers.ADDRESS))
                            .flagCheck(false));
                    bench.step("Send from the device's address, and find the flag set");
                    bench.check(afterBroadcastFrom(bench, bench.deviceAddress()).flagCheck(true));
                });
    }

    private record DeviceControl(Received<?> received, int value) {
        Check flagCheck(boolean expected) {
            boolean set = (value & ADDRESS_DUPLICATED) != 0;
            return received.check(
                    "Flag for a duplicated address",
                    expected ? "set" : "clear",
                    set ? "set" : "clear",
                    set == expected);
        }
    }

    private static DeviceControl afterBroadcastFrom(MonitorBench bench, IndividualAddress source) {
        bench.send(AddressingCases.harmlessTo(bench, GroupAddress.BROADCAST).withSource(source));
        bench.settle();
        return deviceControl(bench, read());
    }

    private static DeviceControl deviceControl(MonitorBench bench, Apdu request) {
        bench.send(bench.toDevice(Priority.LOW, new Tpdu.Unnumbered(request)));
        Optional<DeviceControl> answer = bench.settle().stream()
                .flatMap(seen -> valueIn(seen).map(value -> new DeviceControl(seen.received(), value)).stream())
                .findFirst();
        if (answer.isEmpty()) {
            bench.presuppose(bench.missing("PID_DEVICE_CONTROL", "its value"), "The flag cannot be read.");
        }
        return answer.orElseThrow();
    }

    private static Optional<Integer> valueIn(WireLog.Seen seen) {
        int place = DEVICE_CONTROL.length();
        return seen.ifIs(Tp1Data.class)
                .flatMap(data -> data.frame().tpdu().payload())
                .filter(apdu -> apdu.is(ApplicationService.PROPERTY_VALUE_RESPONSE))
                .map(Apdu::data)
                .filter(data ->
                        data.length() == place + 1 && data.slice(0, place).equals(DEVICE_CONTROL))
                .map(data -> data.u8(place));
    }

    private static Apdu read() {
        return Apdu.of(ApplicationService.PROPERTY_VALUE_READ, DEVICE_CONTROL);
    }

    private static Apdu write(int value) {
        return Apdu.of(ApplicationService.PROPERTY_VALUE_WRITE, DEVICE_CONTROL.plus(Octets.of(value)));
    }

    private static Octets first(LinkFrame frame) {
        return LinkBench.characters(frame);
    }

    private static Octets again(LinkFrame frame) {
        return new Tp1Data(frame, true).encode();
    }
}
