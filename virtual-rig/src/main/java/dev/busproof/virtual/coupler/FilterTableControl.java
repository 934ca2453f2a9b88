package dev.busproof.virtual.coupler;

import dev.busproof.codec.Octets;

/** The function property that clears, sets and queries the filter table. */
final class FilterTableControl {
    private static final int GROUPS = 0x10000;
    private static final int SUCCESS = 0x00;
    private static final int FAILURE = 0xFF;

    private FilterTableControl() {}

    /** @param input a reserved octet, the service, and for a range its first and last group */
    static Octets call(CouplerState state, Octets input, boolean command) {
        int service = input.length() < 2 ? 0 : input.u8(1);
        boolean ranged = service == 3 || service == 4;
        boolean done = service >= 1
                && service <= 4
                && input.length() == (ranged ? 6 : 2)
                && apply(
                        state,
                        ranged ? input.u16(2) : 0,
                        ranged ? input.u16(4) + 1 : GROUPS,
                        service % 2 == 0,
                        command);
        return Octets.of(done ? SUCCESS : FAILURE).plus(input.from(Math.min(1, input.length())));
    }

    private static boolean apply(CouplerState state, int from, int to, boolean set, boolean command) {
        if (to <= from) {
            return state.has(CouplerFault.REVERSED_RANGE_ACCEPTED);
        }
        if (command) {
            state.filter.set(from, to, set);
            return true;
        }
        return (!set && state.has(CouplerFault.RANGE_QUERY_ALWAYS_CONFIRMED))
                || state.filter.get(from, to).cardinality() == (set ? to - from : 0);
    }
}
