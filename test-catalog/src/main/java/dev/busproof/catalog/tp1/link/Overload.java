package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** Read requests in so quick a row that the device gets no turn to respond, until its buffers are full. */
public final class Overload {
    private static final List<Integer> ROWS = List.of(6, 20, 60);
    private static final Duration ROW_TIMEOUT = Duration.ofSeconds(10);
    /** From the end of a frame until its acknowledgement is over, and the monitor can have shown it. */
    private static final Duration ANSWER_TIME = Duration.ofMillis(20);

    private Overload() {}

    /**
     * Sends ever longer rows until the last frame of one gets an answer other than ACK, and returns at once. What the
     * line carried is left for {@link WireBench#settle}. If that never happens, the case is inconclusive.
     *
     * @return how many frames that row had
     */
    public static int untilRefused(WireBench bench) {
        for (int length : ROWS) {
            if (isRefused(bench, length)) {
                return length;
            }
            bench.settle();
        }
        bench.presuppose(
                bench.missing("BUSY", "it after " + ROWS.get(ROWS.size() - 1) + " read requests in a row"),
                "The device's buffers could not be filled.");
        throw new IllegalStateException("A presupposition that does not hold ends the case.");
    }

    /** Each frame of a row. */
    public static Octets request(WireBench bench) {
        return LinkBench.characters(bench.groupRead());
    }

    private static boolean isRefused(WireBench bench, int length) {
        int before = bench.wire().all().size();
        Collections.nCopies(length, request(bench)).forEach(bench.wire()::inject);
        Supplier<Exchange> row = () ->
                new Exchange(bench, bench.wire().all().stream().skip(before).toList());
        if (!bench.await(() -> row.get().testerFrames().size() >= length, ROW_TIMEOUT)) {
            throw new RigFailure("The injector did not send " + length + " frames in a row.");
        }
        Seen last = row.get().testerFrames().get(length - 1);
        bench.await(() -> row.get().after(last).isPresent(), ANSWER_TIME);
        return row.get()
                .answerTo(last)
                .filter(answer -> !answer.is(Attempts.ACK))
                .isPresent();
    }
}
