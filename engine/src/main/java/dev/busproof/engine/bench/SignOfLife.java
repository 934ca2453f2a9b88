package dev.busproof.engine.bench;

import dev.busproof.engine.result.Check;
import java.time.Duration;

/** A harmless request by which a device shows that it listens. */
public interface SignOfLife {
    /** Asks until an answer comes or the patience is used up, and says which it was. */
    Check ask(Duration patience);
}
