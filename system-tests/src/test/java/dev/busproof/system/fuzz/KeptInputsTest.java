package dev.busproof.system.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds and past findings, each in the folder of its target. */
class KeptInputsTest {

    static List<Path> inputs() throws IOException {
        try (Stream<Path> tree = Files.walk(Path.of("src/test/resources/fuzz"))) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void anInputIsReadOrRefusedAsPromised(Path input) {
        Target target = Target.named(input.getParent().getFileName().toString());

        assertThatCode(() -> target.take(Files.readAllBytes(input))).doesNotThrowAnyException();
    }
}
