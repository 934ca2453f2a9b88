package dev.busproof.engine.sequence;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.engine.Durations;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Reads the actions of one case in their order, and notes the equipment that they need. */
final class ActionReader {
    static final List<String> KINDS = List.of("send", "ack", "expect", "silence", "wait", "prompt");

    private static final Duration LONGEST_TIME = Duration.ofHours(48);

    private final SequenceRig rig;
    private final PatternReader patterns = new PatternReader();
    private final Set<Equipment> equipment = EnumSet.noneOf(Equipment.class);
    private boolean sentOnLine;

    ActionReader(SequenceRig rig) {
        this.rig = rig;
    }

    Set<Equipment> equipment() {
        return equipment;
    }

    List<Action> readStep(List<YamlValue> items, Scope scope) {
        sentOnLine = false;
        return items.stream().map(item -> read(item, scope)).toList();
    }

    private Action read(YamlValue item, Scope scope) {
        Map<String, YamlValue> entries = item.section(KINDS).entries();
        if (entries.size() != 1) {
            throw item.mistake(
                    "Each item of 'do' is one of " + String.join(", ", KINDS) + ". Start each with a dash of its own.");
        }
        String kind = entries.keySet().iterator().next();
        YamlValue value = item.section(KINDS).require(kind);
        return switch (kind) {
            case "send" -> send(value.section("line", "frame"), scope);
            case "ack" -> scope.read(value, this::acknowledgement);
            case "expect" -> expect(value.section("line", "frame", "within"), scope);
            case "silence" -> silence(value.section("line", "from", "frame", "for"), scope);
            case "wait" -> new Action.Wait(scope.read(value, ActionReader::time));
            default -> new Action.Prompt(scope.text(value));
        };
    }

    private Action send(YamlSection send, Scope scope) {
        String line = line(send, scope);
        sentOnLine = !line.equals(SequenceBench.USB);
        return new Action.Send(
                line, scope.read(send.require("frame"), text -> sendable(line, pattern(line, text, scope))));
    }

    private FramePattern sendable(String line, FramePattern pattern) {
        if (!pattern.isExact()) {
            throw new IllegalArgumentException("A frame that is sent has no wildcard, mask or capture.");
        }
        if (!line.equals(SequenceBench.USB)) {
            LinkFrame frame = Tp1Patterns.requireFrame(pattern.octets());
            if (frame.extended()) {
                equipment.add(Equipment.EXTENDED_FRAMES);
            }
            boolean foreign = Objects.requireNonNull(rig.lines().get(line))
                    .filter(own -> !own.equals(frame.source()))
                    .isPresent();
            if (foreign && !frame.source().equals(IndividualAddress.UNSET)) {
                equipment.add(Equipment.SOURCE_OVERRIDE);
            }
        }
        return pattern;
    }

    private Action acknowledgement(String text) {
        if (!sentOnLine) {
            throw new IllegalArgumentException(
                    "'ack' judges a frame that this step has sent on a TP1 line, and there is none.");
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "expected" -> new Action.Acknowledgement(true);
            case "forbidden" -> new Action.Acknowledgement(false);
            default -> throw new IllegalArgumentException("'ack' is expected or forbidden, not '" + text + "'.");
        };
    }

    private Action expect(YamlSection expect, Scope scope) {
        String line = line(expect, scope);
        return new Action.Expect(
                line,
                scope.read(expect.require("frame"), text -> audible(line, pattern(line, text, scope))),
                scope.optional(expect, "within", ActionReader::time).orElse(null));
    }

    private Action silence(YamlSection silence, Scope scope) {
        String line = line(silence, scope);
        if (line.equals(SequenceBench.USB) && silence.has("from")) {
            throw silence.require("from").mistake("A report has no sender; give its 'frame'.");
        }
        return new Action.Silence(
                line,
                scope.optional(silence, "from", ActionReader::address).orElse(null),
                scope.optional(silence, "frame", text -> {
                            if (text.matches(".*<[^>]*:.*")) {
                                throw new IllegalArgumentException(
                                        "A frame that must not come cannot capture anything.");
                            }
                            return audible(line, pattern(line, text, scope));
                        })
                        .orElse(null),
                scope.optional(silence, "for", ActionReader::time).orElse(null));
    }

    /** A pattern that no frame can fit would fail every device, or in a silence pass every one. */
    private FramePattern audible(String line, FramePattern pattern) {
        if (line.equals(SequenceBench.USB)) {
            return pattern;
        }
        FramePattern heard = Tp1Patterns.anyTransmission(pattern);
        Tp1Patterns.requirePossible(heard);
        if (Tp1Patterns.isExtended(heard)) {
            equipment.add(Equipment.EXTENDED_FRAMES);
        }
        return heard;
    }

    private FramePattern pattern(String line, String text, Scope scope) {
        FramePattern pattern = patterns.read(text);
        if (!line.equals(SequenceBench.USB)) {
            return scope.extended() ? Tp1Patterns.extended(pattern) : pattern;
        }
        if (pattern.cells().size() > HidReport.SIZE) {
            throw new IllegalArgumentException("A report has up to " + HidReport.SIZE + " octets, and this has "
                    + pattern.cells().size() + ".");
        }
        return pattern;
    }

    private String line(YamlSection action, Scope scope) {
        var known = new TreeSet<>(rig.lines().keySet());
        if (rig.hasUsb()) {
            known.add(SequenceBench.USB);
        }
        if (known.size() == 1 && !action.has("line")) {
            return known.first();
        }
        return scope.read(action.require("line"), text -> {
            String name = text.toLowerCase(Locale.ROOT);
            if (!known.contains(name)) {
                throw new IllegalArgumentException("The rig '" + rig.id() + "' has no line '" + text + "'. It has: "
                        + String.join(", ", known) + ".");
            }
            return name;
        });
    }

    static IndividualAddress address(String text) {
        return text.matches("\\p{XDigit}{4}")
                ? new IndividualAddress(Integer.parseInt(text, 16))
                : IndividualAddress.parse(text);
    }

    private static Duration time(String text) {
        Duration time =
                Durations.parse(text.toLowerCase(Locale.ROOT).replaceFirst("^(\\d+),(\\d{1,2})(?!\\d)", "$1.$2"));
        if (time.isZero() || time.compareTo(LONGEST_TIME) > 0) {
            throw new IllegalArgumentException("A time is between 1 ms and 48 hours (2880min), not '" + text + "'.");
        }
        return time;
    }
}
