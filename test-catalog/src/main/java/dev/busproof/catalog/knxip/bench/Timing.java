package dev.busproof.catalog.knxip.bench;

import dev.busproof.engine.settings.Parameter;
import java.time.Duration;

/** The times that Supplement H leaves open. They belong to the rig and the device more than to any one case. */
public final class Timing {
    public static final Parameter<Duration> ANSWER_TIMEOUT = Parameter.named(
                    "answer-timeout",
                    "Time for an answer",
                    "How long the device may take to answer. KNXnet/IP clients wait 10 s.")
            .duration("10s", "1s", "60s");

    public static final Parameter<Duration> SILENCE_WINDOW = Parameter.named(
                    "silence-window",
                    "Listening time",
                    "How long to listen for an answer that must not come, where the text names no time.")
            .duration("3s", "500ms", "60s");

    public static final Parameter<Duration> PRESENCE_TIMEOUT = Parameter.named(
                    "presence-timeout",
                    "Time for the first answer",
                    "How long to ask before a device counts as unreachable.")
            .duration("3s", "1s", "60s");

    public static final Parameter<Duration> RESTART_PAUSE = Parameter.named(
                    "restart-pause",
                    "Pause after a restart command",
                    "Long enough for the device to have gone down. It ends early if the device is seen to go down and come back.")
            .duration("5s", "0s", "60s");

    public static final Parameter<Duration> RESTART_TIMEOUT = Parameter.named(
                    "restart-timeout",
                    "Time for a restart",
                    "How long to wait for a device that restarts or has fallen silent.")
            .duration("60s", "1s", "180s");

    public static final Parameter<Duration> BUS_SETTLE_TIME = Parameter.named(
                    "bus-settle-time",
                    "Time to notice the bus",
                    "How long the device may take to notice that the line is gone or back.")
            .duration("10s", "0s", "60s");

    private Timing() {}
}
