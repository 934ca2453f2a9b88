package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Recent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** On TP1, an acknowledgement follows each data frame. Only a bus monitor shows it, and only one that is not filtered. */
final class BusAckRule implements Rule {
    private static final int MAX_SUSPECTS = 1000;

    private record Suspect(Mark frame, Mark next) {}

    private static final class Monitor {
        /** Frames without an acknowledgement, until the monitor has shown that it reports any. */
        private final List<Suspect> suspects = new ArrayList<>();

        private boolean showsAcks;
        private @Nullable BusFrame last;
    }

    private final Findings findings;
    private final Recent<MonitorKey, Monitor> monitors = new Recent<>(MonitorKey.MAX_FOLLOWED);

    BusAckRule(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void see(Observed telegram) {
        BusFrame frame = telegram.busFrame();
        if (frame == null) {
            return;
        }
        Monitor monitor = monitors.getOrMake(MonitorKey.of(telegram), Monitor::new);
        BusFrame last = monitor.last;
        if (last != null && frame.isCopyOf(last)) {
            return;
        }
        monitor.last = frame;
        monitor.showsAcks |= frame.isAcknowledgement();
        if (last != null
                && last.isData()
                && frame.isData()
                && frame.directlyFollows(last)
                && monitor.suspects.size() < MAX_SUSPECTS) {
            monitor.suspects.add(new Suspect(last.mark(), frame.mark()));
        }
        if (monitor.showsAcks) {
            monitor.suspects.forEach(this::report);
            monitor.suspects.clear();
        }
    }

    private void report(Suspect suspect) {
        findings.add(
                Finding.Kind.MISSING_ACK,
                suspect.frame,
                () -> new Findings.Text(
                        "No device acknowledges the frame: the next on the line is the data frame of telegram "
                                + suspect.next.number() + ".",
                        "KNX 3/2/2, 2.2.7 and 2.4.1",
                        suspect.next,
                        null));
    }
}
