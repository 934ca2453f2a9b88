package dev.busproof.engine.sequence;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.sequence.FramePattern.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the patterns of one case in their order, so that it knows which captures there are. */
final class PatternReader {
    private static final Pattern HEX = Pattern.compile("(?:0x)?((?:[\\p{XDigit}?x]{2})+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern MASKED = Pattern.compile("(\\p{XDigit}{2})&(\\p{XDigit}{2})");
    private static final Pattern CAPTURE =
            Pattern.compile("<([a-z][a-z0-9-]{0,39})(?::(\\d{1,3}))?>", Pattern.CASE_INSENSITIVE);

    private final Map<String, Integer> captureLengths = new HashMap<>();

    /** @throws IllegalArgumentException with a sentence for the user */
    FramePattern read(String text) {
        var cells = new ArrayList<Cell>();
        var captured = new HashMap<String, Integer>();
        List<String> words = List.of(text.strip().split("\\s+"));
        boolean openEnd = words.get(words.size() - 1).equals("*");
        for (String word : words.subList(0, words.size() - (openEnd ? 1 : 0))) {
            cells.addAll(cellsOf(word, captured));
            if (cells.size() > FramePattern.MAX_OCTETS) {
                throw new IllegalArgumentException("A frame has up to " + FramePattern.MAX_OCTETS + " octets.");
            }
        }
        captureLengths.putAll(captured);
        return new FramePattern(cells, openEnd);
    }

    private List<Cell> cellsOf(String word, Map<String, Integer> captured) {
        Matcher hex = HEX.matcher(word);
        Matcher masked = MASKED.matcher(word);
        Matcher capture = CAPTURE.matcher(word);
        if (word.length() <= 2 * FramePattern.MAX_OCTETS + 2 && hex.matches()) {
            String digits = hex.group(1);
            return IntStream.range(0, digits.length() / 2)
                    .mapToObj(i -> octet(digits.charAt(2 * i), digits.charAt(2 * i + 1)))
                    .toList();
        } else if (masked.matches()) {
            return List.of(Cell.of(Integer.parseInt(masked.group(1), 16), Integer.parseInt(masked.group(2), 16)));
        } else if (capture.matches()) {
            String name = capture.group(1).toLowerCase(Locale.ROOT);
            return capture.group(2) == null
                    ? recall(name)
                    : capture(name, Integer.parseInt(capture.group(2)), captured);
        } else if (word.matches("\\d+\\.[\\d.]+")) {
            return address(IndividualAddress.parse(word).raw());
        } else if (word.matches("\\d+/[\\d/]+")) {
            return address(GroupAddress.parse(word).raw());
        }
        throw new IllegalArgumentException(complaint(word));
    }

    private static String complaint(String word) {
        String quoted = "'" + (word.length() > 40 ? word.substring(0, 40) + "..." : word) + "'";
        if (word.equals("*")) {
            return "* stands for the rest of a frame, so nothing may follow it.";
        }
        if (word.length() % 2 == 1 && word.matches("\\p{XDigit}+")) {
            return quoted + " has an odd number of hex digits.";
        }
        return quoted
                + " is none of: hex octets, an address such as 1.1.5 or 1/2/3, ??, a mask such as B0&F3, <name:2>, <name> and *.";
    }

    private static Cell octet(char high, char low) {
        int first = Character.digit(high, 16);
        int second = Character.digit(low, 16);
        return Cell.of(Math.max(first, 0) << 4 | Math.max(second, 0), (first < 0 ? 0 : 0xF0) | (second < 0 ? 0 : 0x0F));
    }

    private static List<Cell> address(int raw) {
        return List.of(Cell.of(raw >> 8, 0xFF), Cell.of(raw, 0xFF));
    }

    private static List<Cell> capture(String name, int length, Map<String, Integer> captured) {
        if (length == 0 || captured.put(name, length) != null) {
            throw new IllegalArgumentException("A frame captures <" + name + "> once, with at least one octet.");
        }
        return Collections.nCopies(length, new Cell(0, 0, name, -1));
    }

    private List<Cell> recall(String name) {
        Integer length = captureLengths.get(name);
        if (length == null) {
            throw new IllegalArgumentException("No earlier frame captures <" + name
                    + ">. An 'expect' does so with its length, as in <" + name + ":2>.");
        }
        return IntStream.range(0, length)
                .mapToObj(index -> new Cell(0, 0xFF, name, index))
                .toList();
    }
}
