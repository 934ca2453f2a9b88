package dev.busproof.codec.wire;

import dev.busproof.codec.Decoder;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Frame;
import dev.busproof.codec.tp1.Tp1Poll;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Characters that follow one another on a TP1 line, each with its time: a frame, an acknowledgement, or a poll with its
 * slots. The encoding is Busproof's own, for traces: the count of characters, their octets, the resolution, the start
 * and state of each character, and the pulses after their count. Times are nanoseconds in four octets.
 *
 * @param resolution of the monitor that stamped the characters; zero in what is to be sent
 * @param shaped the pulses that a generator sends in place of the characters' usual ones; mostly empty
 */
public record Burst(Duration resolution, List<WireCharacter> characters, List<Pulse> shaped) implements Frame {
    public static final Decoder<Burst> DECODER = new Decoder<>("wire", Burst::read);

    /** An idle time that parts two bursts. It lies between that before a fill and that before an acknowledgement. */
    public static final Duration PARTING = BitTime.bits(10);

    public static final Burst NOTHING = of(Octets.EMPTY);

    public Burst {
        characters = List.copyOf(characters);
        shaped = List.copyOf(shaped);
    }

    /** To be sent with the usual timing. */
    public static Burst of(Octets octets) {
        return spaced(octets, BitTime.SPACING);
    }

    /** @param spacing from one start bit to the next */
    public static Burst spaced(Octets octets, Duration spacing) {
        List<WireCharacter> characters = IntStream.range(0, octets.length())
                .mapToObj(i -> new WireCharacter(spacing.multipliedBy(i), octets.u8(i), Flaw.NONE, true))
                .toList();
        return new Burst(Duration.ZERO, characters, List.of());
    }

    /** With one more character, after an idle time. */
    public Burst then(Duration idle, int octet) {
        var longer = new ArrayList<>(characters);
        longer.add(new WireCharacter(length().plus(idle), octet, Flaw.NONE, true));
        return new Burst(resolution, longer, shaped);
    }

    public Burst withFlaw(int index, Flaw flaw) {
        var changed = new ArrayList<>(characters);
        WireCharacter old = characters.get(index);
        changed.set(index, new WireCharacter(old.start(), old.octet(), flaw, old.byTester()));
        return new Burst(resolution, changed, shaped);
    }

    public Burst withPulses(List<Pulse> pulses) {
        return new Burst(resolution, characters, pulses);
    }

    /** What a generator sends. */
    public List<Pulse> pulses() {
        return shaped.isEmpty()
                ? characters.stream().flatMap(it -> it.pulses().stream()).toList()
                : shaped;
    }

    public Octets octets() {
        var out = new OctetWriter();
        characters.forEach(character -> out.u8(character.octet()));
        return out.toOctets();
    }

    /** To the end of the last stop bit. */
    public Duration length() {
        return characters.isEmpty()
                ? Duration.ZERO
                : characters.get(characters.size() - 1).end();
    }

    /** That of the first character which has one. */
    public Flaw flaw() {
        return characters.stream()
                .map(WireCharacter::flaw)
                .filter(flaw -> flaw != Flaw.NONE)
                .findFirst()
                .orElse(Flaw.NONE);
    }

    /** Empty if the characters end before the frame does. It may still have defects. */
    public Optional<Tp1Frame> frame() {
        return Tp1.DECODER.decode(octets()).frame();
    }

    @Override
    public Layer layer() {
        return Layer.WIRE;
    }

    @Override
    public Octets encode() {
        var out = new OctetWriter().u16(characters.size()).octets(octets());
        writeTime(out, resolution);
        characters.forEach(character -> character.write(out));
        out.u16(shaped.size());
        shaped.forEach(pulse -> pulse.write(out));
        return out.toOctets();
    }

    @Override
    public String name() {
        return characters.isEmpty() ? "No character" : frame().map(Frame::name).orElse("Part of a frame:");
    }

    @Override
    public String detail() {
        var text = new StringBuilder(frame().map(this::withWhatFollows).orElseGet(() -> octets().toString()));
        IntStream.range(0, characters.size())
                .filter(index -> characters.get(index).flaw() != Flaw.NONE)
                .findFirst()
                .ifPresent(index -> text.append(" (" + flaw() + " in character " + index + ")"));
        if (!shaped.isEmpty()) {
            text.append(shaped.size() == 1 ? " (as one shaped pulse)" : " (as " + shaped.size() + " shaped pulses)");
        }
        return text.toString().strip();
    }

    /** The slots of a poll and characters beyond a frame's end are what a case on the line is often about. */
    private String withWhatFollows(Tp1Frame frame) {
        Octets octets = octets();
        int own = frame.encode().length()
                - (frame instanceof Tp1Poll poll ? poll.answers().length() : 0);
        return frame.detail() + (own < octets.length() ? ", then " + octets.from(own) : "");
    }

    private static Burst read(FieldReader in) {
        int count = in.u16("Characters", Integer::toString);
        Octets rest = in.upcoming();
        if (count > 0) {
            in.within(count, octets -> octets.whole(frame -> frame.group("TP1", Tp1::read)));
        }
        Duration resolution = readTime(in, "Resolution");
        var characters = new ArrayList<WireCharacter>();
        for (int i = 0; i < count; i++) {
            int octet = rest.u8(i);
            characters.add(in.group("Character", fields -> WireCharacter.read(fields, octet)));
        }
        var pulses = new ArrayList<Pulse>();
        for (int left = in.u16("Shaped pulses", Integer::toString); left > 0; left--) {
            pulses.add(in.group("Pulse", Pulse::read));
        }
        return new Burst(resolution, characters, pulses);
    }

    static Duration readTime(FieldReader in, String label) {
        return Duration.ofNanos(in.u32(label, nanos -> BitTime.formatMicros(Duration.ofNanos(nanos))));
    }

    static void writeTime(OctetWriter out, Duration time) {
        out.u32(Math.toIntExact(time.toNanos()));
    }
}
