package dev.busproof.readings.wave;

import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.Waveform;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value change dump. Only its single wires are channels. */
final class VcdReader {
    private static final Pattern TIMESCALE = Pattern.compile("(1|10|100)\\s*(\\p{L}+)");
    private static final Pattern SIGROK_RATE = Pattern.compile("channels at (\\S+ \\S*Hz)");
    private static final double FEMTOSECOND = 1e-15;
    private static final int MAX_WORDS = 10_000;

    private record Wire(String name, Edges edges) {}

    private final BufferedReader text;
    private final Budget budget = new Budget();
    private final Map<String, Wire> wires = new LinkedHashMap<>();
    private final Set<String> declared = new HashSet<>();
    private StringTokenizer words = new StringTokenizer("");
    private int line;
    private double tick;
    private Optional<Double> stated = Optional.empty();
    private long first = -1;
    private long now;
    private long commonStep;

    private VcdReader(BufferedReader text) {
        this.text = text;
    }

    static Capture read(BufferedReader text) throws IOException {
        var reader = new VcdReader(text);
        reader.definitions();
        for (String word = reader.next(); word != null; word = reader.next()) {
            reader.change(word);
        }
        return reader.capture();
    }

    /** Words between the sections are passed over, as the line is that sigrok-cli prints above them. */
    private void definitions() throws IOException {
        for (String word = next(); !"$enddefinitions".equals(word); word = next()) {
            if (word == null) {
                throw refusal("The file ends before $enddefinitions.");
            }
            if (word.startsWith("$")) {
                define(word, section());
            }
        }
        if (tick == 0) {
            throw new IllegalArgumentException("The file has no $timescale, so its times have no unit.");
        }
    }

    private void define(String keyword, List<String> section) {
        String whole = String.join(" ", section);
        if (keyword.equals("$timescale")) {
            tick = timescale(whole);
        } else if (keyword.equals("$comment")) {
            SIGROK_RATE.matcher(whole).results().forEach(found -> stated = Notation.intervalAt(found.group(1)));
        } else if (keyword.equals("$var") && section.size() >= 4) {
            declared.add(section.get(2));
            if (section.get(1).equals("1") && !section.get(0).equals("real")) {
                wires.putIfAbsent(
                        section.get(2),
                        new Wire(String.join(" ", section.subList(3, section.size())), new Edges(budget)));
            }
            if (declared.size() > Budget.MAX_CHANNELS) {
                throw refusal("A capture has at most " + Budget.MAX_CHANNELS + " channels.");
            }
        }
    }

    private double timescale(String stated) {
        Matcher parts = TIMESCALE.matcher(stated);
        Optional<Double> unit = Optional.empty();
        if (parts.matches()) {
            unit = parts.group(2).equalsIgnoreCase("fs")
                    ? Optional.of(FEMTOSECOND)
                    : Notation.unit(parts.group(2))
                            .filter(Notation.Scale::isTime)
                            .map(Notation.Scale::factor);
        }
        return unit.orElseThrow(() -> refusal("'" + stated + "' is no timescale.")) * Integer.parseInt(parts.group(1));
    }

    private void change(String word) throws IOException {
        switch (Character.toLowerCase(word.charAt(0))) {
            case '#' -> advance(word);
            case '0', '1', 'x', 'z' -> set(word.substring(1), word.charAt(0));
            case 'b', 'r' -> set(Objects.requireNonNullElse(next(), ""), word.charAt(word.length() - 1));
            case '$' -> {
                if (word.equals("$comment")) {
                    var unused = section();
                }
            }
            default -> throw refusal("'" + word + "' is neither a time nor a change.");
        }
    }

    private void advance(String word) {
        budget.row();
        long time;
        try {
            time = Long.parseLong(word, 1, word.length(), 10);
        } catch (NumberFormatException e) {
            throw refusal("'" + word + "' is no time.");
        }
        if (time < now) {
            throw refusal("The time runs backwards, or the file is cut off.");
        }
        first = first < 0 ? time : first;
        commonStep = TimeAxis.commonStep(commonStep, time - first);
        now = time;
    }

    private void set(String code, char level) {
        if (!declared.contains(code)) {
            throw refusal("No $var declares '" + code + "'.");
        }
        Wire wire = wires.get(code);
        if (wire != null && (level == '0' || level == '1')) {
            wire.edges().add((double) now, level == '1');
        } else if (wire != null && !wire.edges().isEmpty()) {
            throw refusal("The level of " + wire.name() + " becomes unknown.");
        }
    }

    private Capture capture() {
        if (commonStep == 0
                || wires.values().stream().allMatch(wire -> wire.edges().isEmpty())) {
            throw new IllegalArgumentException("The file has no samples of a single wire.");
        }
        double interval = Math.max(tick, stated.orElse(commonStep * tick));
        List<Waveform> channels = wires.values().stream()
                .filter(wire -> !wire.edges().isEmpty())
                .<Waveform>map(wire ->
                        wire.edges().waveform(wire.name(), first * tick, now * tick, interval, ticks -> ticks * tick))
                .toList();
        return new Capture(channels, stated.isPresent() ? List.of() : List.of(TimeAxis.assumedRate(interval)));
    }

    private List<String> section() throws IOException {
        var section = new ArrayList<String>();
        for (String word = next(); !"$end".equals(word); word = next()) {
            if (word == null || section.size() == MAX_WORDS) {
                throw refusal("A section has no $end.");
            }
            section.add(word);
        }
        return section;
    }

    private @Nullable String next() throws IOException {
        while (!words.hasMoreTokens()) {
            String read = text.readLine();
            if (read == null) {
                return null;
            }
            line++;
            words = new StringTokenizer(read, " \t\u00A0\uFEFF\u001A");
        }
        return words.nextToken();
    }

    private IllegalArgumentException refusal(String sentence) {
        return new IllegalArgumentException("Line " + line + ": " + sentence);
    }
}
