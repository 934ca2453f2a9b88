package dev.busproof.codec.analysis;

import dev.busproof.codec.Frame;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.ConnectRequest;
import dev.busproof.codec.knxip.ConnectionStateRequest;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.trace.Recent;
import dev.busproof.codec.trace.Route;

/**
 * Connection requests and heartbeats are answered in time. An answer does not say which of several requests it is for,
 * so it is timed from the last.
 */
final class AnswerRule implements Rule {
    private static final int MAX_OPEN = 10_000;

    /** @param channel -1 for a connection request */
    private record Key(long tap, int server, int channel) {}

    /** The way from a server's endpoint back to a client. */
    private record Path(long tap, Endpoint server, int client) {}

    /** @param provable false if the answer could go astray without a fault of the server */
    private record Request(Mark mark, Deadline deadline, Path back, boolean provable) {}

    private final Findings findings;
    private final Recent<Path, Path> captured = new Recent<>(MAX_OPEN);
    private final Recent<Key, Request> open = new Recent<>(MAX_OPEN, this::giveUp);

    AnswerRule(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void see(Observed telegram) {
        IpHead head = telegram.head();
        if (head == null) {
            return;
        }
        switch (head.role()) {
            case CONNECT_REQUEST -> request(telegram, head, Deadline.CONNECT);
            case HEARTBEAT_REQUEST -> request(telegram, head, Deadline.HEARTBEAT);
            case CONNECT_RESPONSE -> answer(telegram, -1);
            case HEARTBEAT_RESPONSE -> answer(telegram, head.channel());
            case DISCONNECT -> {
                open.forget(new Key(telegram.tap(), Routes.sourceHost(telegram.route()), head.channel()));
                open.forget(new Key(telegram.tap(), Routes.destinationHost(telegram.route()), head.channel()));
            }
            case DATA, ACK -> {}
        }
    }

    private void request(Observed telegram, IpHead head, Deadline deadline) {
        Route route = telegram.route();
        var key = new Key(telegram.tap(), Routes.destinationHost(route), head.channel());
        if (telegram.isMalformed()) {
            open.forget(key);
            return;
        }
        var back = new Path(telegram.tap(), route.destination(), Routes.sourceHost(route));
        open.put(key, new Request(telegram.mark(), deadline, back, !route.tcp() && asksBackToItsHost(telegram)));
    }

    private static boolean asksBackToItsHost(Observed telegram) {
        Frame frame = telegram.decoded().valid().orElse(null);
        Hpai control = frame instanceof ConnectRequest connect
                ? connect.control()
                : frame instanceof ConnectionStateRequest heartbeat ? heartbeat.control() : null;
        Endpoint sender = telegram.route().source();
        return control != null
                && control.protocol() == Hpai.UDP
                && (telegram.telegram().route() == null
                        || control.resolve(sender).address().equals(sender.address()));
    }

    private void answer(Observed telegram, int channel) {
        Route route = telegram.route();
        var path = new Path(telegram.tap(), route.source(), Routes.destinationHost(route));
        captured.put(path, path);
        var key = new Key(telegram.tap(), Routes.sourceHost(route), channel);
        Request request = open.get(key);
        open.remove(key);
        if (request != null
                && request.back.equals(path)
                && request.mark.isFollowedLate(telegram.mark(), request.deadline.limit())) {
            request.deadline.reportLate(request.mark, telegram.mark(), findings);
        }
    }

    private void giveUp(Request request) {
        if (request.provable
                && captured.get(request.back) != null
                && request.mark.isOverdue(request.deadline.limit())) {
            findings.add(
                    Finding.Kind.MISSING_ANSWER,
                    request.mark,
                    () -> new Findings.Text(request.deadline.noAnswer() + ".", request.deadline.clause(), null, null));
        }
    }

    @Override
    public void end() {
        open.forgetAll();
    }
}
