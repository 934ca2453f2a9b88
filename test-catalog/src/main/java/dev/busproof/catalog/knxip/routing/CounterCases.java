package dev.busproof.catalog.knxip.routing;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.Backbone;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Line;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.TestFrames;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.function.IntSupplier;

/** Supplement H, 6.1.5 and 6.1.6. */
final class CounterCases {
    private static final int ROUTED = 5;
    private static final int SPENT = 3;

    private static final Erratum OTHER_TRAFFIC = new Erratum(
            "knxip-counter-traffic",
            "The counter must read exactly 0 and then 5, which holds only while nothing else is routed.",
            "A higher value leaves the case open if other frames were seen that explain it, and fails otherwise. So a device that also counts its management datagrams fails.");
    private static final Erratum WRONG_PROPERTY = new Erratum(
            "knxip-counter-property",
            "The frames read property 0x4B, which counts towards KNX.",
            "PID_MSG_TRANSMIT_TO_IP is 0x4A.");

    private CounterCases() {}

    static TestCase toLine() {
        return clause("6.1.5", "Counter of frames sent to the line", KnxIpDeclaration.COUNTER_TO_KNX)
                .steps(bench -> {
                    Backbone backbone = prepareRestart(bench);
                    expectCount(bench, Property.MSG_TRANSMIT_TO_KNX, 0, backbone::foreignFrames);
                    Line line = bench.line();
                    LinkFrame frame = TestFrames.groupWrite(bench);

                    bench.step("Send five frames to the group, and see each on the line");
                    for (int sent = 0; sent < ROUTED; sent++) {
                        backbone.send(frame);
                        backbone.expectOnLine(frame);
                    }

                    bench.step("Send three with hop count 0, and see none on the line");
                    line.heedOnly(frame);
                    for (int sent = 0; sent < SPENT; sent++) {
                        backbone.send(frame.withHopCount(0));
                    }
                    bench.expectSilence(List.of(line.port()), bench.parameter(Timing.SILENCE_WINDOW));

                    expectCount(bench, Property.MSG_TRANSMIT_TO_KNX, ROUTED, backbone::foreignFrames);
                });
    }

    static TestCase toBackbone() {
        return clause("6.1.6", "Counter of frames sent to IP", KnxIpDeclaration.COUNTER_TO_IP)
                .errata(WRONG_PROPERTY)
                .steps(bench -> {
                    Backbone backbone = prepareRestart(bench);
                    expectCount(bench, Property.MSG_TRANSMIT_TO_IP, 0, backbone::routedByDevice);
                    Line line = bench.line();
                    LinkFrame frame = line.own(TestFrames.groupWrite(bench));

                    bench.step("Send five frames on the line, and see each in the group");
                    for (int sent = 0; sent < ROUTED; sent++) {
                        backbone.expectRouted(line.send(frame), line::send);
                    }

                    bench.step("Send three with hop count 0, and see none in the group");
                    for (int sent = 0; sent < SPENT; sent++) {
                        line.send(frame.withHopCount(0));
                    }
                    backbone.expectNoneRouted(frame, bench.parameter(Timing.SILENCE_WINDOW));

                    expectCount(bench, Property.MSG_TRANSMIT_TO_IP, ROUTED, () -> backbone.routedByDevice() - ROUTED);
                });
    }

    /** Frames through a tunnel of the device itself would be counted, or not, for other reasons. */
    private static Clause<IpBench> clause(String number, String title, Parameter<Boolean> counter) {
        return RoutingCases.clause(number, title)
                .purpose(
                        "The counter is 0 after a restart. It counts five routed frames, and not three whose hop count is used up.")
                .appliesIf(counter)
                .needs(Equipment.SEPARATE_BUS)
                .parameters(Timing.RESTART_PAUSE, Timing.SILENCE_WINDOW)
                .errata(OTHER_TRAFFIC, SharedErrata.DATA_ENDPOINTS);
    }

    /** Joins the group first, so that all the device can have counted has been heard. It is looked for on the line first too, because its answers might count. */
    static Backbone prepareRestart(IpBench bench) {
        ProgrammingMode.restoreAfterwards(bench, bench.prepareDeviceInfo());
        Backbone backbone = Backbone.prepare(bench);
        bench.prepareLine();
        ManagementConnection connection = bench.prepareManagement();
        bench.prepare("Restart the device");
        connection.restartOrGiveUp();
        return backbone;
    }

    private static void expectCount(IpBench bench, Property counter, int expected, IntSupplier otherFrames) {
        ManagementConnection connection = bench.prepareManagement();
        bench.step("Read " + counter + ", and receive " + expected);
        Received<KnxIpFrame> answer = connection.read(counter, 1, 4);
        Octets data = ManagementConnection.messageIn(answer).data();
        long surplus = ((long) data.u16(0) << 16 | data.u16(2)) - expected;
        Check exact = answer.fieldCheck(
                "cemi.data", new OctetWriter().u32(expected).toOctets().toString(), surplus == 0);
        if (surplus > 0 && surplus <= otherFrames.getAsInt()) {
            bench.presuppose(exact, "Other traffic was routed meanwhile. The case needs a quiet line and network.");
        }
        bench.check(exact);
        bench.prepare("Close the management connection");
        connection.close();
    }
}
