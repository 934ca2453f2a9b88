package dev.busproof.catalog.couplers.bench;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The filter table for group addresses, reached through PID_ROUTETABLE_CONTROL (KNX 9/3, 4.7.5.8). */
final class FilterTable extends RoutingTable<FilterTable.Range> {
    /** Keeps the reading of a large table to about a minute on a real line. */
    private static final int MAX_QUERIES = 1000;

    private static final int CONTROL = 56;
    private static final int CLEAR = 3;
    private static final int SET = 4;

    /** Both ends are included. */
    record Range(int first, int last) {
        /** Reads {@code 1/2/3}, {@code 0A03}, or two of them with a dash between. */
        static Range parse(String text) {
            String[] ends = text.split("\\s*-\\s*", 2);
            var range = new Range(group(ends[0]), group(ends[ends.length - 1]));
            if (range.first > range.last) {
                throw new IllegalArgumentException("The range '" + text + "' ends before it begins.");
            }
            return range;
        }

        private static int group(String text) {
            return text.matches("\\p{XDigit}{4}")
                    ? Integer.parseInt(text, 16)
                    : GroupAddress.parse(text).raw();
        }
    }

    private int queries;

    FilterTable(CouplerBench bench, CouplerTool tool) {
        super(bench, tool, CouplerTool.ROUTER_OBJECT, "filter table");
    }

    @Override
    Range parseEntry(String text) {
        return Range.parse(text);
    }

    @Override
    Optional<List<Range>> readEntries() {
        var found = new ArrayList<Range>();
        return Optional.<List<Range>>of(found).filter(any -> search(new Range(0, 0xFFFF), found));
    }

    /** The property tells only whether a range is all clear or all set, so ranges are halved until one of them holds. */
    private boolean search(Range range, List<Range> found) {
        Optional<Boolean> clear = queries++ < MAX_QUERIES
                ? call(ApplicationService.FUNCTION_PROPERTY_STATE_READ, CLEAR, range)
                : Optional.empty();
        if (clear.isEmpty() || clear.get()) {
            return clear.isPresent();
        }
        if (call(ApplicationService.FUNCTION_PROPERTY_STATE_READ, SET, range).orElse(false)) {
            return found.add(range);
        }
        int middle = (range.first() + range.last()) / 2;
        return range.first() < range.last()
                && search(new Range(range.first(), middle), found)
                && search(new Range(middle + 1, range.last()), found);
    }

    @Override
    boolean writeEntries(List<Range> entries) {
        return command(CLEAR, new Range(0, 0xFFFF)) && entries.stream().allMatch(range -> command(SET, range));
    }

    private boolean command(int service, Range range) {
        return call(ApplicationService.FUNCTION_PROPERTY_COMMAND, service, range)
                .orElse(false);
    }

    private Optional<Boolean> call(ApplicationService kind, int service, Range range) {
        Octets input = new OctetWriter()
                .u8(0)
                .u8(service)
                .u16(range.first())
                .u16(range.last())
                .toOctets();
        return tool.call(kind, CouplerTool.ROUTER_OBJECT, CONTROL, input).map(result -> result.u8(0) == 0);
    }
}
