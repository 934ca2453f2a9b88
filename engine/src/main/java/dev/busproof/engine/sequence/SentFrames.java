package dev.busproof.engine.sequence;

import dev.busproof.codec.link.LinkFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The frames of the last stimulus, by which a copy is known although a coupler has changed its source address. */
final class SentFrames {
    private record Sent(String line, LinkFrame frame) {}

    private final List<Sent> sent = new ArrayList<>();

    void add(String line, LinkFrame frame) {
        sent.add(new Sent(line, frame));
    }

    void clear() {
        sent.clear();
    }

    /** The frame, with the source of each one sent on another line that has its destination and its TPDU. */
    Stream<LinkFrame> restored(String line, LinkFrame heard) {
        return sent.stream()
                .filter(it -> !it.line().equals(line))
                .map(Sent::frame)
                .filter(frame -> frame.destination().equals(heard.destination())
                        && frame.tpdu().equals(heard.tpdu()))
                .map(frame -> heard.withSource(frame.source()));
    }
}
