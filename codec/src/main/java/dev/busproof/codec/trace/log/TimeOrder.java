package dev.busproof.codec.trace.log;

import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Stamp;
import java.util.ArrayList;
import java.util.List;

/** Delivers rows oldest first. Monitors export in the order in which their list is sorted, which can be the reverse. */
final class TimeOrder {
    /** How many rows show which way a file runs. */
    private static final int SAMPLE = 1000;

    private final Intake intake;
    private final List<Row> sample = new ArrayList<>();
    private final RowStack reversed = new RowStack();
    private boolean decided;
    private boolean newestFirst;
    private long count;

    TimeOrder(Intake intake) {
        this.intake = intake;
    }

    long count() {
        return count;
    }

    void add(Row row) {
        intake.limits().checkCount(++count);
        if (decided) {
            pass(row);
            return;
        }
        sample.add(row);
        if (sample.size() == SAMPLE) {
            decide();
        }
    }

    void end() {
        if (!decided) {
            decide();
        }
        reversed.drain(this::deliver);
    }

    private void decide() {
        int forwards = 0;
        int backwards = 0;
        for (int i = 1; i < sample.size(); i++) {
            Stamp before = sample.get(i - 1).seen().stamp();
            Stamp after = sample.get(i).seen().stamp();
            if (before != null && after != null) {
                forwards += after.nanos() > before.nanos() ? 1 : 0;
                backwards += after.nanos() < before.nanos() ? 1 : 0;
            }
        }
        decided = true;
        newestFirst = backwards > forwards;
        if (newestFirst) {
            intake.note("The rows stand newest first. The telegrams are numbered and judged from the oldest on.");
        }
        sample.forEach(this::pass);
    }

    private void pass(Row row) {
        if (newestFirst) {
            reversed.push(row);
        } else {
            deliver(row);
        }
    }

    private void deliver(Row row) {
        intake.telegram(row.seen(), row.layer(), null, row.octets(), false);
    }
}
