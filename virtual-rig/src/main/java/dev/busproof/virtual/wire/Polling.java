package dev.busproof.virtual.wire;

import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.wire.BitTime;
import dev.busproof.codec.wire.Flaw;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The slots that follow a poll request, as master and as slave (KNX 3/2/2, 2.4.2). */
final class Polling {
    private static final int CONTROL = 0xF0;
    private static final int CONTROL_IF_REPEATED = 0xD0;
    private static final int GROUP = 3;
    private static final int COUNT = 5;
    private static final Duration NARROW_EARLIEST = BitTime.bits(5, -30);
    private static final Duration NARROW_LATEST = BitTime.bits(6, 30);

    private final Timers timers;
    private final Receiver receiver;
    private final Transmitter transmitter;
    private final Design design;
    private final LinkUser user;
    private boolean fillCollided;

    Polling(Timers timers, Receiver receiver, Transmitter transmitter, Design design, LinkUser user) {
        this.timers = timers;
        this.receiver = receiver;
        this.transmitter = transmitter;
        this.design = design;
        this.user = user;
    }

    /** Whether the burst begins with a whole poll request, correct or not. */
    static boolean isPoll(List<Symbol> burst) {
        int control = burst.get(0).octet();
        return burst.size() >= Framing.POLL_LENGTH && (control == CONTROL || control == CONTROL_IF_REPEATED);
    }

    /** Called at the end of the request, and of each slot. */
    void nextSlot(List<Symbol> burst, boolean asMaster) {
        int slot = burst.size() - Framing.POLL_LENGTH;
        boolean requested = slot < burst.get(COUNT).octet();
        if (asMaster) {
            fillCollided &= slot > 0;
            if (requested) {
                fillIfEmpty();
            }
            return;
        }
        user.pollSlot()
                .filter(own -> isGroupOf(burst, own) && isCorrect(burst) && isTurnOf(own, slot))
                .filter(own -> requested || design.has(LinkFault.POLL_COUNT_IGNORED))
                .ifPresent(this::answer);
    }

    /** The octets of the slots of its own poll, if all came and are sound. */
    Optional<Octets> result(List<Symbol> burst) {
        if (!isPoll(burst)) {
            return Optional.empty();
        }
        List<Symbol> slots = burst.subList(Framing.POLL_LENGTH, burst.size());
        boolean sound = !fillCollided && slots.stream().allMatch(this::isSoundSlot);
        return slots.size() == burst.get(COUNT).octet() && (sound || design.has(LinkFault.CORRUPT_POLL_CONFIRMED))
                ? Optional.of(Symbol.octets(slots))
                : Optional.empty();
    }

    private boolean isSoundSlot(Symbol slot) {
        return slot.flaw() == Flaw.NONE && isInWindow(slot);
    }

    private boolean isInWindow(Symbol slot) {
        Duration idle = slot.idleBefore();
        return (idle.compareTo(NARROW_EARLIEST) >= 0 && idle.compareTo(NARROW_LATEST) <= 0)
                || !design.has(LinkFault.POLL_WINDOW_NARROW);
    }

    private void fillIfEmpty() {
        Instant end = timers.now();
        timers.at(end.plus(BitTime.bits(6, design.has(LinkFault.FILL_EARLY) ? -50 : 0)), () -> {
            if (!receiver.withinCharacter() || design.has(LinkFault.FILL_SENT_INTO_ANSWER)) {
                int octet = design.has(LinkFault.FILL_IS_FF) ? 0xFF : Framing.FILL;
                transmitter.send(octet, sent -> fillCollided |= !sent);
            }
        });
    }

    private boolean isGroupOf(List<Symbol> burst, LinkUser.PollSlot own) {
        int group = burst.get(GROUP).octet() << 8 | burst.get(GROUP + 1).octet();
        return group == own.group() || design.has(LinkFault.POLL_GROUP_NOT_COMPARED);
    }

    private boolean isCorrect(List<Symbol> burst) {
        List<Symbol> request = burst.subList(0, Framing.POLL_LENGTH);
        Octets octets = Symbol.octets(request);
        int last = Framing.POLL_LENGTH - 1;
        boolean checked = Tp1.checkOctet(octets.slice(0, last)) == octets.u8(last);
        return octets.u8(0) == CONTROL
                && request.stream().allMatch(symbol -> symbol.flaw() == Flaw.NONE)
                && (checked || design.has(LinkFault.POLL_CHECK_OCTET_IGNORED))
                && burst.stream().skip(Framing.POLL_LENGTH).allMatch(this::isInWindow);
    }

    private boolean isTurnOf(LinkUser.PollSlot own, int slot) {
        return slot == own.slot() - (design.has(LinkFault.POLL_SLOTS_COUNTED_FROM_ONE) ? 1 : 0);
    }

    private void answer(LinkUser.PollSlot own) {
        Duration pause = BitTime.bits(5, design.has(LinkFault.POLL_ANSWER_LATE) ? 45 : 0);
        timers.at(timers.now().plus(pause), () -> {
            if (!(receiver.withinCharacter() && design.has(LinkFault.POLL_ANSWER_WAITS_FOR_FREE_BUS))) {
                transmitter.send(design.framing().pollAnswer(own.value()), sent -> {});
            }
        });
    }
}
