package dev.busproof.codec.trace.log;

import dev.busproof.codec.Defect;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Remark;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.Tap;
import dev.busproof.codec.trace.TraceException;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a text with one telegram to a line. */
final class HexLinesReader {
    private static final int MAX_TITLE_LINES = 50;

    /** A small packed file can hold millions of lines that the limit on telegrams would never stop. */
    private static final int SPARE_LINES = 200_000;

    private static final int LINES_PER_TELEGRAM = 10;
    private static final int TP1_ACK = 0xCC;
    private static final String BLANKS = "\"'[](){}|\u00A0\u202F\uFEFF\u001A";
    /** The bus monitor of knxd spells out each frame behind its octets. */
    private static final String KNXD_REMARK = " :L_";

    /** No comment: the heading of a column of numbers, or a spreadsheet's error such as #DIV/0!. */
    private static final Pattern HASH_IN_A_CELL = Pattern.compile("\"?#(?:[A-Z][A-Z/0]*+[!?]?)?\"?[;,\\t|]");

    private static final Pattern EMPTY_ROW = Pattern.compile("[\\s;,=*-]*+");
    private static final Pattern DUMP = Pattern.compile("\\s*+0{4,8}:?\\s.*");

    private final @Nullable Layer given;
    private final TimeOrder rows;
    private final Intake intake;
    private final LayerGuess guess = new LayerGuess();
    private @Nullable Tap tap;
    private @Nullable Columns columns;
    private int titleLines;
    private String firstProblem = "";
    /** Which of a line's two readings the lines before it had. */
    private int usualReading = -1;

    HexLinesReader(@Nullable Layer given, TimeOrder rows, Intake intake) {
        this.given = given;
        this.rows = rows;
        this.intake = intake;
    }

    void read(Lines lines) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.isBlank()) {
                take(line, lines);
            }
            if (lines.number() > SPARE_LINES + LINES_PER_TELEGRAM * rows.count()) {
                throw new TraceException(String.format(
                        Locale.ROOT,
                        "Only %,d of the first %,d lines are telegrams, which is past the limit. Filter the file.",
                        rows.count(),
                        lines.number()));
            }
        }
        if (rows.count() == 0) {
            throw noTrace();
        }
    }

    private void take(String whole, Lines lines) {
        long number = lines.number();
        String text = withoutComment(whole);
        boolean comment = text.isBlank() && !HASH_IN_A_CELL.matcher(whole).lookingAt();
        List<HexLine> readings = columns == null || comment ? null : columns.readingsOf(whole);
        if (readings == null) {
            readings = HexLine.readingsOf(text);
        }
        Columns heading = readings.isEmpty() && !comment && rows.count() == 0 ? Columns.of(whole) : null;
        if (heading != null) {
            columns = heading;
            return;
        }
        if (readings.isEmpty()) {
            if (!EMPTY_ROW.matcher(text).matches() && !text.stripLeading().startsWith("; ")) {
                passOver(text, lines, "is not hex with an even number of digits");
            }
            return;
        }
        HexLine line = choose(readings);
        if (line == null) {
            passOver(
                    text,
                    lines,
                    "has a comma that could start the time's fraction or the octets; part the columns with semicolons");
            return;
        }
        if (rows.count() == 0 && columns == null && DUMP.matcher(text).matches()) {
            throw new TraceException(
                    "Line " + number
                            + " starts with an offset, as a hex dump does. Write one telegram to a line, or convert the dump with text2pcap.");
        }
        if (given == null && line.layer() == null && guess.isRadio(line.octets())) {
            passOver(text, lines, "is a frame of KNX RF, which is not read from lines of hex");
            return;
        }
        Layer layer = given != null ? given : line.layer() != null ? line.layer() : guess.of(line.octets());
        if (layer == null) {
            passOver(text, lines, "is hex, but its layer cannot be recognised; name the layer");
        } else if (!lines.wasEnded() && rows.count() > 0 && lacksOctets(layer, line.octets())) {
            intake.cutOff(
                    "The file ends within the telegram of line " + number + ", which has no line end. It is left out.");
        } else {
            add(line, layer, number);
        }
    }

    private @Nullable HexLine choose(List<HexLine> readings) {
        if (readings.size() == 1) {
            return readings.get(0);
        }
        boolean first = isSound(readings.get(0).octets());
        if (first != isSound(readings.get(1).octets())) {
            usualReading = first ? 0 : 1;
        }
        return usualReading < 0 ? null : readings.get(usualReading);
    }

    private boolean isSound(Octets octets) {
        return given == null
                ? guess.isSound(octets)
                : given.decoder().decode(octets).defects().isEmpty();
    }

    private static boolean lacksOctets(Layer layer, Octets octets) {
        return layer.decoder().decode(octets).defects().stream()
                .anyMatch(defect -> defect.kind() == Defect.Kind.TRUNCATED);
    }

    private void add(HexLine line, Layer layer, long number) {
        if (tap == null) {
            tap = intake.newTap("", false);
        }
        ClockTime time = line.time();
        if (time != null) {
            time.remarkOn(number, intake);
            if (time.stamp() == null) {
                intake.remark(Remark.BAD_TIME, number);
            }
        }
        var seen = new Sighting(number, tap, time == null ? null : time.stamp(), line.way());
        Octets octets = line.octets();
        int last = octets.length() - 1;
        // Some monitors write the acknowledgement behind its frame.
        if (layer == Layer.TP1
                && octets.u8(last) == TP1_ACK
                && Tp1.DECODER.decode(octets.slice(0, last)).valid().orElse(null) instanceof Tp1Data) {
            rows.add(new Row(seen, layer, octets.slice(0, last)));
            rows.add(new Row(seen, layer, octets.from(last)));
        } else {
            rows.add(new Row(seen, layer, octets));
        }
    }

    private void passOver(String text, Lines lines, String problem) {
        if (rows.count() > 0
                && !lines.wasEnded()
                && HexLine.readingsOf(text + "0").size() == 1) {
            intake.cutOff("The file ends within an octet of line " + lines.number() + ". That line is left out.");
            return;
        }
        tap = null;
        if (rows.count() > 0) {
            intake.remark(Remark.UNREADABLE, lines.number(), "The first " + problem + ".");
            return;
        }
        intake.remark(Remark.TITLE, lines.number());
        // The last of a few lines is the likeliest to be meant as a telegram.
        if (titleLines < 3) {
            firstProblem = " Line " + lines.number() + ", '" + Intake.shown(text) + "', " + problem + ".";
        }
        if (++titleLines > MAX_TITLE_LINES) {
            throw noTrace();
        }
    }

    private TraceException noTrace() {
        if (columns != null) {
            return new TraceException("The table has a heading, but no telegram in hex below it." + firstProblem);
        }
        return new TraceException(
                titleLines == 0
                        ? "The file is empty, or holds only comments."
                        : "The file is not pcap, pcapng or ETS monitor XML, and no line at its start is a telegram in hex."
                                + firstProblem);
    }

    /** Quotes and brackets become spaces. */
    private static String withoutComment(String line) {
        char[] text = line.toCharArray();
        for (int i = 0; i < text.length; i++) {
            if (text[i] == '#'
                    || (text[i] == '/' && line.startsWith("//", i))
                    || (text[i] == ':' && line.startsWith(KNXD_REMARK, i - 1))) {
                return new String(text, 0, i);
            }
            if (text[i] != ' ' && !HexFormat.isHexDigit(text[i]) && BLANKS.indexOf(text[i]) >= 0) {
                text[i] = ' ';
            }
        }
        return new String(text);
    }
}
