package dev.busproof.engine.sequence;

import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.settings.Settings;
import dev.busproof.engine.yaml.FileMistake;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a YAML file of sequences into cases. docs/sequences.md has the format. */
public final class SequenceFile {
    public static final int MAX_CHARACTERS = 256 * 1024;

    static final int MAX_NESTING = 20;
    static final int MAX_ALIASES = 50;
    static final int MAX_CASES = 100;
    static final int MAX_STEPS = 10_000;
    static final List<String> FILE_KEYS = List.of("rig", "parameters", "cases");
    static final List<String> CASE_KEYS =
            List.of("clause", "title", "purpose", "mode", "applies-if", "errata", "prepare", "steps");

    private static final Pattern CLAUSE = Pattern.compile("[A-Za-z0-9](?:[A-Za-z0-9.-]{0,38}[A-Za-z0-9])?");

    private final Function<String, Chapter> chapters;
    private final SequenceRig rig;
    private final Definitions definitions;
    private final SequenceParameters parameters;
    private final Set<String> clauses = new HashSet<>();

    private SequenceFile(
            YamlSection file,
            Vocabulary vocabulary,
            Function<String, YamlValue> library,
            Function<String, Chapter> chapters,
            String suite) {
        this.chapters = chapters;
        Map<String, SequenceRig> rigs =
                vocabulary.rigs().stream().collect(Collectors.toMap(SequenceRig::id, kind -> kind));
        this.rig = file.optional("rig", id -> Definitions.find(rigs, "kind of rig", id))
                .orElse(vocabulary.rigs().get(0));
        this.definitions = new Definitions(file, vocabulary, library);
        this.parameters = new SequenceParameters(file.entriesOf("parameters"), suite + ".");
    }

