package dev.busproof.orchestrator.health;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "busproof.health")
public interface HealthSettings {
    /** How long a passed check holds. */
    @WithDefault("15m")
    Duration interval();

    /** After how long a sick rig is checked again. */
    @WithDefault("1m")
    Duration retry();
}
