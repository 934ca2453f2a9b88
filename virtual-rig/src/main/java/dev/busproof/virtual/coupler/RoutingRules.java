package dev.busproof.virtual.coupler;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import java.util.Optional;

/** Decides which frames a coupler takes up for the other line (KNX 3/3/3), and what they look like there. */
final class RoutingRules {
    private static final int UNLIMITED_HOPS = 7;
    private static final int BROADCAST_LOCK = 0x08;
    private static final int ACKNOWLEDGE_ROUTED_GROUPS_ONLY = 0x20;
    private static final int ACKNOWLEDGE_ALL_INDIVIDUAL = 2;

    private final CouplerState state;

    RoutingRules(CouplerState state) {
        this.state = state;
    }

    /** A frame of a reserved format is none that the link layer knows. */
    boolean isKnownFormat(LinkFrame frame) {
        if (frame.format() == 0) {
            return true;
        }
        if (frame.destination() instanceof IndividualAddress) {
            return state.has(CouplerFault.RESERVED_INDIVIDUAL_FORMAT_ROUTED);
        }
        return isLte(frame)
                || state.has(CouplerFault.RESERVED_GROUP_FORMAT_ROUTED)
                || (state.has(CouplerFault.LTE_TABLE_ADMITS_RESERVED_FORMAT)
                        && (inLteTable(frame, Side.MAIN) || inLteTable(frame, Side.SUB)));
    }

    /** Whether the settings let it pass. Its hop count may still stop it. */
    boolean admits(LinkFrame frame, Side from) {
        if (frame.extended() && frame.format() == 0 && state.has(CouplerFault.EXTENDED_FRAMES_UNFILTERED)) {
            return true;
        }
        if (frame.destination() instanceof IndividualAddress target) {
            return admitsIndividual(frame, target, from);
        }
        if (frame.format() != 0 && (isLte(frame) || !state.has(CouplerFault.RESERVED_GROUP_FORMAT_ROUTED))) {
            return admitsLte(frame, from);
        }
        return frame.destination().raw() == 0 ? admitsBroadcast(from) : admitsGroup(frame, from);
    }

    boolean acknowledges(LinkFrame frame, Side from, boolean admitted) {
        int config = state.lineConfig[from.index()];
        if (admitted) {
            return !(from == Side.SUB && state.has(CouplerFault.ROUTED_FRAME_NOT_ACKNOWLEDGED_ON_SUB))
                    && !(frame.hopCount() == 0 && state.has(CouplerFault.HOP_ZERO_NOT_ACKNOWLEDGED));
        }
        return frame.destination() instanceof IndividualAddress
                ? config >> 6 == ACKNOWLEDGE_ALL_INDIVIDUAL || state.has(CouplerFault.UNROUTED_INDIVIDUAL_ACKNOWLEDGED)
                : acknowledgesAllGroups(config) || state.has(CouplerFault.FILTERED_GROUP_ACKNOWLEDGED);
    }

    private boolean acknowledgesAllGroups(int config) {
        return (config & ACKNOWLEDGE_ROUTED_GROUPS_ONLY) == 0 && !state.has(CouplerFault.NON_SELECTIVE_SETTING_IGNORED);
    }

    /** Empty if its hop count is used up. */
    Optional<LinkFrame> afterHop(LinkFrame frame) {
        int hops = frame.hopCount();
        if (hops == 0 && state.has(CouplerFault.HOP_ZERO_SENT_AS_OWN)) {
            return Optional.of(frame.withSource(state.address));
        }
        if (hops == 0
                ? !state.has(CouplerFault.HOP_ZERO_FORWARDED)
                : hops == 1 && state.has(CouplerFault.HOP_ONE_DROPPED)) {
            return Optional.empty();
        }
        boolean kept = hops == UNLIMITED_HOPS
                ? !state.has(CouplerFault.HOP_SEVEN_DECREMENTED)
                : hops == 0
                        || state.has(CouplerFault.HOP_COUNT_KEPT)
                        || (frame.extended() && state.has(CouplerFault.EXTENDED_HOP_COUNT_KEPT));
        boolean remade =
                frame.extended() && frame.format() == 0 && state.has(CouplerFault.SHORT_EXTENDED_MADE_STANDARD);
        LinkFrame copy =
                remade ? LinkFrame.of(frame.priority(), frame.source(), frame.destination(), frame.tpdu()) : frame;
        return Optional.of(copy.withHopCount(kept ? hops : hops - 1));
    }

