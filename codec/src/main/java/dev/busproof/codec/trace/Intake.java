package dev.busproof.codec.trace;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.ServiceType;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the readers of all formats deliver. It numbers the telegrams and keeps what there is to say of the file. */
public final class Intake {
    private static final int MAX_NAME = 60;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private final TraceSink sink;
    private final TraceLimits limits;
    private final Remarks remarks = new Remarks();
    private final Set<Layer> layers = EnumSet.noneOf(Layer.class);
    private long telegrams;
    private long taps;
    private long earliest = Long.MAX_VALUE;
    private long latest = -1;
    private long previous;
    private @Nullable String cutOff;

    Intake(TraceSink sink, TraceLimits limits) {
        this.sink = sink;
        this.limits = limits;
    }

    /** Text from the file, made fit for one line of a terminal or a page. */
    public static String shown(String text) {
        return shown(text, MAX_NAME);
    }

    public static String shown(String text, int length) {
        String start = text.length() > length ? text.substring(0, length) + "…" : text;
        return INVISIBLE.matcher(start).replaceAll(" ").strip();
    }

    public Tap newTap(String name, boolean otherMedium) {
        return new Tap(++taps, shown(name), otherMedium);
    }

    public void telegram(Sighting seen, Layer layer, @Nullable Route route, Octets octets, boolean snapped) {
        limits.checkCount(++telegrams);
        layers.add(layer);
        if (snapped) {
            remark(Remark.SNAPPED, seen.place());
        }
        if (layer == Layer.KNXIP && octets.length() >= 4 && octets.u16(2) == ServiceType.SECURE_WRAPPER.code()) {
            remark(Remark.SECURE, seen.place());
        }
        noteTime(seen);
        sink.telegram(new TraceTelegram(telegrams, seen, layer, route, octets, snapped));
    }

    public void passOver(Sighting seen, Remark why) {
        remark(why, seen.place());
        sink.otherTraffic(seen);
    }

    public void remark(Remark remark, long place) {
        remarks.add(remark, place, "");
    }

    /** Only the detail of the first is kept. */
    public void remark(Remark remark, long place, String detail) {
        remarks.add(remark, place, detail);
    }

    public void note(String sentence) {
        remarks.add(sentence);
    }

    /** The first cause stands. */
    public void cutOff(String sentence) {
        cutOff = Objects.requireNonNullElse(cutOff, sentence);
    }

    public TraceLimits limits() {
        return limits;
    }

    private void noteTime(Sighting seen) {
        Stamp stamp = seen.stamp();
        if (stamp != null) {
            if (stamp.nanos() < previous) {
                remark(Remark.TIME_BACKWARDS, seen.place());
            }
            previous = stamp.nanos();
            earliest = Math.min(earliest, previous);
            latest = Math.max(latest, previous);
        }
    }

    Reading reading(TraceFormat format) {
        boolean timed = latest >= 0;
        if (telegrams == 0) {
            note("The file holds no KNX telegram.");
        } else if (!timed) {
            note("The file has no time stamps, so no time is judged.");
        }
        return new Reading(
                format,
                telegrams,
                layers,
                timed ? Instant.EPOCH.plusNanos(earliest) : null,
                timed ? Instant.EPOCH.plusNanos(latest) : null,
                cutOff,
                remarks.sentences(format.unit()));
    }
}
