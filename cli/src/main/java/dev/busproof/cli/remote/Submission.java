package dev.busproof.cli.remote;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.Selection;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code submit} that say where and when a run goes, and the request that they make. */
final class Submission {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Request(
            @Nullable String rig,
            @Nullable UUID device,
            @Nullable String suite,
            List<String> cases,
            Map<String, String> parameters,
            Map<String, String> declaration,
            @Nullable Long seed,
            @Nullable String priority,
            @Nullable String notBefore) {}

    record Repeat(
            String cases,
            @Nullable String priority,
            @Nullable String notBefore) {}

    @Option(
            names = "--rig",
            paramLabel = "NAME",
            description = "The rig, as NAME or, where two labs use the name, as LAB/NAME.")
    private @Nullable String rig;

    @Option(
            names = "--device",
            paramLabel = "SERIAL",
            description = "A device of the register, by serial number or id. Without --rig, the run takes any rig"
                    + " that holds the device and has the equipment.")
    private @Nullable String device;

    @Option(names = "--repeat", paramLabel = "RUN", description = "Repeat the run with this id.")
    private @Nullable UUID repeated;

    @Option(names = "--failed", description = "With --repeat: only the cases that failed.")
    private boolean failed;

    @Option(names = "--priority", paramLabel = "P", description = "low, normal or, for managers, high.")
    private @Nullable String priority;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "The earliest start: 22:00 or 2031-03-30T09:00 in this machine's zone, or with an offset.")
    private @Nullable String at;

    RemoteRun send(Server server, Selection selection) throws ServerAwayException, InterruptedException {
        check(selection);
        String notBefore = at == null
                ? null
                : StartTime.parse(at, ZonedDateTime.now(ZoneId.systemDefault())).toString();
        if (repeated != null) {
            var repeat = new Repeat(failed ? "failed" : "all", priority, notBefore);
            return server.post("/runs/" + repeated + "/repeat", repeat, RemoteRun.class);
        }
        var request = new Request(
                rig,
                device == null ? null : RemoteDevices.find(server, device),
                selection.suite(),
                selection.cases(),
                selection.parameters(),
                selection.declaration(),
                selection.seed(),
                priority,
                notBefore);
        return server.post("/runs", request, RemoteRun.class);
    }

    private void check(Selection selection) {
        boolean placed = rig != null || device != null;
        if (repeated == null && !placed) {
            throw CommandFailure.wrongUse("Give --rig, --device or --repeat.");
        }
        if (repeated == null && failed) {
            throw CommandFailure.wrongUse("--failed needs --repeat.");
        }
        if (repeated != null && (placed || selection.isGiven())) {
            throw CommandFailure.wrongUse("--repeat takes the rig, the device, the cases and the values from the run.");
        }
        if (priority != null && !List.of("low", "normal", "high").contains(priority)) {
            throw CommandFailure.wrongUse("--priority takes low, normal or high, not '" + priority + "'.");
        }
    }
}
