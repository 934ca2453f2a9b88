package dev.busproof.engine.sequence;

import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.HostPort;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** What the steps of a sequence act on. Each {@link SequenceRig} has its own. */
public abstract class SequenceBench extends Bench {
    /** The name of the link to a USB device. */
    public static final String USB = "usb";

    public static final Parameter<Duration> FRAME_TIMEOUT = Parameter.named(
                    "frame-timeout",
                    "Time for a frame",
                    "How long to wait for a frame on a TP1 line, where the text names no time.")
            .duration("3s", "200ms", "60s");
    public static final Parameter<Duration> QUIET_WINDOW = Parameter.named(
                    "quiet-window",
                    "Listening time on a line",
                    "How long to listen for a frame that must not appear, where the text names no time.")
            .duration("1s", "100ms", "60s");

    protected SequenceBench(CaseContext context) {
        super(context);
    }

    /** Opens it on first use. */
    public abstract BusLine line(String name);

    public HostPort usb() {
        throw new IllegalStateException("This rig has no USB link.");
    }

    /** Forgets what has come on all lines so far. It stays in the trace. */
    public abstract void skipHeard();

    /** The sign by which the device has been shown alive. */
    public abstract SignOfLife signOfLife();

    /**
     * Gives the device these settings, on top of those given before, and owes the clean-up.
     *
     * @return why the device cannot have them, if it cannot; the steps that depend on them then stay open
     */
    public Optional<String> configure(Map<String, String> settings) {
        return Optional.empty();
    }

    /** Hears of each frame that a step is about to send, since that may change the device. */
    public void beforeSending(LinkFrame frame) {}
}
