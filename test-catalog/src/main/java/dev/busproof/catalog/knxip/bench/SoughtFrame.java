package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.RawIndication;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.TunnellingRequest;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.Port;
import dev.busproof.engine.bench.Received;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A bus frame that a case looks for amid the traffic of other devices, in whatever carries it. */
record SoughtFrame(LinkFrame frame) {
    /** What must survive the way through a device. The flags of the transmission and additional information need not. */
    static final List<String> LINK_FIELDS = List.of(
            "message-code",
            "frame-type",
            "priority",
            "address-type",
            "hop-count",
            "extended-format",
            "source",
            "destination",
            "length",
            "tpdu");

    static String[] withinKnxIp(List<String> cemiFields, String... more) {
        return Stream.of(
                        Stream.of("header.service"),
                        Stream.of(more),
                        cemiFields.stream().map(field -> "cemi." + field))
                .flatMap(paths -> paths)
                .toArray(String[]::new);
    }

    /** The bus frame in a tunnelled, routed, monitored or plain cEMI message. */
    static Optional<LinkFrame> in(Received<?> received) {
        return received.decoded().frame().flatMap(SoughtFrame::unwrap);
    }

    private static Optional<LinkFrame> unwrap(Frame carrier) {
        if (carrier instanceof TunnellingRequest request) {
            return Cemi.DECODER.decode(request.cemi()).frame().flatMap(SoughtFrame::unwrap);
        } else if (carrier instanceof RoutingIndication indication) {
            return Cemi.DECODER.decode(indication.cemi()).frame().flatMap(SoughtFrame::unwrap);
        } else if (carrier instanceof RawIndication raw) {
            return unwrap(raw.content());
        } else if (carrier instanceof BusMonitorIndication monitored) {
            // The added octet lets a frame that lacks its check octet be found, and then be judged.
            return Tp1.DECODER
                    .decode(monitored.raw().plus(Octets.of(0)))
                    .frame()
                    .flatMap(SoughtFrame::unwrap);
        } else if (carrier instanceof Tp1Data data) {
            return Optional.of(data.frame());
        }
        return carrier instanceof LData data ? Optional.of(data.frame()) : Optional.empty();
    }

    boolean sameAddresses(Received<?> received) {
        return toSameDestination(received)
                .filter(seen -> seen.source().equals(frame.source()))
                .isPresent();
    }

    /**
     * Waits for a frame with the same addresses. Only if none comes is the same content from another source taken, since
     * that may be another device's. The frame stays in the queue.
     */
    <T extends Frame> Optional<Received<T>> await(
            IpBench bench, Supplier<List<Received<T>>> queue, BooleanSupplier giveUp) {
        bench.await(
                () -> queue.get().stream().anyMatch(this::sameAddresses) || giveUp.getAsBoolean(),
                bench.answerTimeout());
        return queue.get().stream()
                .filter(this::sameAddresses)
                .findFirst()
                .or(() -> queue.get().stream()
                        .filter(received -> toSameDestination(received)
                                .filter(seen -> seen.tpdu().equals(frame.tpdu()))
                                .isPresent())
                        .findFirst());
    }

    /** The same on a port, from which the frame is taken. */
    <T extends Frame> Optional<Received<T>> take(IpBench bench, Port<T> port) {
        return await(bench, port::unread, () -> false).flatMap(found -> port.next(found::equals, Duration.ZERO));
    }

    private Optional<LinkFrame> toSameDestination(Received<?> received) {
        return in(received).filter(seen -> seen.destination().equals(frame.destination()));
    }
}
