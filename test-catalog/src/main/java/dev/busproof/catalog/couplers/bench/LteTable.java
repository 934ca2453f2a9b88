package dev.busproof.catalog.couplers.bench;

import dev.busproof.codec.Octets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The filter table for LTE frames. The layout of an entry is assumed: a block for each direction in bits 7 and 6 and
 * the format in the first octet, then base and mask.
 */
final class LteTable extends RoutingTable<Octets> {
    private static final int TABLE = 52;
    private static final int MAX_ENTRIES = 255;
    private static final Pattern ENTRY = Pattern.compile(
            "(both|from-main|from-sub) +(\\p{XDigit}) +(\\p{XDigit}{4}) +(\\p{XDigit}{4})", Pattern.CASE_INSENSITIVE);

    LteTable(CouplerBench bench, CouplerTool tool) {
        super(bench, tool, CouplerTool.LTE_OBJECT, "LTE table");
    }

    static Octets entry(String text) {
        Matcher parts = ENTRY.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' is not an entry such as 'both 4 2000 FF00': the way that is free (both, from-main or from-sub), the format, the base and the mask.");
        }
        int blocks = parts.group(1).equalsIgnoreCase("both")
                ? 0
                : parts.group(1).equalsIgnoreCase("from-main") ? 0x40 : 0x80;
        return Octets.of(blocks | Integer.parseInt(parts.group(2), 16))
                .plus(Octets.fromHex(parts.group(3) + parts.group(4)));
    }

    @Override
    Octets parseEntry(String text) {
        return entry(text);
    }

    @Override
    Optional<List<Octets>> readEntries() {
        return tool.read(CouplerTool.LTE_OBJECT, TABLE, 0)
                .filter(count -> count.length() == 2 && count.u16(0) <= MAX_ENTRIES)
                .flatMap(count -> Optional.of(IntStream.rangeClosed(1, count.u16(0))
                                .mapToObj(element -> tool.read(CouplerTool.LTE_OBJECT, TABLE, element))
                                .flatMap(Optional::stream)
                                .toList())
                        .filter(entries -> entries.size() == count.u16(0)));
    }

    @Override
    boolean writeEntries(List<Octets> entries) {
        return IntStream.range(0, entries.size())
                        .allMatch(i -> tool.write(CouplerTool.LTE_OBJECT, TABLE, i + 1, entries.get(i))
                                .equals(Optional.of(entries.get(i))))
                && tool.read(CouplerTool.LTE_OBJECT, TABLE, 0).equals(Optional.of(Octets.of(0, entries.size())));
    }
}
