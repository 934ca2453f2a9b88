package dev.busproof.orchestrator.retention;

import io.smallrye.config.ConfigMapping;
import java.util.OptionalInt;

@ConfigMapping(prefix = "busproof.retention")
public interface RetentionSettings {

    /** For how many days after its end a run keeps its trace. Unset, every trace is kept. */
    OptionalInt days();
}
