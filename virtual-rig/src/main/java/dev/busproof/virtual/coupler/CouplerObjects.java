package dev.busproof.virtual.coupler;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The device object, the router object and the LTE routing table, as a tool on the line reaches them (KNX 3/5/1). */
final class CouplerObjects {
    private static final List<Integer> TYPES = List.of(0, 6, 7);
    private static final int DEVICE = 0;
    private static final int ROUTER = 1 << 8;
    private static final int LTE = 2 << 8;
    private static final int FILTER_TABLE_CONTROL = ROUTER | 56;
    private static final int LTE_TABLE = LTE | 52;
    private static final int LTE_ENTRY_LENGTH = 5;
    private static final int LTE_ENTRIES = 32;

    private record Entry(Supplier<Octets> reader, @Nullable IntConsumer writer) {}

    private final CouplerState state;
    /** By object index and property id. */
    private final Map<Integer, Entry> entries = new HashMap<>();

    CouplerObjects(CouplerState state) {
        this.state = state;
        IntStream.range(0, TYPES.size())
                .forEach(index -> entries.put(index << 8 | 1, new Entry(() -> Octets.of(0, TYPES.get(index)), null)));
        entries.put(DEVICE | 11, new Entry(() -> CouplerState.SERIAL_NUMBER, null));
        octet(DEVICE | 54, () -> state.programmingMode ? 1 : 0, value -> state.programmingMode = (value & 1) != 0);
        octet(ROUTER | 5, state.filterState::value, event -> state.filterState.take(event, state.filter::clear));
        octet(ROUTER | 51, this::lineStatus, null);
        for (int side = 0; side < 2; side++) {
            int index = side;
            octet(ROUTER | (52 + side), () -> state.lineConfig[index], value -> state.lineConfig[index] = value);
            octet(ROUTER | (54 + side), () -> state.groupConfig[index], value -> state.groupConfig[index] = value);
        }
        octet(ROUTER | 57, () -> state.services, value -> state.services = value);
        octet(LTE | 5, state.lteState::value, event -> state.lteState.take(event, state.lteTable::clear));
        octet(LTE | 51, () -> state.lteSelect, value -> state.lteSelect = value);
    }

    int lineStatus() {
        return state.subLinePowered == state.has(CouplerFault.LINE_STATUS_INVERTED) ? 1 : 0;
    }

    /** Serves a read or a write. A refusal has no elements. */
    Apdu access(Apdu request) {
        Octets subject = request.data().slice(0, 4);
        Octets written = request.is(ApplicationService.PROPERTY_VALUE_WRITE)
                ? request.data().from(4)
                : null;
        int element = subject.u16(2) & 0x0FFF;
        Optional<Octets> value = subject.u8(2) >> 4 != 1
                ? Optional.empty()
                : subject.u16(0) == LTE_TABLE
                        ? lteEntry(element, written)
                        : plain(entries.get(subject.u16(0)), element, written);
        return Apdu.of(
                ApplicationService.PROPERTY_VALUE_RESPONSE,
                value.map(subject::plus).orElse(subject.with(2, subject.u8(2) & 0x0F)));
    }

    /** A call on anything but a function property is answered without data. */
    Apdu call(Apdu request) {
        Octets subject = request.data().slice(0, 2);
        Octets result = subject.u16(0) == FILTER_TABLE_CONTROL
                ? FilterTableControl.call(
                        state, request.data().from(2), request.is(ApplicationService.FUNCTION_PROPERTY_COMMAND))
                : state.has(CouplerFault.FUNCTION_CALL_ON_DATA_PROPERTY) ? Octets.of(0xFF) : Octets.EMPTY;
        return Apdu.of(ApplicationService.FUNCTION_PROPERTY_STATE_RESPONSE, subject.plus(result));
    }

    private static Optional<Octets> plain(@Nullable Entry entry, int element, @Nullable Octets written) {
        if (entry == null || element != 1) {
            return Optional.empty();
        }
        if (written != null) {
            if (entry.writer() == null || written.isEmpty()) {
                return Optional.empty();
            }
            entry.writer().accept(written.u8(0));
        }
        return Optional.of(entry.reader().get());
    }

    /** Element 0 is the number of entries. The table grows by a write just past its end. */
    private Optional<Octets> lteEntry(int element, @Nullable Octets written) {
        List<Octets> table = state.lteTable;
        if (element == 0) {
            return Optional.of(Octets.of(0, table.size())).filter(count -> written == null);
        }
        if (written != null) {
            if (written.length() != LTE_ENTRY_LENGTH || element > Math.min(table.size() + 1, LTE_ENTRIES)) {
                return Optional.empty();
            }
            if (element > table.size()) {
                table.add(written);
            }
            table.set(element - 1, written);
        }
        return element <= table.size() ? Optional.of(table.get(element - 1)) : Optional.empty();
    }

    private void octet(int key, IntSupplier reader, @Nullable IntConsumer writer) {
        entries.put(key, new Entry(() -> Octets.of(reader.getAsInt()), writer));
    }
}
