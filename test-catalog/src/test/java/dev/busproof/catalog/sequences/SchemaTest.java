package dev.busproof.catalog.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schema that editors get says what the reader takes. */
class SchemaTest {
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(Sequences.schema());

    @Test
    void theBuiltInFilesFitIt() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/dev/busproof/catalog/sequences"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")).toList())
                    .hasSizeGreaterThan(10)
                    .allSatisfy(file -> assertThat(SCHEMA.validate(new YAMLMapper().readTree(file.toFile())))
                            .as("%s", file)
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{clause: a, title: b}",
                "{clause: a, title: b, steps: [{name: c, do: [{expet: {frame: BC}}]}]}",
                "{clause: a, title: b, steps: [{name: c, do: [{ack: maybe}]}]}",
                "{clause: a, title: b, prepare: {groups: open}, steps: [{use: c}]}",
                "{clause: a, title: b, steps: [{use: c, steps: [{use: d}]}]}"
            })
    void itFindsMistakes(String text) throws IOException {
        assertThat(SCHEMA.validate(new YAMLMapper().readTree(text))).isNotEmpty();
    }

    /** The reader lists its keys when it meets one that it does not know. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /definitions/case/properties                              | {cases: [{x: 1}]}
        /definitions/block/properties                             | {blocks: {b: {x: 1}}, clause: a, title: b, steps: [{use: b}]}
        /definitions/parameter/properties                         | {parameters: {p: {x: 1}}, clause: a}
        /definitions/action/properties                            | {clause: a, title: b, steps: [{name: c, do: [{x: 1}]}]}
        /definitions/action/properties/send/properties            | {clause: a, title: b, steps: [{name: c, do: [{send: {x: 1}}]}]}
        /definitions/action/properties/expect/properties          | {clause: a, title: b, steps: [{name: c, do: [{expect: {x: 1}}]}]}
        /definitions/action/properties/silence/properties         | {clause: a, title: b, steps: [{name: c, do: [{silence: {x: 1}}]}]}
        """)
    void itHasTheReadersKeys(String pointer, String file) {
        assertThatThrownBy(() -> OwnSequences.read(List.of(new SequenceSource("a.yaml", file))))
                .satisfies(mistake -> assertThat(mistake.getMessage()
                                .replaceFirst(".*The keys are: ([^.]*)\\..*", "$1")
                                .split(", "))
                        .containsExactlyInAnyOrderElementsOf(keysAt(pointer)));
    }

    @Test
    void itHasEverySettingOfEveryRig() throws IOException {
        assertThat(keysAt("/definitions/prepare/properties"))
                .containsExactlyInAnyOrderElementsOf(Sequences.VOCABULARY.rigs().stream()
                        .flatMap(rig -> rig.settings().keySet().stream())
                        .toList());
    }

    private static List<String> keysAt(String pointer) throws IOException {
        JsonNode node = new ObjectMapper().readTree(Sequences.schema()).at(pointer);
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }
}
