package dev.busproof.engine.rig;

import dev.busproof.engine.measure.Exchange;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.measure.Uncertainty;
import dev.busproof.engine.wave.Capture;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** An oscilloscope with a deep memory. It records while a case acts, and the case then fetches the stretch that matters. */
public interface Oscilloscope {
    /** @param interval between samples, in seconds */
    record Sweep(Instant from, Instant to, double interval, List<Probe> probes) {}

    /**
     * @param capture has a channel for each probe in their order, and its time 0 at the start of the sweep
     * @param source names the instrument, for the record
     */
    record Recording(Capture capture, Uncertainty vertical, String source) {}

    /** Forgets what it has recorded, and begins anew. */
    void start(Consumer<Exchange> log);

    /** The sweep must lie between the last start and now. */
    Recording fetch(Sweep sweep, Consumer<Exchange> log);
}
