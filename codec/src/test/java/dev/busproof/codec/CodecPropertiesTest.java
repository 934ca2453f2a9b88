package dev.busproof.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CodecPropertiesTest {
    private static void forAll(int examples, Consumer<Frames> property) {
        qt().withFixedSeed(3671)
                .withExamples(examples)
                .withShrinkCycles(0)
                .forAll(longs().all())
                .checkAssert(seed -> property.accept(new Frames(seed)));
    }

    @ParameterizedTest
    @EnumSource
    void whatIsEncodedDecodesToTheSameFrame(Layer layer) {
        forAll(2000, frames -> {
            Frame frame = frames.of(layer);
            Decoded<? extends Frame> decoded = layer.decoder().decode(frame.encode());

            assertThat(decoded.defects()).isEmpty();
            assertThat(decoded.frame().orElseThrow()).isEqualTo(frame);
        });
    }

    @ParameterizedTest
    @EnumSource
    void whatDecodesWithoutDefectEncodesToTheSameOctets(Layer layer) {
        forAll(5000, frames -> {
            Octets octets = frames.damaged(layer);
            layer.decoder()
                    .decode(octets)
                    .valid()
                    .ifPresent(frame -> assertThat(frame.encode()).isEqualTo(octets));
        });
    }

    @ParameterizedTest
    @EnumSource
    void anyInputGivesFieldsThatCoverItExactly(Layer layer) {
        forAll(4000, frames -> {
            assertCovered(layer, frames.damaged(layer));
            assertCovered(layer, frames.octets(frames.octets(1).u8(0) % 40));
        });
    }

    private static void assertCovered(Layer layer, Octets octets) {
        Dissection frame = layer.dissect(octets);
        Set<Integer> covered = frame.allFields()
                .flatMap(field -> IntStream.range(field.offset(), field.offset() + field.length())
                        .boxed())
                .collect(Collectors.toSet());

        assertThat(covered)
                .as("%s", octets)
                .isEqualTo(IntStream.range(0, octets.length()).boxed().collect(Collectors.toSet()));
        assertThat(frame.allFields().map(Field::path)).doesNotHaveDuplicates();
        assertThat(frame.defects()).hasSameSizeAs(layer.decoder().decode(octets).defects());
    }

    /** Cases compare the text of fields, so a bit that changes no text would be a bit that is never judged. */
    @ParameterizedTest
    @EnumSource
    void everyBitShowsInTheTextOfSomeFieldOrAsADefect(Layer layer) {
        forAll(60, frames -> {
            Octets octets = frames.of(layer).encode();
            List<String> original = texts(layer.dissect(octets));
            for (int bit = 0; bit < octets.length() * 8; bit++) {
                Dissection changed = layer.dissect(octets.with(bit / 8, octets.u8(bit / 8) ^ (1 << bit % 8)));
                assertThat(!changed.defects().isEmpty() || !texts(changed).equals(original))
                        .as("bit %d of %s", bit, octets)
                        .isTrue();
            }
        });
    }

    private static List<String> texts(Dissection frame) {
        return frame.allFields()
                .filter(field -> field.children().isEmpty())
                .map(Field::value)
                .toList();
    }
}
