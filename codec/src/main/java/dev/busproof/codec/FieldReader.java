package dev.busproof.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over wire octets that parsers name their fields to. One parser thus serves both the plain decoder and the
 * field tree. A read past the end ends the parser and becomes a defect, so parsers need no length checks.
 */
public final class FieldReader {
    private static final class EndOfOctets extends RuntimeException {
        EndOfOctets() {
            super(null, null, false, false);
        }
    }

    private final Octets octets;
    private final @Nullable FieldTree tree;
    private final List<Defect> defects;
    private final IntUnaryOperator place;
    private int position;
    private int limit;
    private int lastOffset;

    FieldReader(Octets octets, @Nullable FieldTree tree) {
        this(octets, tree, new ArrayList<>(), IntUnaryOperator.identity());
    }

    private FieldReader(Octets octets, @Nullable FieldTree tree, List<Defect> defects, IntUnaryOperator place) {
        this.defects = defects;
        this.place = place;
        this.octets = octets;
        this.tree = tree;
        this.limit = octets.length();
    }

    public int remaining() {
        return limit - position;
    }

    /** The octets that are still to be read, without reading them. */
    public Octets upcoming() {
        return octets.slice(position, limit);
    }

    /** An octet that lies ahead, or -1 past the end. */
    public int peek(int ahead) {
        return ahead < remaining() ? octets.u8(position + ahead) : -1;
    }

    public int u8(String label, IntFunction<String> text) {
        return number(label, 1, -1, text, true);
    }

    public int u16(String label, IntFunction<String> text) {
        return number(label, 2, -1, text, true);
    }

    public int u32(String label, IntFunction<String> text) {
        return number(label, 4, -1, text, true);
    }

    /** Some bits of the next octet, or of the next two if the mask is that wide. The cursor stays. */
    public int bits(String label, int mask, IntFunction<String> text) {
        return number(label, mask > 0xFF ? 2 : 1, mask, text, false);
    }

    public boolean flag(String label, int mask, String whenSet, String whenClear) {
        require(label, 1);
        boolean set = (octets.u8(position) & mask) != 0;
        note(label, 1, set ? whenSet : whenClear);
        return set;
    }

    /** Moves past octets whose bits have been read. */
    public void advance(int count) {
        position += count;
    }

    public void reserved() {
        if (u8("Reserved", Hex::u8) != 0) {
            defect(Defect.Kind.ILLEGAL_VALUE, "A reserved octet is not 0.");
        }
    }

    public Octets octets(String label, int length) {
        return octets(label, length, Octets::toString);
    }

    public Octets octets(String label, int length, Function<Octets, String> text) {
        require(label, length);
        Octets value = octets.slice(position, position + length);
        if (length > 0) {
            note(label, length, tree == null ? "" : text.apply(value));
        }
        position += length;
        return value;
    }

    public Octets rest(String label) {
        return octets(label, remaining());
    }

    /** Gathers the fields that the parser reads under one node, which shows what the parser returns. */
    public <T> T group(String label, Function<FieldReader, T> parser) {
        if (tree == null) {
            return parser.apply(this);
        }
        tree.open(label, place.applyAsInt(position));
        String value = "incomplete";
        try {
            T result = parser.apply(this);
            value = result instanceof Frame frame ? frame.summary() : String.valueOf(result);
            return result;
        } finally {
            tree.close(endOf(position), value);
        }
    }

    /** Runs a parser on the next octets alone. Octets that it leaves unread are a defect. */
    public <T> T within(int length, Function<FieldReader, T> parser) {
        int outer = limit;
        int missing = length - remaining();
        limit = Math.min(limit, position + length);
        try {
            T result = parser.apply(this);
            refuseTrailingOctets();
            if (missing > 0) {
                require("The announced content", missing);
            }
            return result;
        } finally {
            limit = outer;
        }
    }

    /**
     * Runs a parser on octets that lie ahead with others between them, such as CRCs. The cursor stays.
     *
     * @param ahead how far ahead each octet of the content lies
     */
    public <T> T gathered(Octets content, IntUnaryOperator ahead, Function<FieldReader, T> parser) {
        int start = position;
        var inner =
                new FieldReader(content, tree, defects, offset -> place.applyAsInt(start + ahead.applyAsInt(offset)));
        return inner.within(content.length(), parser);
    }

    /** Runs a parser on all that is left. If that is too little, the caller still goes on. */
    public <T> Optional<T> whole(Function<FieldReader, T> parser) {
        try {
            return Optional.of(within(remaining(), parser));
        } catch (EndOfOctets e) {
            rest("Unread octets");
            return Optional.empty();
        }
    }

    /** Charges a defect to the field that was read last. */
    public void defect(Defect.Kind kind, String message) {
        defects.add(new Defect(kind, tree == null ? "" : tree.lastPath(), lastOffset, message));
    }

    List<Defect> defects() {
        return List.copyOf(defects);
    }

    private void refuseTrailingOctets() {
        if (remaining() > 0) {
            Octets trailing = rest("Trailing octets");
            defect(Defect.Kind.TRAILING_OCTETS, "Octets follow where none belong: " + trailing + ".");
        }
    }

    private int number(String label, int length, int mask, IntFunction<String> text, boolean consume) {
        require(label, length);
        int value = 0;
        for (int i = 0; i < length; i++) {
            value = value << 8 | octets.u8(position + i);
        }
        value = (value & mask) >>> Integer.numberOfTrailingZeros(mask);
        note(label, length, tree == null ? "" : text.apply(value));
        if (consume) {
            position += length;
        }
        return value;
    }

    private void note(String label, int length, String value) {
        lastOffset = place.applyAsInt(position);
        if (tree != null) {
            tree.add(label, lastOffset, Math.max(0, endOf(position + length) - lastOffset), value);
        }
    }

    private int endOf(int offset) {
        return offset == 0 ? place.applyAsInt(0) : place.applyAsInt(offset - 1) + 1;
    }

    private void require(String label, int length) {
        if (length > remaining()) {
            int missing = length - remaining();
            String message = label + " lacks " + missing + (missing == 1 ? " octet." : " octets.");
            defects.add(new Defect(Defect.Kind.TRUNCATED, "", endOf(position), message));
            throw new EndOfOctets();
        }
    }
}
