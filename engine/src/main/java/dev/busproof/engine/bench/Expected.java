package dev.busproof.engine.bench;

import dev.busproof.codec.Dissection;
import dev.busproof.codec.Frame;
import dev.busproof.engine.result.Check;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A frame as it should be, field by field. Field paths are those that {@code busproof decode} shows. */
public final class Expected {
    private final String subject;
    private final List<Template> alternatives;

    private Expected(String subject, List<Template> alternatives) {
        this.subject = subject;
        this.alternatives = alternatives;
    }

    public static Expected frame(Frame frame) {
        return new Expected(frame.name(), List.of(Template.of(frame)));
    }

    /** Also accepts this frame. */
    public Expected or(Frame other) {
        return new Expected(
                subject,
                Stream.concat(alternatives.stream(), Stream.of(Template.of(other)))
                        .toList());
    }

    /** Leaves the values of these fields open, and of those below them. Their lengths still count. */
    public Expected any(String... paths) {
        return change(template -> template.leavingOpen(List.of(paths)), paths);
    }

    /** Compares these fields, and those below them, and no others. The whole frame must still be free of defects. */
    public Expected only(String... paths) {
        return change(template -> template.limitedTo(List.of(paths)), paths);
    }

    /** Does not look at this field at all, nor whether it is there. */
    Expected without(String path) {
        return new Expected(
                subject,
                alternatives.stream().map(template -> template.ignoring(path)).toList());
    }

    /** Replaces the frame's name in messages. */
    public Expected named(String name) {
        return new Expected(name, alternatives);
    }

    public String subject() {
        return subject;
    }

    Check compare(Received<?> received) {
        Dissection actual = received.dissect();
        long telegram = received.telegram().number();
        var differences = new ArrayList<Template.Difference>();
        for (Template template : alternatives) {
            Optional<Template.Difference> difference = template.firstDifference(actual);
            if (difference.isEmpty()) {
                return new Check(subject, template.toString(), actual.summary(), true, telegram, null);
            }
            differences.add(difference.get());
        }
        Template.Difference closest =
                Collections.max(differences, Comparator.comparingInt(Template.Difference::offset));
        String expected = differences.stream()
                .filter(difference -> Objects.equals(difference.field(), closest.field()))
                .map(Template.Difference::expected)
                .distinct()
                .collect(Collectors.joining(" or "));
        return new Check(subject, expected, closest.received(), false, telegram, closest.field());
    }

    /** A misspelt path would switch a comparison off, so it is refused. */
    private Expected change(UnaryOperator<Template> change, String[] paths) {
        for (String path : paths) {
            if (alternatives.stream().noneMatch(template -> template.has(path))) {
                throw new IllegalArgumentException(subject + " has no field " + path + ".");
            }
        }
        return new Expected(subject, alternatives.stream().map(change).toList());
    }
}
