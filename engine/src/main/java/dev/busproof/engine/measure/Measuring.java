package dev.busproof.engine.measure;

import java.util.List;

/** What a {@code measure} case read, and what it said to the instruments to get it. */
public record Measuring(Judgement judgement, List<Exchange> dialogue) {}
