package dev.busproof.cli.remote;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.busproof.cli.ExitCode;
import dev.busproof.cli.results.ResultLine;
import dev.busproof.engine.Ids;
import dev.busproof.engine.result.Verdict;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The part of the API's run that the command line needs. */
record RemoteRun(
        @JsonProperty(required = true) UUID id,
        long number,
        String rig,
        @JsonProperty(required = true) String state,
        @Nullable String reason,
        boolean simulated,
        @JsonProperty(required = true) List<Result> results,
        @Nullable Schedule schedule,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> remarks,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<Sequence> sequences) {

    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm z", Locale.UK);

    record Sequence(String name, int version) {}

    record Schedule(boolean anyRig, @Nullable String expectedStart) {}

    record Result(@JsonProperty("case") String caseId, String title, String verdict, String reason) {}

    String where() {
        return schedule != null && schedule.anyRig() && state.equals("queued") ? "any rig that holds the device" : rig;
    }

    /** In this machine's zone. */
    Optional<String> expectedStart() {
        return Optional.ofNullable(schedule)
                .map(Schedule::expectedStart)
                .map(time -> LOCAL.format(Instant.parse(time).atZone(ZoneId.systemDefault())));
    }

    boolean isOver() {
        return !state.equals("queued") && !state.equals("running");
    }

    List<ResultLine> lines() {
        return results.stream()
                .map(result -> new ResultLine(
                        result.caseId(), result.title(), Ids.parse(Verdict.class, result.verdict()), result.reason()))
                .toList();
    }

    /** A run that did not finish proves nothing as a whole, even if each of its results is a pass. */
    int exitCode() {
        int ofResults = ExitCode.of(lines());
        return ofResults == ExitCode.OK && !state.equals("finished") ? ExitCode.OPEN : ofResults;
    }
}
