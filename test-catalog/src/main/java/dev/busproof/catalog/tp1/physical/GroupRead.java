package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Shows that the application of a device runs, which an acknowledgement alone does not. */
final class GroupRead {
    private GroupRead() {}

    static boolean isAnswered(MonitorBench bench) {
        GroupAddress group = bench.declared(LinkDeclaration.GROUP);
        bench.peers().wire().clear();
        bench.send(bench.groupRead());
        return bench.settle().stream().anyMatch(seen -> responseIn(seen, group).isPresent());
    }

    /** Checks that it answers within the time that a restart may take. */
    static void checkRunning(MonitorBench bench) {
        Duration patience = bench.parameter(Timing.RESTART_TIMEOUT);
        Instant deadline = bench.now().plus(patience);
        boolean answered = isAnswered(bench);
        while (!answered && bench.now().isBefore(deadline)) {
            answered = isAnswered(bench);
        }
        bench.check(new Check(
                "Answer of the application",
                "one within " + Durations.format(patience),
                answered ? "one" : "nothing",
                answered,
                bench.lastSentNumber(),
                null));
    }

    static Optional<Apdu> responseIn(WireLog.Seen seen, GroupAddress group) {
        return seen.ifIs(Tp1Data.class)
                .map(Tp1Data::frame)
                .filter(frame -> frame.destination().equals(group))
                .flatMap(frame ->
                        frame.tpdu() instanceof Tpdu.Unnumbered data ? Optional.of(data.apdu()) : Optional.empty())
                .filter(apdu -> apdu.is(ApplicationService.GROUP_VALUE_RESPONSE));
    }
}
