package dev.busproof.orchestrator.ingest;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Says up to which moment a lab's leases can be judged. An agent's silence means something only if everything that
 * reached Kafka by then has been stored, and if Kafka was there to be reached for a whole lease before.
 */
final class LeaseClock {
    private final Duration lease;
    private final Map<String, Mark> marks = new HashMap<>();
    private Instant lastAnswer = Instant.MIN;
    private Instant answeringSince = Instant.MIN;

    /** Where a lab's topic ended at a moment. */
    private record Mark(Instant at, long endOffset) {}

    LeaseClock(Duration lease) {
        this.lease = lease;
    }

    /** Kafka was asked at this moment where the labs' topics end, and answered. */
    void answered(Instant at, Map<String, Long> endOffsets) {
        if (lastAnswer.plus(lease.dividedBy(3)).isBefore(at)) {
            answeringSince = at;
            marks.clear();
        }
        lastAnswer = at;
        marks.keySet().retainAll(endOffsets.keySet());
        // A mark stays until it is reached, or a busy topic's end would for ever run ahead of the reader.
        endOffsets.forEach((lab, end) -> marks.putIfAbsent(lab, new Mark(at, end)));
    }

    /** @param position the offset of the lab's first message that is not yet stored */
    Optional<Instant> reached(String lab, long position) {
        Mark mark = marks.get(lab);
        if (mark == null || position < mark.endOffset()) {
            return Optional.empty();
        }
        marks.remove(lab);
        return Optional.of(mark.at()).filter(at -> at.isAfter(answeringSince.plus(lease)));
    }
}
