package dev.busproof.engine.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.wire.Burst;
import dev.busproof.codec.wire.Flaw;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** A burst that was on the line. */
public record Seen(Received<Burst> received) {
    public Burst burst() {
        return received.as(Burst.class);
    }

    public Octets octets() {
        return burst().octets();
    }

    public Instant start() {
        return received.at();
    }

    /** Of the last stop bit. */
    public Instant end() {
        return start().plus(burst().length());
    }

    public Duration idleSince(Seen earlier) {
        return Duration.between(earlier.end(), start());
    }

    /** Whether the tester had a part in the first character. */
    public boolean byTester() {
        return burst().characters().get(0).byTester();
    }

    /** Whether it is these octets, each in a sound character. */
    public boolean is(Octets expected) {
        return burst().flaw() == Flaw.NONE && octets().equals(expected);
    }

    /** The data frame, if its characters, length and check octet are right. */
    public Optional<Tp1Data> data() {
        return Tp1.DECODER.decode(octets()).frame().orElse(null) instanceof Tp1Data data && is(data.encode())
                ? Optional.of(data)
                : Optional.empty();
    }

    /** A check that quotes the burst as what was received. */
    public Check check(String subject, String expected, boolean holds) {
        return received.check(subject, expected, toString(), holds);
    }

    @Override
    public String toString() {
        return burst().summary();
    }
}
