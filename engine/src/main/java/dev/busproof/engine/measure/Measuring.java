package dev.busproof.engine.measure;

import dev.busproof.engine.wave.Capture;
import java.util.List;

/** What a {@code measure} case read, what it said to the instruments to get it, and the waveforms that it read it from. */
public record Measuring(Judgement judgement, List<Exchange> dialogue, List<Capture> captures) {
    public Measuring(Judgement judgement, List<Exchange> dialogue) {
        this(judgement, dialogue, List.of());
    }
}
