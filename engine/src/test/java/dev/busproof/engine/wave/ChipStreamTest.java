package dev.busproof.engine.wave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.engine.measure.DecisionRule;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Judgement;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.ReadingJudge;
import dev.busproof.engine.result.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChipStreamTest {
    private static final double CHIP = 1.0 / 32_768;
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.demanded("a", "A", "µs").atLeast("25.5").atMost("35.5").readAs(Feature.SHORTEST_CHIP),
            Quantity.demanded("b", "B", "µs").atLeast("25.5").atMost("35.5").readAs(Feature.LONGEST_CHIP),
            Quantity.demanded("c", "C", "µs").atLeast("56").atMost("66").readAs(Feature.SHORTEST_TWO_CHIPS),
            Quantity.demanded("d", "D", "µs").atLeast("56").atMost("66").readAs(Feature.LONGEST_TWO_CHIPS));

    /** The edges of a telegram between noise, with one of its own late. */
    private static double[] edges(int late, double micros) {
        String chips = Emission.of(
                        RfChannel.F1, Blocks.withCrcs(Octets.fromHex("1144FF03000906400194 0005FF0002D00081")))
                .chips()
                .text();
        int[] ends = Pattern.compile("0+|1+")
                .matcher(chips)
                .results()
                .mapToInt(MatchResult::end)
                .toArray();
        var edges = new ArrayList<>(List.of(10e-6, 50e-6, 53e-6, 95e-6, 100e-6));
        for (int edge = 0; edge < ends.length; edge++) {
            edges.add(100e-6 + ends[edge] * CHIP + (edge == late ? micros * 1e-6 : 0));
        }
        double end = edges.get(edges.size() - 1);
        edges.addAll(List.of(end + 18e-6, end + 90e-6, end + 93e-6));
        return edges.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Judgement judge(Waveform waveform) {
        var evaluation =
                new Evaluation(new Capture(List.of(waveform), List.of()), Probing.parse(List.of(), null, null), "file");
        return ReadingJudge.judge(QUANTITIES, evaluation.readings(QUANTITIES), DecisionRule.GUARD_BAND);
    }

    private static Waveform logic(double[] edges, double interval) {
        return new LogicWaveform("D0", 0, 0.02, interval, false, edges);
    }

    @ParameterizedTest
    @CsvSource({"50, 3, PASS", "50, 7, FAIL", "250, -7, FAIL", "250, 20, INCONCLUSIVE", "3, 7, INCONCLUSIVE"})
    void onlyThePulsesOfASoundTelegramAreCharged(int late, double micros, Verdict verdict) {
        Judgement judgement = judge(logic(edges(late, micros), 1e-7));

        assertThat(judgement.verdict()).as(judgement.reason()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource({"0, PASS", "7, FAIL"})
    void aVoltageIsReadLikeALogicLevel(double micros, Verdict verdict) {
        Waveform levels = logic(edges(250, micros), 1e-7);
        var samples = new float[33_000];
        for (int index = 1; index < samples.length; index++) {
            double wanted = 2 - 4 * levels.lowest(index * 5e-7, index * 5e-7);
            samples[index] = (float) (samples[index - 1] + (wanted - samples[index - 1]) / 6);
        }

        Judgement judgement = judge(new AnalogWaveform("CH1", "V", 0, 5e-7, samples, samples.length));

        assertThat(judgement.verdict()).as(judgement.reason()).isEqualTo(verdict);
    }

    @Test
    void aCaptureThatIsCoarseOrCutOffShowsNothing() {
        assertThat(judge(logic(edges(50, 7), 4e-6)).reason()).contains("this needs");
        assertThat(judge(logic(Arrays.copyOf(edges(50, 7), 300), 1e-7)).reason())
                .contains("no whole RF telegram");
    }
}
