package dev.busproof.catalog.tp1.coupling;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.bench.WirePort;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.sequence.SequenceBench;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Polls on the two lines of a bridge or router, which must leave them alone. */
final class CouplingPolls {
    private static final int SLOTS = 3;
    private static final int FILL = 0xFE;
    private static final Duration POLL_TIMEOUT = Duration.ofSeconds(3);

    private final Bench bench;
    private final SignOfLife life;
    private final WirePort main;
    private final WirePort sub;

    CouplingPolls(Bench bench, SignOfLife life) {
        this.bench = bench;
        this.life = life;
        this.main = bench.openWire(OpenRig.MAIN_LINE);
        this.sub = bench.openWire(OpenRig.SUB_LINE);
    }

    /** On each line in turn. */
    void expectIgnored(int group) {
        bench.step("Poll " + Hex.u16(group) + " on main, and see no answer there and nothing of it on sub");
        checkUnanswered(pollAlone(main, sub, group));
        bench.step("Poll " + Hex.u16(group) + " on sub, and see no answer there and nothing of it on main");
        checkUnanswered(pollAlone(sub, main, group));
    }

    /** On each line in turn. */
    void expectConfined(int group) {
        bench.step("Poll " + Hex.u16(group) + " on main, and see nothing of it on sub");
        pollAlone(main, sub, group);
        bench.step("Poll " + Hex.u16(group) + " on sub, and see nothing of it on main");
        pollAlone(sub, main, group);
    }

    /** Checks that the far line shows nothing of the poll, and gives the near line from the poll on. */
    private List<Seen> pollAlone(WirePort near, WirePort far, int group) {
        Octets request = new Tp1Poll(near.address(), group, SLOTS, Octets.EMPTY).encode();
        near.take();
        int before = far.all().size();
        near.poll(request);
        if (!near.await(line -> line.stream().anyMatch(seen -> begins(seen, request)), POLL_TIMEOUT)) {
            throw new RigFailure("The poll master did not put " + request + " on the line.");
        }
        Duration window = bench.parameter(SequenceBench.QUIET_WINDOW);
        bench.pause(window);
        List<Seen> cycle =
                near.take().stream().dropWhile(seen -> !begins(seen, request)).toList();
        bench.checkAbsence(
                "Poll on the other line",
                "none for " + Durations.format(window),
                () -> far.all().stream()
                        .skip(before)
                        .filter(seen -> carries(seen, far.address(), group))
                        .findFirst()
                        .map(Seen::received),
                far::confirmWorking,
                life,
                bench.parameter(Timing.PRESENCE_TIMEOUT));
        return cycle;
    }

    private void checkUnanswered(List<Seen> cycle) {
        Seen poll = cycle.get(0);
        Octets fills = Octets.of(IntStream.generate(() -> FILL).limit(SLOTS).toArray());
        bench.check(poll.received()
                .check(
                        "Slots of the poll",
                        fills.toString(),
                        poll.octets().from(7).toString(),
                        poll.octets().from(7).equals(fills)));
        cycle.stream()
                .skip(1)
                .limit(1)
                .forEach(next -> bench.check(next.check(
                        "After the poll", "no acknowledgement", next.octets().length() > 1)));
    }

    private static boolean begins(Seen seen, Octets request) {
        return seen.octets().length() >= request.length()
                && seen.octets().slice(0, request.length()).equals(request);
    }

    /** As a poll, or made into a data frame, from any source but the tester on that line. */
    private static boolean carries(Seen seen, IndividualAddress tester, int group) {
        return Tp1Head.of(seen.octets())
                .filter(head ->
                        !head.source().equals(tester) && head.destination().raw() == group)
                .isPresent();
    }
}
