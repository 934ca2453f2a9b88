package dev.busproof.catalog.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.sequence.SequenceFile;
import dev.busproof.engine.yaml.FileMistake;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake is reported with file, line and cause when the file is read. */
class OwnSequencesTest {
    private static final String HEAD = "clause: a\ntitle: A\nsteps:\n";
    private static final String STEP = "{name: s, do: [{silence: {line: sub}}]}";

    private static List<TestCase> read(String text) {
        return OwnSequences.read(List.of(new SequenceSource("mine.yaml", text)));
    }

    private static void refused(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(FileMistake.class)
                .hasMessageStartingWith("mine.yaml" + place)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        send: {line: main, frame: BC AFFE 4000 E1 00 8}       | odd number of hex digits
        send: {line: main, frame: BC AFFE 4000 E1 00 81 33}   | Leave the check octet out
        send: {line: main, frame: BC AFFE 4000 E3 00 81}      | announces 4 octets
        send: {line: main, frame: 11 00 BC E0}                | A data frame starts with
        send: {line: main, frame: "BC AFFE 4000 E1 00 ??"}    | no wildcard
        send: {line: main, frame: "BC AFFE <to> E1 00 81"}    | No earlier frame captures <to>
        send: {line: side, frame: BC AFFE 4000 E1 00 81}      | no line 'side'
        send: {frame: BC AFFE 4000 E1 00 81}                  | lacks 'line'
        send: {line: main, frame: "${frame}"}                 | ${frame} has no value
        send: {line: main, frame: ${frame}}                   | needs quotes
        expect: {line: sub, frame: "BC * 81"}                 | nothing may follow
        expect: {line: sub, frame: "BC AFFE 4000 E3 00 ??"}   | No frame can fit
        silence: {line: sub, frame: "BC <who:2> *"}           | cannot capture
        silence: {line: sub, for: 3}                          | not a time
        ack: expected                                         | there is none
        wait: 3000min                                         | 48 hours
        sleep: 1s                                             | 'sleep' is not known here
        """)
    void inAnAction(String action, String cause) {
        refused(HEAD + "  - name: s\n    do:\n      - " + action + "\n", ":6: ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {use: nothing}                      | no block 'nothing'
        {prepare: {groups: open}}           | not one of block, filter, pass
        {prepare: {colour: red}}            | 'colour' is not known here
        {use: x, only-if: couplers.gold}    | no declaration item 'couplers.gold'
        {use: x, each: []}                  | has no rows
        {name: s, do: []}                   | between 1 and 20
        """)
    void inAStep(String step, String cause) {
        refused(HEAD + "  - " + step + "\n", ":4: ", cause);
    }

    @Test
    void aMistakeInABlockSaysWhereItWasUsed() {
        assertThatThrownBy(() -> read(
                        "include: couplers.yaml\n" + HEAD + "  - {use: refused-on-main, with: {what: x, frame: B}}"))
                .hasMessageStartingWith("couplers.yaml:")
                .hasMessageEndingWith("(Used at mine.yaml:5.)");
    }

    @Test
    void aCaseThatChecksNothingIsRefused() {
        refused(HEAD + "  - {name: s, do: [{wait: 1s}]}", ":3: ", "checks nothing");
    }

    @Test
    void onlyGivenFilesCanBeIncluded() {
        refused(
                "include: ../../etc/passwd\n" + HEAD + "  - " + STEP,
                ":1: ",
                "no file '../../etc/passwd' among those given");
    }

    @Test
    void aBlockCannotUseItself() {
        refused("blocks: {b: {steps: [{use: b}]}}\n" + HEAD + "  - use: b", ":1: ", "uses itself");
    }

    @Test
    void sizeNestingAndAliasesHaveLimits() {
        refused("#".repeat(SequenceFile.MAX_CHARACTERS + 1), ": ", "the limit is 262144");
        refused("steps: " + "[".repeat(100) + "]".repeat(100), ": ", "20");
        refused("a: &a [x]\nb: [" + "*a, ".repeat(60) + "]", ": ", "50");
    }

    @Test
    void tablesWithinTablesStopAtTheLimit() {
        String table = "{each: [" + "{n: 1}, ".repeat(100) + "], steps: [";
        refused(HEAD + "  - " + table.repeat(6) + STEP + "]}".repeat(6), ":4: ", "up to 2000 steps");
    }

    @Test
    void theStepsOfAllFilesCountTogether() {
        String rows = "{each: [" + "{n: 1}, ".repeat(44) + "], steps: [";
        List<SequenceSource> files = IntStream.range(0, 6)
                .mapToObj(i -> new SequenceSource(
                        i + ".yaml", HEAD.replace("clause: a", "clause: " + i) + "  - " + rows + rows + STEP + "]}]}"))
                .toList();

        assertThatThrownBy(() -> OwnSequences.read(files))
                .hasMessageStartingWith("5.yaml:1: ")
                .hasMessageContaining("10000 steps");
    }

    @Test
    void aTitleLineOtherCaseAndWindowsLineEndsChangeNothing() {
        String clean = HEAD + "  - {name: s, do: [{silence: {line: sub, for: 1.5s}}]}\n";
        String saved =
                "Our tests\r\n\r\nClause: a\r\nTITLE: A\r\nSteps:\r\n  - {Name: s, Do: [{Silence: {Line: SUB, for: '1,5 s'}}]}\r\n";

        assertThat(read(saved).get(0).description())
                .isEqualTo(read(clean).get(0).description());
    }

    @Test
    void theyAreNoPartOfTheStandardAndChangeTheVersion() {
        Catalog standard = Catalog.standard();
        Catalog mine = standard.with(List.of(new SequenceSource("a.yaml", HEAD + "  - " + STEP)));
        Catalog edited = standard.with(List.of(new SequenceSource("a.yaml", HEAD + "  - " + STEP + " ")));

        assertThat(mine.find("own/a")).isPresent();
        assertThat(standard.find("own/a")).isEmpty();
        assertThat(List.of(standard.version(), mine.version(), edited.version()))
                .doesNotHaveDuplicates();
    }
}