    /** @throws FileMistake if the text is no YAML, or is past a limit */
    public static YamlValue parse(String name, String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new FileMistake(
                    name, "The file has " + text.length() + " characters; the limit is " + MAX_CHARACTERS + ".");
        }
        return YamlValue.parse(name, text, MAX_NESTING, MAX_ALIASES);
    }

    /**
     * A file that only has blocks for others to include gives no case.
     *
     * @param library gives the file that {@code include} names, or throws an {@link IllegalArgumentException}
     * @param chapters gives the chapter of a clause, in the suite that is named
     * @param steps counts the unfolded steps of all files that are read together
     * @throws FileMistake naming the file, the line and the cause
     */
    public static List<TestCase> read(
            YamlValue document,
            Vocabulary vocabulary,
            Function<String, YamlValue> library,
            String suite,
            Function<String, Chapter> chapters,
            AtomicInteger steps) {
        if (Definitions.KEYS.containsAll(document.entries().keySet())
                && !document.entries().isEmpty()) {
            var unused = new Definitions(document.section(Definitions.KEYS), vocabulary, library);
            return List.of();
        }
        boolean several = document.entries().containsKey("cases");
        YamlSection file =
                document.section(Stream.of(several ? List.<String>of() : CASE_KEYS, FILE_KEYS, Definitions.KEYS)
                        .flatMap(List::stream)
                        .toList());
        var reader = new SequenceFile(file, vocabulary, library, chapters, suite);
        if (!several) {
            return List.of(reader.readCase(file, steps));
        }
        List<YamlValue> cases = file.items("cases");
        if (cases.isEmpty() || cases.size() > MAX_CASES) {
            throw file.require("cases").mistake("A file has between 1 and " + MAX_CASES + " cases.");
        }
        return cases.stream()
                .map(item -> reader.readCase(item.section(CASE_KEYS), steps))
                .toList();
    }

    private TestCase readCase(YamlSection header, AtomicInteger steps) {
        String number = header.require("clause").as(this::clause);
        Clause<SequenceBench> clause = rig.clause(
                        header.require("clause").as(chapters),
                        number,
                        header.require("title").as(SequenceFile::shortText))
                .purpose(header.optional("purpose", SequenceFile::longText).orElse(""))
                .parameters(SequenceBench.FRAME_TIMEOUT, SequenceBench.QUIET_WINDOW);
        header.items("applies-if").forEach(item -> clause.appliesIf(item.as(definitions::item)));
        parameters.all().forEach(clause::parameters);
        Unfolder.Unfolded unfolded = new Unfolder(definitions, rig, parameters.defaults()).unfold(header);
        if (steps.addAndGet(unfolded.stages().size()) > MAX_STEPS) {
            throw header.whole()
                    .mistake("The cases of all files have up to " + MAX_STEPS
                            + " steps in all, with tables and blocks unfolded.");
        }
        if (actions(unfolded, Stage.Test::judged).noneMatch(SequenceFile::judges)) {
            throw header.require("steps")
                    .mistake("The case checks nothing. It needs an 'expect', a 'silence' or an 'ack'.");
        }
        if (header.optional("mode", SequenceFile::isAssisted).orElse(false)
                || actions(unfolded, step -> true).anyMatch(Action.Prompt.class::isInstance)) {
            clause.assisted();
        }
        unfolded.equipment().forEach(clause::needs);
        unfolded.errata().forEach(clause::errata);
        unfolded.stages().forEach(stage -> stage.conditions().keySet().forEach(clause::dependsOn));
        return clause.waits(actions(unfolded, step -> step.conditions().isEmpty())
                        .map(SequenceFile::waitOf)
                        .reduce(Duration.ZERO, Duration::plus))
                .steps(bench -> new Player(bench).play(stagesOn(bench, header, unfolded)));
    }

    /** The run's values may unfold otherwise than the defaults did. */
    private List<Stage> stagesOn(SequenceBench bench, YamlSection header, Unfolder.Unfolded byDefault) {
        Map<String, String> values = parameters.on(bench);
        try {
            return (values.equals(parameters.defaults())
                            ? byDefault
                            : new Unfolder(definitions, rig, values).unfold(header))
                    .stages();
        } catch (FileMistake e) {
            throw new BeyondEquipment("The sequence cannot run with these parameters. " + e.getMessage());
        }
    }

    private static Stream<Action> actions(Unfolder.Unfolded unfolded, Predicate<Stage.Test> which) {
        return unfolded.stages().stream()
                .flatMap(stage -> stage instanceof Stage.Test step && which.test(step)
                        ? step.actions().stream()
                        : Stream.empty());
    }

    private static boolean judges(Action action) {
        return action instanceof Action.Expect
                || action instanceof Action.Silence
                || action instanceof Action.Acknowledgement;
    }

    private static Duration waitOf(Action action) {
        if (action instanceof Action.Silence silence) {
            return Objects.requireNonNullElseGet(
                    silence.window(), () -> new Settings(Map.of()).get(SequenceBench.QUIET_WINDOW));
        }
        return action instanceof Action.Wait wait ? wait.time() : Duration.ZERO;
    }

    private String clause(String text) {
        if (!CLAUSE.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "A clause has up to 40 letters, digits, dots and dashes, such as 4.7.1 or dimmer-1.");
        }
        if (!clauses.add(text)) {
            throw new IllegalArgumentException("The file has a clause " + text + " already.");
        }
        return text;
    }

    private static boolean isAssisted(String mode) {
        if (!mode.matches("(?i)auto|assisted")) {
            throw new IllegalArgumentException("'mode' is auto or assisted, not '" + mode + "'.");
        }
        return mode.equalsIgnoreCase("assisted");
    }

    static String shortText(String text) {
        return within(200, text.replaceAll("\\s+", " "));
    }

    static String longText(String text) {
        return within(Scope.MAX_TEXT, text);
    }

    private static String within(int limit, String text) {
        if (text.length() > limit) {
            throw new IllegalArgumentException(
                    "The text has " + text.length() + " characters; the limit is " + limit + ".");
        }
        return text;
    }
}
