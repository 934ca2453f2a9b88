package dev.busproof.orchestrator.runs;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "busproof.lease")
public interface LeaseSettings {
    /** How long a run stays with an agent that does not report it. */
    @WithDefault("60s")
    Duration duration();

    /** After how long a command that shows no effect is sent again. */
    default Duration repeatAfter() {
        return duration().dividedBy(6);
    }
}
