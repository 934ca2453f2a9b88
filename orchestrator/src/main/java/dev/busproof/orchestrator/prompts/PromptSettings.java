package dev.busproof.orchestrator.prompts;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "busproof.prompts")
public interface PromptSettings {
    /** How long a prompt waits for its answer, unless the run names a time. */
    @WithDefault("10m")
    Duration timeout();
}
