package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.Seen;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Characters that the tester has put on the line as a frame, and what the device made of them. */
public final class Offer {
    private final WireBench bench;
    private final Exchange exchange;
    private final Seen frame;

    private Offer(WireBench bench, Exchange exchange, Seen frame) {
        this.bench = bench;
        this.exchange = exchange;
        this.frame = frame;
    }

    public static Offer of(WireBench bench, LinkFrame frame) {
        return of(bench, LinkBench.characters(frame));
    }

    public static Offer of(WireBench bench, Octets characters) {
        return inTurn(bench, List.of(characters)).get(0);
    }

    /** Sends one right after the other. The case is inconclusive unless each is on the line just as it was sent. */
    public static List<Offer> inTurn(WireBench bench, List<Octets> frames) {
        frames.forEach(bench.wire()::inject);
        Exchange exchange = bench.settle();
        return IntStream.range(0, frames.size())
                .mapToObj(index -> in(bench, exchange, index, frames.get(index)))
                .toList();
    }

    /** @param index counts the tester's frames in the exchange */
    public static Offer in(WireBench bench, Exchange exchange, int index, Octets sent) {
        Optional<Seen> found = exchange.testerFrames().stream().skip(index).findFirst();
        bench.presuppose(
                found.map(seen -> seen.check("The tester's frame", sent.toString(), seen.is(sent)))
                        .orElseGet(() -> bench.missing("The tester's frame", sent.toString())),
                "The stimulus did not reach the line undisturbed.");
        return new Offer(bench, exchange, found.orElseThrow());
    }

    /** The characters of a frame with a change before the check octet, which is then made right again. */
    public static Octets altered(LinkFrame frame, UnaryOperator<Octets> change) {
        Octets sound = LinkBench.characters(frame);
        Octets body = change.apply(sound.slice(0, sound.length() - 1));
        return body.plus(Octets.of(Tp1.checkOctet(body)));
    }

    public static Octets withWrongCheckOctet(Octets characters) {
        int last = characters.length() - 1;
        return characters.with(last, characters.u8(last) ^ 0x01);
    }

    public Seen frame() {
        return frame;
    }

    public Optional<Seen> answer() {
        return exchange.answerTo(frame);
    }

    public boolean got(Tp1Acknowledgement code) {
        return answer().filter(seen -> seen.is(code.encode())).isPresent();
    }

    /** A device may be busy for a moment, which leaves open what it would have done. */
    public void expectAck() {
        if (got(Tp1Acknowledgement.BUSY)) {
            bench.presuppose(answerCheck("ACK", false), "The device had no room for the frame.");
        }
        expect(Tp1Acknowledgement.ACK);
    }

    public void expect(Tp1Acknowledgement code) {
        bench.check(answerCheck(code.name(), got(code)));
    }

    public void expectNoneOr(Tp1Acknowledgement code) {
        bench.check(answerCheck(code.name() + " or none", answer().isEmpty() || got(code)));
    }

    public void expectNone() {
        bench.check(answerCheck("none", answer().isEmpty()));
    }

    public Check answerCheck(String expected, boolean holds) {
        return answer().map(seen -> seen.check("Acknowledgement", expected, holds))
                .orElseGet(() -> frame.received().check("Acknowledgement", expected, "none", holds));
    }

    /** The first frame of the device that answers a read request, of a group or of its descriptor. */
    public Optional<Seen> response() {
        return exchange.deviceFrames().stream()
                .filter(seen ->
                        seen.data().map(Tp1Data::frame).filter(this::isResponse).isPresent())
                .findFirst();
    }

    public void expectNoResponse() {
        bench.check(response()
                .map(seen -> seen.check("Response", "none", false))
                .orElseGet(() -> frame.received().check("Response", "none", "none", true)));
    }

    private boolean isResponse(LinkFrame sent) {
        return sent.source().equals(bench.deviceAddress())
                && sent.tpdu()
                        .payload()
                        .filter(apdu -> apdu.is(ApplicationService.GROUP_VALUE_RESPONSE)
                                || apdu.is(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE))
                        .isPresent();
    }
}
