package dev.busproof.engine.sequence;

import dev.busproof.codec.Octets;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs an unfolded sequence on its bench. */
final class Player {
    private final SequenceBench bench;
    private final Map<String, Octets> captures = new HashMap<>();
    private final Map<String, Medium> media = new HashMap<>();
    private final SentFrames sent = new SentFrames();
    private @Nullable String unprepared;
    private @Nullable Medium lastSender;

    Player(SequenceBench bench) {
        this.bench = bench;
    }

    void play(List<Stage> stages) {
        for (Stage stage : stages) {
            if (!stage.conditions().entrySet().stream()
                    .allMatch(item -> bench.declared(item.getKey()).equals(item.getValue()))) {
                continue;
            }
            if (stage instanceof Stage.Preparation preparation) {
                bench.skipHeard();
                sent.clear();
                unprepared = bench.configure(preparation.settings()).orElse(null);
            } else if (unprepared != null) {
                bench.leaveOpen(((Stage.Test) stage).title(), unprepared);
            } else {
                play((Stage.Test) stage);
            }
        }
    }

    private void play(Stage.Test step) {
        if (step.judged()) {
            bench.step(step.title());
        } else {
            bench.prepare(step.title());
        }
        // What came before a step's stimulus is no answer to it. A step that only listens hears what the last one
        // caused.
        if (step.actions().stream()
                .anyMatch(action -> action instanceof Action.Send || action instanceof Action.Prompt)) {
            bench.skipHeard();
            sent.clear();
        }
        step.actions().forEach(this::perform);
    }

    private void perform(Action action) {
        if (action instanceof Action.Send send) {
            lastSender = medium(send.line());
            lastSender.send(recalled(send.frame()).octets());
        } else if (action instanceof Action.Acknowledgement acknowledgement) {
            Objects.requireNonNull(lastSender).checkAcknowledgement(acknowledgement.wanted());
        } else if (action instanceof Action.Expect expect) {
            FramePattern pattern = recalled(expect.frame());
            captures.putAll(pattern.capture(
                    medium(expect.line()).expect(pattern, orUsual(expect.within(), SequenceBench.FRAME_TIMEOUT))));
        } else if (action instanceof Action.Silence silence) {
            medium(silence.line())
                    .expectSilence(
                            silence.from(),
                            silence.frame() == null ? null : recalled(silence.frame()),
                            orUsual(silence.window(), SequenceBench.QUIET_WINDOW));
        } else if (action instanceof Action.Wait wait) {
            bench.pause(wait.time());
        } else {
            bench.instruct(Handling.UNKNOWN, ((Action.Prompt) action).text());
        }
    }

    private FramePattern recalled(FramePattern pattern) {
        try {
            return pattern.recalling(captures);
        } catch (IllegalArgumentException e) {
            throw new BeyondEquipment(String.valueOf(e.getMessage()));
        }
    }

    private Duration orUsual(@Nullable Duration given, Parameter<Duration> usual) {
        return given == null ? bench.parameter(usual) : given;
    }

    private Medium medium(String line) {
        return media.computeIfAbsent(
                line,
                name -> name.equals(SequenceBench.USB) ? new UsbMedium(bench) : new LineMedium(bench, name, sent));
    }
}
