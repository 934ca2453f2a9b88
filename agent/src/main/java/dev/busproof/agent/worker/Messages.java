package dev.busproof.agent.worker;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.measure.JudgedReading;
import dev.busproof.engine.measure.Measuring;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Step;
import dev.busproof.engine.result.StepResult;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.protocol.Check;
import dev.busproof.protocol.Direction;
import dev.busproof.protocol.Finding;
import dev.busproof.protocol.Measurement;
import dev.busproof.protocol.Phase;
import dev.busproof.protocol.Progress;
import dev.busproof.protocol.Readings;
import dev.busproof.protocol.RigInfo;
import dev.busproof.protocol.Telegram;
import dev.busproof.protocol.Verdict;
import org.jspecify.annotations.Nullable;

/** Puts the engine's values into the protocol's, which must stay as they are while the engine changes. */
final class Messages {
    private Messages() {}

    static RigInfo rig(RigDescription rig) {
        return new RigInfo(
                rig.name(),
                rig.description(),
                rig.device(),
                rig.simulated(),
                rig.isolated(),
                rig.equipment().stream().sorted().map(Equipment::id).toList(),
                rig.declaration(),
                rig.parameters(),
                rig.inventory());
    }

    static Progress stepStarted(Step step) {
        Phase phase = switch (step.phase()) {
            case PREPARE -> Phase.PREPARE;
            case TEST -> Phase.TEST;
            case CLEAN_UP -> Phase.CLEAN_UP;
        };
        return new Progress.StepStarted(step.caseId().toString(), step.number(), phase, step.title(), step.at());
    }

    static Progress stepEnded(StepResult result) {
        return new Progress.StepEnded(
                result.step().caseId().toString(),
                result.step().number(),
                result.checks().stream().map(Messages::check).toList(),
                result.problem(),
                result.at());
    }

    static Progress caseEnded(CaseResult result) {
        var finding = result.finding();
        return new Progress.CaseEnded(
                result.caseId().toString(),
                verdict(result),
                result.reason(),
                finding == null ? null : new Finding(finding.step(), check(finding.check())),
                result.measurements().stream()
                        .map(reading -> new Measurement(reading.name(), reading.value(), reading.unit()))
                        .toList(),
                result.attention(),
                result.at(),
                measured(result.measuring()));
    }

    static Telegram telegram(dev.busproof.engine.result.Telegram telegram) {
        Direction direction = switch (telegram.direction()) {
            case SENT -> Direction.SENT;
            case RECEIVED -> Direction.RECEIVED;
        };
        return new Telegram(
                telegram.number(),
                telegram.at(),
                telegram.caseId().toString(),
                telegram.step(),
                telegram.port(),
                direction,
                telegram.layer().id(),
                text(telegram.source()),
                text(telegram.destination()),
                telegram.octets().toHex());
    }

    private static @Nullable Readings measured(@Nullable Measuring measuring) {
        if (measuring == null) {
            return null;
        }
        return new Readings(
                Ids.of(measuring.judgement().rule()),
                measuring.judgement().readings().stream().map(Messages::reading).toList(),
                measuring.dialogue().stream()
                        .map(said -> new Readings.Exchange(said.at(), said.instrument(), said.sent(), said.received()))
                        .toList());
    }

    private static Readings.Reading reading(JudgedReading judged) {
        Reading taken = judged.reading();
        String quantity = judged.quantity().id();
        String standing = Ids.of(judged.standing());
        return taken == null
                ? new Readings.Reading(quantity, null, null, null, null, standing)
                : new Readings.Reading(
                        quantity,
                        taken.value().toPlainString(),
                        taken.uncertainty().toPlainString(),
                        taken.entered(),
                        taken.source(),
                        standing);
    }

    private static Verdict verdict(CaseResult result) {
        return switch (result.verdict()) {
            case PASS -> Verdict.PASS;
            case FAIL -> Verdict.FAIL;
            case INCONCLUSIVE -> Verdict.INCONCLUSIVE;
            case ERROR -> Verdict.ERROR;
            case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
            case NOT_RUN -> Verdict.NOT_RUN;
        };
    }

    private static Check check(dev.busproof.engine.result.Check check) {
        return new Check(
                check.subject(), check.expected(), check.received(), check.passed(), check.telegram(), check.field());
    }

    private static @Nullable String text(@Nullable Endpoint endpoint) {
        return endpoint == null ? null : endpoint.toString();
    }
}
