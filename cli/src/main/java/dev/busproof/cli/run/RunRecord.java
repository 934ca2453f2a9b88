package dev.busproof.cli.run;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.busproof.bundle.junit.JunitSuite;
import dev.busproof.catalog.Catalog;
import dev.busproof.cli.ExitCode;
import dev.busproof.cli.results.ResultLine;
import dev.busproof.engine.SoftwareVersion;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.result.Measurement;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.RigDescription;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A finished local run, in the shape of {@code run --json}. */
record RunRecord(
        boolean simulated,
        List<String> remarks,
        String rig,
        String device,
        String catalogVersion,
        String softwareVersion,
        long seed,
        Map<String, String> declaration,
        Map<String, String> parameters,
        List<Result> results) {

    /** @param attention what the clean-up could not restore, or null */
    record Result(
            @JsonProperty("case") String caseId,
            String title,
            @JsonIgnore Verdict outcome,
            String reason,
            double seconds,
            List<Measurement> measurements,
            @Nullable String attention,
            @Nullable MeasuredRecord measured) {
        @JsonProperty
        String verdict() {
            return outcome.id();
        }

        ResultLine line() {
            return new ResultLine(caseId, title, outcome, reason);
        }
    }

    static RunRecord of(RigDescription rig, RunPlan plan, List<String> remarks, List<Result> results) {
        return new RunRecord(
                rig.simulated(),
                remarks,
                rig.name(),
                rig.device(),
                Catalog.standard().version(),
                SoftwareVersion.current(),
                plan.seed(),
                plan.declaration().values(),
                plan.parameters().values(),
                results);
    }

    JunitSuite junit() {
        return new JunitSuite(
                "Busproof on " + rig,
                simulated,
                Map.of("device", device, "catalogVersion", catalogVersion, "seed", Long.toString(seed)),
                results.stream()
                        .map(result -> new JunitSuite.Case(
                                result.caseId(), result.title(), result.verdict(), result.reason(), result.seconds()))
                        .toList());
    }

    List<ResultLine> lines() {
        return results.stream().map(Result::line).toList();
    }

    /** A device that was left changed is something that stayed open, even after a pass. */
    int exitCode() {
        int code = ExitCode.of(lines());
        return code == ExitCode.OK && results.stream().anyMatch(result -> result.attention() != null)
                ? ExitCode.OPEN
                : code;
    }
}
