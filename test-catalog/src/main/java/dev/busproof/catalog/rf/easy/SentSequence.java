package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.operator.EasyAction;
import dev.busproof.engine.result.Check;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The link sequence of one channel of a transmit-only sensor, read frame by frame (KNX 8/2/5, 5.19.1). */
final class SentSequence {

    private static final int PARAMETER = 0x60;
    private static final int FIRST_PARAMETER = 0x6001;
    private static final int SET_LINK = 0x80;
    private static final int STOP = 0xA0;
    private static final int MAX_FRAMES = 600;

    /** Where the four channel entries of descriptor type 2 begin. Each has three bits of count, and then the code. */
    private static final int FIRST_CHANNEL = 6;

    private static final int CODE_BITS = 0x1FFF;

    private final EasyBench bench;
    private final int channel;
    private final List<Heard> recorded = new ArrayList<>();

    /** Those that are not yet judged. */
    private final Deque<Heard> frames = new ArrayDeque<>();

    /** Has the operator start it, and records it to its end, within the present step. */
    SentSequence(EasyBench bench, int channel) {
        this.bench = bench;
        this.channel = channel;
        bench.radio().skipUnread();
        bench.instruct(new EasyAction.StartSensor(bench.bdut().serial(), channel));
        boolean more = true;
        for (int count = 0; more && count < MAX_FRAMES; count++) {
            more = recordNext();
        }
        // Nothing else shows that the device and the sniffer work.
        bench.check(
                new Check("Link sequence", "it", frames.isEmpty() ? "nothing" : "it", !frames.isEmpty(), null, null));
    }

    /**
     * A step for each part.
     *
     * @param taken the group addresses of the channels before it; it gets those of this one
     */
    void judge(Set<Integer> taken) {
        step("StartLink as unidirectional, with the manufacturer code");
        Octets maker = Octets.fromHex("2C " + Hex.u16(bench.declared(EasyDeclaration.MANUFACTURER)));
        int objects = take(
                        maker + " and a count above 0",
                        value -> value.slice(0, 3).equals(maker) && value.u8(3) > 0)
                .u8(3);
        step("the descriptor of type 0");
        takeExactly("03 40 " + Hex.u16(bench.declared(RfDeclaration.MASK_VERSION)));
        step("the descriptor of type 2");
        takeExactly("03 42 " + bench.declared(RfDeclaration.DESCRIPTOR));
        step("a channel code that this descriptor has");
        take(
                "40, such a code and 00",
                value -> value.u8(0) == 0x40 && channelCodes().contains(value.u16(1)) && value.u8(3) == 0);
        step("the count of parameters, and each of them in turn");
        parameters();
        step("as many objects as were announced, each with a group address of its own");
        for (int object = 1; object <= objects; object++) {
            take(
                    "SetDeleteLink " + object + " of " + objects + ", with a new group address",
                    value -> value.u8(0) == SET_LINK && value.u16(2) != 0 && taken.add(value.u16(2)));
        }
        step("StopLink without an error");
        take(Dialogue.STOP, LinkFrame.of(Dialogue.STOP).octets()::equals);
    }

    /** Checks the first parameter within the present step, and gives its value. */
    int selection(String expected, IntPredicate fits) {
        Optional<Heard> found = recorded.stream()
                .filter(heard -> LinkFrame.in(heard)
                        .filter(frame -> frame.octets().u16(0) == FIRST_PARAMETER)
                        .isPresent())
                .findFirst();
        int value =
                found.flatMap(LinkFrame::in).map(frame -> frame.octets().u16(2)).orElse(0);
        bench.check(found.map(heard ->
                        heard.received().check("Selection", expected, Integer.toString(value), fits.test(value)))
                .orElseGet(() -> new Check("Selection", expected, "no parameter 1", false, null, null)));
        return value;
    }

    private boolean recordNext() {
        Optional<Heard> next = bench.next(RfBench::isAnswer);
        if (next.isEmpty()) {
            bench.presupposeShield("StopLink");
            return false;
        }
        RfFrame frame = next.get().frame();
        if (frames.isEmpty()) {
            if (LinkFrame.in(next.get()).filter(first -> first.code() >> 4 == 2).isEmpty()) {
                bench.presupposeShield("StartLink");
            }
        } else if (frames.getLast().frame().sameAs(frame)) {
            return true;
        } else if (frame.lfn() != (frames.getLast().frame().lfn() + 1) % RfFrame.LFN_COUNT) {
            bench.presupposeShield("The frame before telegram " + next.get().number());
        }
        recorded.add(next.get());
        frames.add(next.get());
        return LinkFrame.in(next.get())
                .filter(last -> (last.code() & 0xF0) == STOP)
                .isEmpty();
    }

    private void parameters() {
        if (Optional.ofNullable(frames.peek())
                .flatMap(LinkFrame::in)
                .filter(frame -> frame.code() == SET_LINK)
                .isPresent()) {
            return;
        }
        int count = take("60 00, any channel and a count", value -> value.u16(0) == PARAMETER << 8)
                .u8(3);
        IntStream.rangeClosed(1, count)
                .forEach(number -> take(
                        "parameter " + number + " of " + count,
                        value -> value.u8(0) == PARAMETER && value.u8(1) == number));
    }

    private Set<Integer> channelCodes() {
        Octets descriptor = bench.declared(RfDeclaration.DESCRIPTOR);
        return IntStream.range(0, 4)
                .mapToObj(entry -> descriptor.u16(FIRST_CHANNEL + 2 * entry) & CODE_BITS)
                .filter(code -> code != 0)
                .collect(Collectors.toSet());
    }

    private void step(String what) {
        bench.step("Channel " + channel + ": receive " + what);
    }

    private Octets take(String expected, Predicate<Octets> fits) {
        Heard heard = pop(expected);
        Optional<LinkFrame> frame = LinkFrame.in(heard);
        bench.check(heard.received()
                .check(
                        "Link frame",
                        expected,
                        frame.map(LinkFrame::toString)
                                .orElse(heard.frame().tpdu().toString()),
                        frame.map(LinkFrame::octets).filter(fits).isPresent()));
        bench.check(RfBench.like(frame.orElseThrow().from(bench.bdut())), heard.received());
        return frame.orElseThrow().octets();
    }

    private void takeExactly(String tpdu) {
        Expected expected = RfBench.like(bench.bdut().systemBroadcast(Party.tpdu(tpdu)));
        bench.check(expected, pop(expected.subject()).received());
    }

    private Heard pop(String expected) {
        if (frames.isEmpty()) {
            bench.check(new Check("Link sequence", expected, "nothing", false, null, null));
        }
        return frames.remove();
    }
}
