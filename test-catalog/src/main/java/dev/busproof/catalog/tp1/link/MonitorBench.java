package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Head;
import dev.busproof.codec.tp1.rules.Heard;
import dev.busproof.codec.tp1.rules.Tp1Rule;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.BusPeers;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.result.Check;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An ordinary interface and an ordinary monitor beside the device. The monitor gives characters, but not their times. */
public final class MonitorBench extends LinkBench {
    private @Nullable BusPeers peers;
    private final List<WireLog.Seen> line = new ArrayList<>();

    public MonitorBench(CaseContext context) {
        super(context);
    }

    public BusPeers peers() {
        return Objects.requireNonNull(peers);
    }

    @Override
    public IndividualAddress testerAddress() {
        return peers().line().address();
    }

    /** Sends a frame, and tells how it was acknowledged. What follows it is for {@link #settle}. */
    public BusLine.Sent send(LinkFrame frame) {
        return peers().line().send(frame);
    }

    /** Gives the device its response time, and takes the frames that the tester did not send. */
    public List<WireLog.Seen> settle() {
        List<WireLog.Seen> fresh = new ArrayList<>();
        Instant deadline = now().plus(LONGEST_EXCHANGE);
        Optional<WireLog.Seen> next;
        do {
            next = peers().wire().take(any -> true, responseTime());
            next.ifPresent(fresh::add);
        } while (next.isPresent() && now().isBefore(deadline));
        peers().line().skipHeard();
        line.addAll(fresh);
        return fresh.stream().filter(seen -> isFrameOfOthers(seen.characters())).toList();
    }

    /** Sends a request, and gives the frames of the device. Without any, the case is inconclusive. */
    public List<WireLog.Seen> provoke(LinkFrame request) {
        send(request);
        List<WireLog.Seen> frames = settle();
        if (frames.isEmpty()) {
            presuppose(missing("Frame of the device", "one"), "The device could not be made to send.");
        }
        return frames;
    }

    /** Applies a rule to all frames that the tester did not send, as far as {@link #settle} has taken them. */
    public void apply(Tp1Rule rule) {
        List<Heard> heard = line.stream()
                .filter(seen -> !seen.characters().isEmpty())
                .map(seen -> Heard.untimed(seen.received().telegram().number(), seen.characters()))
                .toList();
        judge(rule.over(heard, it -> isFrameOfOthers(it.octets())));
    }

    private boolean isFrameOfOthers(Octets characters) {
        return characters.length() > 1
                && Tp1Head.of(characters)
                        .filter(head -> head.source().equals(testerAddress()))
                        .isEmpty();
    }

    @Override
    void open() {
        peers = openPeers();
    }

    @Override
    Optional<Check> probe(String subject, String expected) {
        BusLine.Sent sent = send(toDevice(Priority.LOW, Tpdu.disconnect()));
        settle();
        return sent.answer().map(answer -> new Check(subject, expected, answer.name(), true, sent.telegram(), null));
    }
}
