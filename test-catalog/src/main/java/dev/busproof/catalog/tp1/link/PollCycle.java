package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.PollMessage;
import dev.busproof.codec.tp1.Tp1Poll;
import dev.busproof.codec.wire.WireCharacter;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A poll request on the line with the slots behind it. */
public record PollCycle(Seen seen) {
    public static final int REQUEST_LENGTH = 7;
    public static final int MOST_SLOTS = 15;
    public static final int FILL = 0xFE;

    /** A request of the tester. */
    public static Octets request(WireBench bench, int group, int slots) {
        return new Tp1Poll(bench.testerAddress(), group, slots, Octets.EMPTY).encode();
    }

    /** The tester polls. The case is inconclusive unless the request is on the line just as it was sent. */
    public static PollCycle ofTester(WireBench bench, Octets request) {
        bench.wire().poll(request);
        Optional<Seen> found = bench.settle().testerFrames().stream().findFirst();
        bench.presuppose(
                found.map(seen -> seen.check(
                                "The tester's poll", request.toString(), new PollCycle(seen).begins(request)))
                        .orElseGet(() -> bench.missing("The tester's poll", request.toString())),
                "The stimulus did not reach the line undisturbed.");
        return new PollCycle(found.orElseThrow());
    }

    /** The host asks the device to poll. If it sends nothing, the case is inconclusive. */
    public static PollCycle ofDevice(WireBench bench, int group, int slots) {
        bench.host().skipUnread();
        bench.host().send(PollMessage.request(group, slots));
        Optional<Seen> found = bench.settle().deviceFrames().stream()
                .filter(seen -> seen.data().isEmpty())
                .findFirst();
        if (found.isEmpty()) {
            bench.presuppose(bench.missing("Poll of the device", "one"), "The device could not be made to poll.");
        }
        return new PollCycle(found.orElseThrow());
    }

    public List<WireCharacter> slots() {
        return seen.burst().characters().stream().skip(REQUEST_LENGTH).toList();
    }

    public Octets slotOctets() {
        return Octets.of(slots().stream().mapToInt(WireCharacter::octet).toArray());
    }

    /** The numbers, from 0, of the slots in which the tester had no part. */
    public List<Integer> slotsOfDevice() {
        List<WireCharacter> slots = slots();
        return IntStream.range(0, slots.size())
                .filter(slot -> !slots.get(slot).byTester())
                .boxed()
                .toList();
    }

    /** Holds if the device has sent in just these slots. */
    public Check usedSlots(List<Integer> expected) {
        return seen.received()
                .check(
                        "Slots in which the device sent",
                        describe(expected),
                        describe(slotsOfDevice()),
                        slotsOfDevice().equals(expected));
    }

    private boolean begins(Octets request) {
        return seen.octets().length() >= REQUEST_LENGTH
                && seen.octets().slice(0, REQUEST_LENGTH).equals(request);
    }

    private static String describe(List<Integer> slots) {
        return slots.isEmpty() ? "none" : slots.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
