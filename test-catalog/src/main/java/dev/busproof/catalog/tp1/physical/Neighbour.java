package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Frame;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.Optional;
import java.util.stream.IntStream;

/** A second device on the segment, by which a case sees what the device under test does to others. */
final class Neighbour {
    static final Parameter<GroupAddress> GROUP = Parameter.named(
                    "neighbour-group",
                    "Group of the neighbouring device",
                    "One bit that can be read and written, and that the neighbour forgets when it is reset.")
            .groupAddress("1/1/20");

    private static final int READS = 5;

    private final MonitorBench bench;

    private Neighbour(MonitorBench bench) {
        this.bench = bench;
    }

    static Neighbour connect(MonitorBench bench) {
        bench.prepare("Connect a second device, and see that the traffic with it is undisturbed");
        bench.restoreAfterwards(
                "Remove the second device",
                () -> bench.instruct(Handling.REMOVE_NEIGHBOUR, "Take the second device off the segment."));
        bench.instruct(
                Handling.CONNECT_NEIGHBOUR,
                "Connect a bus powered device that has one bit in the group " + bench.parameter(GROUP)
                        + ", which can be read and written, and which it forgets when it is reset.");
        var neighbour = new Neighbour(bench);
        neighbour.forgetTraffic();
        neighbour.checkTraffic();
        return neighbour;
    }

    void forgetTraffic() {
        bench.peers().wire().clear();
    }

    /** Checks that it answers each request, and that the line has carried nothing damaged since it was last looked at. */
    void checkTraffic() {
        checkNothingDamaged();
        long answered =
                IntStream.range(0, READS).filter(each -> read().isPresent()).count();
        bench.check(new Check(
                "Answers of the second device",
                Integer.toString(READS),
                Long.toString(answered),
                answered == READS,
                bench.lastSentNumber(),
                null));
        checkNothingDamaged();
    }

    /** Ends the case as inconclusive if it does not answer. */
    int value() {
        Optional<Integer> value = read();
        if (value.isEmpty()) {
            bench.presuppose(bench.missing("Answer of the second device", "its value"), "The segment does not work.");
        }
        return value.orElseThrow();
    }

    /** Gives a check that holds if it still has this value. */
    Check holds(int expected) {
        int value = value();
        return new Check(
                "Value of the second device",
                Integer.toString(expected),
                Integer.toString(value),
                value == expected,
                bench.lastSentNumber(),
                null);
    }

    void write(int value) {
        send(Apdu.of(ApplicationService.GROUP_VALUE_WRITE, value, Octets.EMPTY));
        bench.pause(bench.responseTime());
        bench.presuppose(holds(value), "The second device does not take a value.");
    }

    private Optional<Integer> read() {
        send(Apdu.of(ApplicationService.GROUP_VALUE_READ));
        return bench.peers()
                .wire()
                .take(seen -> valueIn(seen).isPresent(), bench.responseTime())
                .flatMap(this::valueIn);
    }

    private Optional<Integer> valueIn(WireLog.Seen seen) {
        return GroupRead.responseIn(seen, bench.parameter(GROUP)).map(Apdu::smallValue);
    }

    private void send(Apdu request) {
        bench.send(LinkFrame.of(
                Priority.LOW, bench.testerAddress(), bench.parameter(GROUP), new Tpdu.Unnumbered(request)));
    }

    private void checkNothingDamaged() {
        bench.check(bench.peers().wire().all().stream()
                .filter(seen -> seen.ifIs(Tp1Frame.class).isEmpty())
                .findFirst()
                .map(seen -> seen.received()
                        .check("Damaged characters", "none", seen.characters().toString(), false))
                .orElseGet(() -> new Check("Damaged characters", "none", "none", true, null, null)));
        forgetTraffic();
    }
}
