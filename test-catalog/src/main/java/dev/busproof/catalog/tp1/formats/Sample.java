package dev.busproof.catalog.tp1.formats;

import dev.busproof.catalog.tp1.link.LinkBench;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.rules.Heard;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.WireLog;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A frame of the device, character by character. It is not decoded, since its layout is what is in question. */
record Sample(LinkBench bench, String name, Received<?> received, Octets characters) {
    /** So many octets of a TPDU tell its frame from any other. */
    private static final int MARK_LENGTH = 8;

    /** The first of the frames that has these octets anywhere. Without one, the case is inconclusive. */
    static Sample holding(LinkBench bench, String name, List<WireLog.Seen> frames, Octets mark) {
        Optional<WireLog.Seen> found =
                frames.stream().filter(seen -> holds(seen.characters(), mark)).findFirst();
        if (found.isEmpty()) {
            bench.presuppose(bench.missing(name, "it on the line"), "The device could not be made to send.");
        }
        return new Sample(
                bench, name, found.orElseThrow().received(), found.orElseThrow().characters());
    }

    /** What the device sends when its host asks for this frame, and leaves the source to it. */
    static Sample requested(MonitorBench bench, LinkFrame frame) {
        bench.host().request(frame.withSource(IndividualAddress.UNSET));
        Octets tpdu = frame.tpdu().encode();
        return holding(
                bench, "Frame of the device", bench.settle(), tpdu.slice(0, Math.min(tpdu.length(), MARK_LENGTH)));
    }

    private static boolean holds(Octets characters, Octets mark) {
        return IntStream.rangeClosed(0, characters.length() - mark.length())
                .anyMatch(at -> characters.slice(at, at + mark.length()).equals(mark));
    }

    /** @param offset of the field's first octet in the frame */
    void expect(String field, int offset, Octets expected) {
        int end = Math.min(offset + expected.length(), characters.length());
        Octets found = characters.slice(Math.min(offset, end), end);
        check(
                field,
                offset,
                expected.toString(),
                found.isEmpty() ? "nothing" : found.toString(),
                found.equals(expected));
    }

    void expect(String field, int offset, KnxAddress expected) {
        expect(
                field + " " + expected,
                offset,
                new OctetWriter().u16(expected.raw()).toOctets());
    }

    /** @param expected as a number, from the lowest bit of the mask */
    void expectBits(String field, int offset, int mask, int expected) {
        String found = offset < characters.length()
                ? Integer.toString((characters.u8(offset) & mask) >> Integer.numberOfTrailingZeros(mask))
                : "nothing";
        check(field, offset, Integer.toString(expected), found, found.equals(Integer.toString(expected)));
    }

    void expectSize(int count) {
        bench.check(received.check(
                name, count + " characters", characters.length() + " characters", characters.length() == count));
    }

    void expectKept(Tp1Rule rule) {
        bench.judge(rule.over(List.of(Heard.untimed(received.telegram().number(), characters)), any -> true));
    }

    private void check(String field, int offset, String expected, String found, boolean holds) {
        bench.check(received.check(name + ", " + field + " at octet " + offset, expected, found, holds));
    }
}
