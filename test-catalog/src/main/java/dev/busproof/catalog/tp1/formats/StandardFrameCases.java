package dev.busproof.catalog.tp1.formats;

import static dev.busproof.catalog.tp1.link.LinkSection.FORMATS;
import static dev.busproof.catalog.tp1.link.LinkSection.method;

import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The standard frame (KNX 3/2/2, 2.2.1 and 2.2.4). The device's own replies serve, so no host link is needed. */
final class StandardFrameCases {
    static final int SOURCE = 1;
    static final int DESTINATION = 3;
    static final int ROUTING = 5;
    static final int TPDU = 6;
    static final int GROUP_FLAG = 0x80;
    static final int LENGTH = 0x0F;
    /** The characters of a frame with length 0. */
    static final int SHORTEST = 8;

    private static final String STIMULUS =
            "a read of the descriptor makes the device send frames of known content, and a monitor shows their characters.";
    private static final String GROUP_STIMULUS =
            "reads of the descriptor and of a group make the device send, and a monitor shows the characters.";

    private StandardFrameCases() {}

    static List<TestCase> all() {
        return List.of(order(), layout(), source(), addressType(), length(), checkOctet());
    }

    private static TestCase order() {
        return FORMATS.monitored("2.2.1-order", "Octet 0 and the lowest bit go first")
                .purpose(
                        method(
                                "The octets of a frame are sent in rising order, and so are the bits of each.",
                                "a monitor, which reads the lowest bit first, must find the known octets of two replies in their order."))
                .steps(bench -> {
                    bench.begin();
                    Replies replies = Replies.of(bench);
                    bench.step("Find the octets of both addresses, and then those of the data, in their order");
                    for (Sample sample : replies.both()) {
                        sample.expect(
                                "addresses",
                                SOURCE,
                                bench.deviceAddress()
                                        .octets()
                                        .plus(bench.testerAddress().octets()));
                    }
                    replies.acknowledgement().expect("data", TPDU, Replies.T_ACK);
                    replies.response().expect("data", TPDU, Replies.RESPONSE_START);
                });
    }

    private static TestCase layout() {
        return FORMATS.monitored("2.2.4.1", "Layout of a standard frame")
                .purpose(method("Each field of a standard frame has its place.", STIMULUS))
                .errata(FormatErrata.FIGURES)
                .steps(bench -> {
                    bench.begin();
                    Replies replies = Replies.of(bench);
                    bench.step("Compare T_ACK field by field");
                    expectLayout(bench, replies.acknowledgement(), 0, Replies.T_ACK);
                    bench.step("Compare the response field by field");
                    expectLayout(bench, replies.response(), 3, Replies.RESPONSE_START);
                });
    }

    private static void expectLayout(MonitorBench bench, Sample sample, int length, Octets data) {
        sample.expectKept(Tp1Rule.CONTROL_FIELD);
        sample.expect("source", SOURCE, bench.deviceAddress());
        sample.expect("destination", DESTINATION, bench.testerAddress());
        sample.expectBits("address type", ROUTING, GROUP_FLAG, 0);
        sample.expectBits("length", ROUTING, LENGTH, length);
        sample.expect("data", TPDU, data);
        sample.expectSize(SHORTEST + length);
        sample.expectKept(Tp1Rule.CHECK_OCTET);
    }

    private static TestCase source() {
        return FORMATS.monitored("2.2.4.3", "The source is the sender's own address")
                .purpose(method("Octets 1 and 2 are the individual address of the sender, high octet first.", STIMULUS))
                .steps(bench -> {
                    bench.begin();
                    Replies replies = Replies.of(bench);
                    bench.step("Compare the source of each frame with the address that was read from");
                    replies.both().forEach(sample -> sample.expect("source", SOURCE, bench.deviceAddress()));
                });
    }

    private static TestCase addressType() {
        return FORMATS.monitored("2.2.4.4", "The address type fits the destination")
                .purpose(method(
                        "The flag in octet 5 is 0 for an individual destination, and 1 for a group.", GROUP_STIMULUS))
                .steps(bench -> {
                    bench.begin();
                    Sample individual = Replies.of(bench).response();
                    bench.step("See the tester's address with the type 0");
                    individual.expect("destination", DESTINATION, bench.testerAddress());
                    individual.expectBits("address type", ROUTING, GROUP_FLAG, 0);

                    Sample group = Replies.toGroup(bench);
                    bench.step("See the group with the type 1");
                    group.expect("destination", DESTINATION, bench.declared(LinkDeclaration.GROUP));
                    group.expectBits("address type", ROUTING, GROUP_FLAG, 1);
                });
    }

    private static TestCase length() {
        return FORMATS.monitored("2.2.4.5", "The length field fits the data")
                .purpose(
                        method(
                                "The length counts the characters from octet 7 on, without the check octet.",
                                "a read of the descriptor makes the device send frames of length 0 and 3. 2.2.5.1-short goes up to 15."))
                .errata(FormatErrata.STANDARD_LENGTH)
                .steps(bench -> {
                    bench.begin();
                    Replies replies = Replies.of(bench);
                    bench.step("Compare the length field of each frame with the count of its characters");
                    replies.both().forEach(sample -> sample.expectKept(Tp1Rule.STANDARD_LENGTH));
                    replies.acknowledgement().expectBits("length", ROUTING, LENGTH, 0);
                });
    }

    private static TestCase checkOctet() {
        return FORMATS.monitored("2.2.4.6", "The check octet gives odd parity")
                .purpose(method("The last octet is the inverted XOR of all before it.", STIMULUS))
                .steps(bench -> {
                    bench.begin();
                    Replies replies = Replies.of(bench);
                    bench.step("Work out the check octet of each frame");
                    replies.both().forEach(sample -> sample.expectKept(Tp1Rule.CHECK_OCTET));
                });
    }
}