    private boolean admitsBroadcast(Side from) {
        if (from == Side.SUB && state.has(CouplerFault.BROADCAST_NOT_ROUTED_UPWARDS)) {
            return false;
        }
        if ((state.lineConfig[from.index()] & BROADCAST_LOCK) != 0) {
            return from == Side.SUB && state.has(CouplerFault.BROADCAST_LOCK_IGNORED_FROM_SUB);
        }
        return (state.lineConfig[from.other().index()] & BROADCAST_LOCK) == 0
                || !state.has(CouplerFault.BROADCAST_LOCK_CLOSES_BOTH_WAYS);
    }

    private boolean admitsIndividual(LinkFrame frame, IndividualAddress target, Side from) {
        int mode = state.lineConfig[from.index()] & 3;
        if (mode == CouplerState.BLOCK) {
            return passesLock(frame);
        }
        if (mode == CouplerState.PASS && !state.has(CouplerFault.INDIVIDUAL_UNLOCK_IGNORED)) {
            return true;
        }
        return (state.isRepeater() && !state.has(CouplerFault.REPEATER_FILTERS_LIKE_COUPLER))
                || state.isBelow(target.raw()) == (from == Side.MAIN);
    }

    private boolean admitsGroup(LinkFrame frame, Side from) {
        int group = frame.destination().raw();
        boolean high = group >= 0x8000 || (group >= 0x7000 && !state.has(CouplerFault.GROUP_RANGES_SPLIT_AT_8000));
        Side governing = state.has(CouplerFault.GROUP_SETTINGS_SWAPPED) ? from.other() : from;
        int mode = state.groupConfig[governing.index()] >> (high ? 2 : 0) & 3;
        if (mode == CouplerState.BLOCK) {
            return passesLock(frame);
        }
        if ((mode == CouplerState.PASS && !(high && state.has(CouplerFault.HIGH_GROUPS_ALWAYS_FILTERED)))
                || bypassesTables(frame)) {
            return true;
        }
        if (!state.filterState.isLoaded()) {
            return state.has(CouplerFault.UNLOADED_TABLE_PASSES_ALL);
        }
        return !(high && state.has(CouplerFault.TABLE_ENDS_AT_6FFF))
                && state.filter.get(state.has(CouplerFault.TABLE_BITS_REVERSED) ? group ^ 7 : group);
    }

    private boolean admitsLte(LinkFrame frame, Side from) {
        int mode = state.lteSelect >> (2 * from.index()) & 3;
        if (mode == CouplerState.BLOCK) {
            return state.has(CouplerFault.LTE_LOCK_IGNORED) || passesLock(frame);
        }
        if (mode == CouplerState.PASS || bypassesTables(frame)) {
            return true;
        }
        if (!state.lteState.isLoaded()) {
            return state.has(CouplerFault.UNLOADED_TABLE_PASSES_ALL);
        }
        return state.lteTable.isEmpty() ? !state.has(CouplerFault.LTE_EMPTY_TABLE_BLOCKS) : inLteTable(frame, from);
    }

    /** An entry has a block for each direction and the format in its first octet, then base and mask. */
    private boolean inLteTable(LinkFrame frame, Side from) {
        return state.lteTable.stream()
                .anyMatch(entry -> (entry.u8(0) & 0x0F) == frame.format()
                        && ((frame.destination().raw() ^ entry.u16(1))
                                        & (state.has(CouplerFault.LTE_MASK_IGNORED) ? 0xFFFF : entry.u16(3)))
                                == 0
                        && ((entry.u8(0) & 0x80 >> from.index()) == 0
                                || state.has(CouplerFault.LTE_DIRECTION_IGNORED)));
    }

    private boolean isLte(LinkFrame frame) {
        return frame.format() >> 2 == 1 && (frame.format() == 4 || !state.has(CouplerFault.LTE_ONLY_FORMAT_FOUR));
    }

    private boolean bypassesTables(LinkFrame frame) {
        return frame.hopCount() == UNLIMITED_HOPS && !state.has(CouplerFault.HOP_SEVEN_FILTERED);
    }

    private boolean passesLock(LinkFrame frame) {
        return frame.hopCount() == UNLIMITED_HOPS && state.has(CouplerFault.HOP_SEVEN_PASSES_LOCK);
    }
}
