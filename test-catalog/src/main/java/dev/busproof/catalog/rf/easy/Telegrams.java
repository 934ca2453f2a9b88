package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.codec.Hex;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.operator.EasyAction;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.Partners;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The group telegrams that a device sends to one address: what one event has caused, in each mode. */
final class Telegrams {

    private static final int MAX_FRAMES = 64;

    private final EasyBench bench;
    private final Party device;
    private final GroupAddress group;
    private final Set<RfMode> tolerated = EnumSet.noneOf(RfMode.class);
    private @Nullable Boolean lastValue;

    Telegrams(EasyBench bench, Party device, int group) {
        this.bench = bench;
        this.device = device;
        this.group = new GroupAddress(group);
    }

    static Tpdu switching(boolean on) {
        return Party.tpdu(on ? "00 81" : "00 80");
    }

    static String word(boolean on) {
        return on ? "'on'" : "'off'";
    }

    /** From now on the device may send in this mode too. */
    void tolerate(RfMode mode) {
        tolerated.add(mode);
    }

    /** Has the equipment answer in each slot that these ask for, so that the device need not send again. */
    void acknowledge(List<Way> ways) {
        int slots = ways.stream().mapToInt(Way::acks).max().orElse(0);
        if (slots > 0) {
            bench.radio().setPartners(Partners.inSlots(IntStream.range(0, slots).toArray()));
        }
    }

    /** Has the operator cause one: the first with either value, and each further one with the other. */
    void expectOnOperation(List<Way> ways) {
        bench.prepare("Operate the device");
        acknowledge(ways);
        bench.radio().skipUnread();
        bench.instruct(new EasyAction.Operate(device.serial()));
        Map<RfMode, Heard> heard = gather();
        boolean on = lastValue != null
                ? !lastValue
                : heard.values().stream()
                        .limit(1)
                        .noneMatch(first -> first.frame()
                                .tpdu()
                                .encode()
                                .equals(switching(false).encode()));
        lastValue = on;
        judge(heard, "its new state", on, ways);
    }

    /** @param ways in the order in which they must come */
    void expect(boolean on, List<Way> ways) {
        judge(gather(), word(on), on, ways);
    }

    void expectNone() {
        bench.expectNone("Status", this::concerns, bench.parameter(RfBench.SILENCE_TIME));
    }

    /** Listens until no more come, and gives the first of each mode in the order of their arrival. */
    Map<RfMode, Heard> gather() {
        var first = new LinkedHashMap<RfMode, Heard>();
        Optional<Heard> next = bench.next(this::concerns);
        for (int count = 0; next.isPresent() && count < MAX_FRAMES; count++) {
            first.putIfAbsent(next.get().emission().mode(), next.get());
            next = bench.next(this::concerns);
        }
        return first;
    }

    private boolean concerns(Heard heard) {
        return heard.frame().destination().equals(group) && heard.frame().id().equals(device.serial());
    }

    private void judge(Map<RfMode, Heard> heard, String value, boolean on, List<Way> ways) {
        List<RfMode> modes = ways.stream().map(Way::mode).toList();
        Optional<Heard> stray = heard.entrySet().stream()
                .filter(entry -> !modes.contains(entry.getKey()) && !tolerated.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        var legs = new ArrayList<Heard>();
        for (Way way : ways) {
            bench.step("Receive " + value + " for the group " + Hex.u16(group.raw()) + " as " + way);
            Optional<Heard> leg = Optional.ofNullable(heard.get(way.mode()));
            legs.add(judge(leg.or(() -> stray), on, way));
        }
        if (legs.size() > 1) {
            bench.step("See that they came in this order, with one frame number");
            for (int i = 1; i < legs.size(); i++) {
                judgeTogether(legs.get(i - 1), legs.get(i));
            }
        }
        bench.check(stray.map(other -> other.received()
                        .check("Another mode", "none", other.emission().mode().toString(), false))
                .orElseGet(() -> new Check("Another mode", "none", "none", true, null, null)));
    }

    private Heard judge(Optional<Heard> candidate, boolean on, Way way) {
        RfFrame frame = device.toGroup(group, switching(on));
        Expected expected = RfBench.exactly(way.mode() == RfMode.READY ? frame : frame.asMulti(way.acks() > 0));
        if (candidate.isEmpty()) {
            bench.presupposeShield(expected.subject() + " as " + way.mode());
        }
        candidate.ifPresent(
                heard -> compare(heard, "Mode", way.mode(), heard.emission().mode()));
        var heard = new Heard(bench.check(
                expected, candidate.map(Heard::received), bench.radio(), bench.parameter(RfBench.ANSWER_TIME)));
        if (way.mode() != RfMode.READY) {
            compare(heard, "Fast Acks wanted", way.acks(), heard.emission().acksWanted());
        }
        RfChannel channel = way.channel();
        if (channel != null) {
            if (channel != heard.emission().channel()) {
                // A device rightly leaves a channel that a neighbour holds.
                bench.presupposeShield("The telegram on " + channel);
            }
            compare(heard, "Channel", channel, heard.emission().channel());
        }
        return heard;
    }

    private void judgeTogether(Heard earlier, Heard later) {
        boolean inOrder = earlier.number() < later.number();
        String before = earlier.emission().mode().toString();
        bench.check(later.received()
                .check(
                        later.emission().mode().toString(),
                        "it after " + before,
                        inOrder ? "it after" : "it before",
                        inOrder));
        compare(later, "Frame number", earlier.frame().lfn(), later.frame().lfn());
    }

    private void compare(Heard heard, String subject, Object expected, Object received) {
        bench.check(
                heard.received().check(subject, expected.toString(), received.toString(), expected.equals(received)));
    }
}
