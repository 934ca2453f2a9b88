package dev.busproof.codec.analysis;

import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.trace.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a trace has shown of one channel between two hosts. */
final class Connection {
    /** A server drops a connection after 120 s of silence, and the tests allow it 130 s (KNX 8, Supplement H, 3.5.3). */
    private static final Duration LIFETIME = Duration.ofSeconds(130);
    /** More than capturing on several cores puts packets out of order: recordings were joined. */
    private static final Duration STEP_BACK = Duration.ofSeconds(1);

    private static final int MAX_LANES = 4;
    private static final int MAX_PARTIES = 8;

    /** The data that goes one way. Without addresses, the side alone tells the two apart. */
    private record Lane(Route route, IpHead.Side side, Counter counter, Unacknowledged waiting) {}

    private final Findings findings;
    private final List<Lane> lanes = new ArrayList<>(2);
    /** Those from whom the trace holds something besides data, so that it would hold their acknowledgements too. */
    private final List<Endpoint> heard = new ArrayList<>(2);
    /** The server's endpoints, if the trace saw the connection open. */
    private List<Endpoint> server = List.of();

    private boolean bothWays;
    private boolean closed;
    private Mark last;

    Connection(Findings findings, Mark first) {
        this.findings = findings;
        this.last = first;
    }

    void open(Observed response, boolean requestSeen) {
        Endpoint control = response.route().source();
        Endpoint data = response.decoded().valid().orElse(null) instanceof ConnectResponse granted
                ? granted.data().map(hpai -> hpai.resolve(control)).orElse(control)
                : control;
        server = List.of(control, data);
        bothWays = requestSeen;
        hear(response.route());
    }

    boolean hasLapsed(Mark now) {
        return last.isFollowedLate(now, LIFETIME) || last.isFollowedByEarlier(now, STEP_BACK);
    }

    void see(Observed telegram, IpHead head) {
        last = telegram.mark();
        if (closed) {
            return;
        }
        if (head.role() == IpHead.Role.DATA) {
            data(telegram, head);
        } else {
            hear(telegram.route());
        }
        if (head.role() == IpHead.Role.ACK) {
            acknowledgement(telegram, head);
        }
        boolean unknown = head.role() == IpHead.Role.HEARTBEAT_RESPONSE && head.status() == Status.CONNECTION_ID.code();
        if (head.role() == IpHead.Role.DISCONNECT || unknown || head.isReset()) {
            close();
        }
    }

    void close() {
        closed = true;
        lanes.forEach(lane -> lane.waiting.conclude(wouldShowAcks(lane)));
        lanes.clear();
    }

    private void data(Observed telegram, IpHead head) {
        if (isBlind(telegram.route()) && head.side() == IpHead.Side.UNKNOWN) {
            lanes.forEach(lane -> lane.counter.forget());
            return;
        }
        Lane lane = laneOf(telegram.route(), head.side());
        if (telegram.isMalformed()) {
            lane.counter.doubt(head.sequence());
            return;
        }
        switch (lane.counter.count(telegram, head, findings)) {
            case NEW -> lane.waiting.add(head, telegram.mark(), wouldShowAcks(lane));
            case REPEAT -> lane.waiting.repeat(head.sequence(), telegram.mark());
            case RESTART -> lane.waiting.conclude(false);
            case OUT_OF_STEP -> {}
        }
    }

    private Lane laneOf(Route route, IpHead.Side side) {
        for (Lane lane : lanes) {
            if (lane.route.equals(route) && (!isBlind(route) || lane.side == side)) {
                return lane;
            }
        }
        boolean opened = server.contains(route.source()) || server.contains(route.destination());
        // A sender that changes its port goes on counting.
        boolean first = side != IpHead.Side.UNKNOWN
                && lanes.stream().noneMatch(lane -> lane.side == side || lane.side == IpHead.Side.UNKNOWN);
        if (!first) {
            lanes.stream().filter(lane -> lane.side == side).forEach(lane -> lane.counter.forget());
        }
        if (lanes.size() == MAX_LANES) {
            lanes.remove(0);
            server = List.of();
        }
        var lane = new Lane(route, side, new Counter(opened && first), new Unacknowledged(findings));
        lanes.add(lane);
        return lane;
    }

    private void acknowledgement(Observed telegram, IpHead head) {
        Lane lane = acknowledgedBy(telegram.route(), head.sequence());
        if (lane != null) {
            lane.waiting.acknowledge(head.sequence(), telegram.mark(), !isBlind(lane.route) || wouldShowAcks(lane));
            if (head.status() == 0) {
                lane.counter.confirm(head.sequence());
            }
        }
    }

    /** The lane that runs the other way. Some senders acknowledge from another port, and then the counter decides. */
    private @Nullable Lane acknowledgedBy(Route route, int sequence) {
        Lane found = null;
        for (Lane lane : lanes) {
            boolean opposite = Routes.destinationHost(lane.route) == Routes.sourceHost(route)
                    && !lane.route.source().equals(route.source());
            if (isBlind(route) || opposite) {
                boolean exact = !isBlind(route) && lane.route.equals(route.reversed());
                long waitsSince = lane.waiting.numberOf(sequence);
                if (exact && waitsSince > 0) {
                    return lane;
                }
                if (found == null ? exact || waitsSince > 0 : waitsSince > found.waiting.numberOf(sequence)) {
                    found = lane;
                }
            }
        }
        return found;
    }

    private void hear(Route route) {
        Endpoint party = Routes.party(route, route.source());
        if (heard.size() < MAX_PARTIES && !heard.contains(party)) {
            heard.add(party);
        }
    }

    private boolean wouldShowAcks(Lane lane) {
        if (bothWays) {
            return true;
        }
        return isBlind(lane.route)
                ? lanes.size() > 1 && !heard.isEmpty()
                : heard.contains(Routes.party(lane.route, lane.route.destination()));
    }

    private static boolean isBlind(Route route) {
        return route.equals(Routes.UNKNOWN);
    }
}
