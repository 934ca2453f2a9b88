package dev.busproof.virtual.knxip;

import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RoutingBusy;
import dev.busproof.codec.knxip.RoutingIndication;
import dev.busproof.codec.knxip.RoutingLostMessage;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

/** The router's side towards IP (KNX 3/8/5). Frames come faster than the line takes them, so they queue and may be lost. */
final class Backbone {
    private static final int UNLIMITED_HOPS = 7;
    private static final int QUEUE_LENGTH = 30;
    private static final int BUSY_FROM = 10;
    private static final Duration BUSY_PAUSE = Duration.ofMillis(100);
    private static final Duration REPORT_INTERVAL = Duration.ofSeconds(1);

    private final Scheduler scheduler;
    private final Line.Tap line;
    private final UdpStack udp;
    private final DeviceState state;
    private final Queue<LinkFrame> toLine = new ArrayDeque<>();
    private int unreportedLosses;
    private boolean reportedRecently;

    Backbone(Site site, UdpStack udp, DeviceState state) {
        this.scheduler = site.scheduler();
        this.line = site.bus();
        this.udp = udp;
        this.state = state;
    }

    void send(LinkFrame frame) {
        Optional<LinkFrame> routed = afterHop(frame);
        if (routed.isPresent() || state.has(RoutingFault.COUNTERS_INCLUDE_DROPPED_FRAMES)) {
            state.framesToBackbone++;
        }
        routed.ifPresent(
                it -> multicast(new RoutingIndication(LData.indication(it).encode())));
    }

    /** Queues a frame for the line, and gives it as it will appear there. Empty if it goes no further. */
    Optional<LinkFrame> receive(LinkFrame frame) {
        Optional<LinkFrame> routed = afterHop(frame);
        if (routed.isPresent() && toLine.size() == QUEUE_LENGTH) {
            unreportedLosses++;
            reportLosses();
            return Optional.empty();
        }
        if (routed.isPresent() || state.has(RoutingFault.COUNTERS_INCLUDE_DROPPED_FRAMES)) {
            state.framesToLine++;
        }
        routed.ifPresent(this::enqueue);
        return routed;
    }

    private void enqueue(LinkFrame frame) {
        toLine.add(frame);
        if (toLine.size() == 1) {
            drain();
        } else if (toLine.size() == BUSY_FROM) {
            multicast(new RoutingBusy(state.deviceState().u8(0), BUSY_PAUSE, 0));
        }
    }

    private void drain() {
        line.send(toLine.element(), acknowledged -> {
            toLine.remove();
            if (!toLine.isEmpty()) {
                drain();
            }
        });
    }

    /** The first loss is reported at once, and those that follow are gathered for a second. */
    private void reportLosses() {
        if (unreportedLosses == 0
                || state.has(RoutingFault.LOSS_NOT_REPORTED)
                || (reportedRecently && !state.has(RoutingFault.LOSS_REPORTED_PER_FRAME))) {
            return;
        }
        multicast(new RoutingLostMessage(
                state.deviceState().u8(0),
                state.has(RoutingFault.LOSS_REPORT_ALWAYS_ONE) ? 1 : Math.min(unreportedLosses, 0xFFFF)));
        unreportedLosses = 0;
        reportedRecently = true;
        scheduler.after(
                REPORT_INTERVAL.multipliedBy(state.has(RoutingFault.LOSS_REPORTED_EVERY_FIVE_SECONDS) ? 5 : 1), () -> {
                    reportedRecently = false;
                    reportLosses();
                });
    }

    private void multicast(KnxIpFrame frame) {
        udp.send(
                udp.control(),
                state.has(RoutingFault.CHANGED_GROUP_NOT_SENT_TO)
                        ? KnxIp.DISCOVERY
                        : new Endpoint(state.group, KnxIp.PORT),
                frame);
    }

    private Optional<LinkFrame> afterHop(LinkFrame frame) {
        int hops = frame.hopCount();
        if (hops == 0) {
            return Optional.of(frame).filter(spent -> state.has(RoutingFault.HOP_COUNT_ZERO_ROUTED));
        }
        return Optional.of(
                hops == UNLIMITED_HOPS || state.has(RoutingFault.HOP_COUNT_NOT_DECREMENTED)
                        ? frame
                        : frame.withHopCount(hops - 1));
    }
}
