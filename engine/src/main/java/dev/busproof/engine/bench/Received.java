package dev.busproof.engine.bench;

import dev.busproof.codec.Decoded;
import dev.busproof.codec.Dissection;
import dev.busproof.codec.Field;
import dev.busproof.codec.Frame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Telegram;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A frame that came in, with its place in the trace. */
public record Received<T extends Frame>(Telegram telegram, Decoded<T> decoded) {
    public Instant at() {
        return telegram.at();
    }

    /** The frame, if it could be read to its end and is of this kind. It may still have defects. */
    public <F extends T> Optional<F> ifIs(Class<F> kind) {
        return decoded.frame().filter(kind::isInstance).map(kind::cast);
    }

    /** The frame, once a check has shown it to be of this kind. */
    public <F extends T> F as(Class<F> kind) {
        return ifIs(kind).orElseThrow();
    }

    public Dissection dissect() {
        return telegram.layer().dissect(telegram.octets());
    }

    public String name() {
        return decoded.frame().map(Frame::name).orElse("A truncated frame");
    }

    /** A check on one field, which quotes the field as the received value and points at it. */
    public Check fieldCheck(String path, String expected, boolean holds) {
        Optional<Field> field = dissect().field(path);
        return new Check(
                name(),
                expected,
                field.map(Field::value).orElse("no such field"),
                holds,
                telegram.number(),
                field.map(Field::path).orElse(null));
    }

    /** A check on the time from an earlier moment to this frame. Both limits are allowed. */
    public Check timeCheck(String subject, Instant since, Duration least, Duration most) {
        Duration time = Duration.between(since, at());
        String expected = Durations.seconds(least) + " to " + Durations.format(most);
        return check(
                subject, expected, Durations.format(time), time.compareTo(least) >= 0 && time.compareTo(most) <= 0);
    }

    /** A check on something other than a field. */
    public Check check(String subject, String expected, String received, boolean holds) {
        return new Check(subject, expected, received, holds, telegram.number(), null);
    }
}
