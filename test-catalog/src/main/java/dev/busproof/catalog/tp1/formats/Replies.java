package dev.busproof.catalog.tp1.formats;

import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.bench.WireLog;
import java.util.List;
import java.util.function.Consumer;

/**
 * The two frames with which any device answers a read of its descriptor over a transport connection.
 *
 * @param acknowledgement T_ACK, with length 0
 * @param response with length 3
 */
record Replies(Sample acknowledgement, Sample response) {
    static final Octets T_ACK = Tpdu.ack(0).encode();
    static final Octets RESPONSE_START = Octets.of(0x43, 0x40);

    private static final int T_ACK_SIZE = 8;

    static Replies of(MonitorBench bench) {
        bench.prepare("Read the device's descriptor over a transport connection");
        List<WireLog.Seen> frames = askFrom(bench, bench.testerAddress());
        return new Replies(
                Sample.holding(bench, "T_ACK", transportAcknowledgements(frames), T_ACK),
                Sample.holding(bench, "Response", frames, RESPONSE_START));
    }

    /** Gives the frames on the line that do not have the tester's own source. */
    static List<WireLog.Seen> askFrom(MonitorBench bench, IndividualAddress client) {
        Consumer<Tpdu> send =
                tpdu -> bench.send(bench.toDevice(Priority.SYSTEM, tpdu).withSource(client));
        send.accept(Tpdu.connect());
        send.accept(new Tpdu.Numbered(0, Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ)));
        List<WireLog.Seen> frames = bench.settle();
        send.accept(Tpdu.disconnect());
        bench.settle();
        return frames;
    }

    /** Told by their last octet before the check octet. */
    static List<WireLog.Seen> transportAcknowledgements(List<WireLog.Seen> frames) {
        return frames.stream()
                .filter(seen -> seen.characters().length() <= T_ACK_SIZE + 1)
                .filter(seen -> seen.characters().u8(seen.characters().length() - 2) == T_ACK.u8(0))
                .toList();
    }

    /** The device's response to a read of its group. */
    static Sample toGroup(MonitorBench bench) {
        bench.prepare("Read the device's group");
        bench.send(bench.groupRead());
        Octets group = new OctetWriter()
                .u16(bench.declared(LinkDeclaration.GROUP).raw())
                .toOctets();
        return Sample.holding(
                bench,
                "Group response",
                bench.settle(),
                bench.deviceAddress().octets().plus(group));
    }

    List<Sample> both() {
        return List.of(acknowledgement, response);
    }
}
