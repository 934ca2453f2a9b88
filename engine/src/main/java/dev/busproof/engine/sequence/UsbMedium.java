package dev.busproof.engine.sequence;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.Usb;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.HostPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The HID reports of a USB device. They are written without the zeros that fill them up. */
final class UsbMedium implements Medium {
    private static final String SUBJECT = "HID report";

    private final SequenceBench bench;

    UsbMedium(SequenceBench bench) {
        this.bench = bench;
    }

    @Override
    public void send(Octets report) {
        bench.usb().send(report);
    }

    @Override
    public void checkAcknowledgement(boolean wanted) {
        throw new IllegalStateException("A report is not acknowledged.");
    }

    @Override
    public Octets expect(FramePattern pattern, Duration timeout) {
        HostPort port = bench.usb();
        Optional<Received<HidReport>> found = port.next(report -> pattern.matches(written(report)), timeout)
                .or(() -> port.unread().stream()
                        .min(Comparator.comparingInt(report -> pattern.distanceTo(written(report)))));
        if (found.isEmpty()) {
            bench.check(new Check(
                    SUBJECT,
                    pattern + " within " + Durations.format(timeout),
                    "nothing",
                    false,
                    bench.lastSentNumber(),
                    null));
        }
        Received<HidReport> report = found.orElseThrow();
        Octets received = written(report);
        if (!pattern.matches(received)) {
            Usb.DECODER
                    .decode(pattern.nearest(received))
                    .valid()
                    .ifPresent(wanted -> bench.check(port.expected(wanted), report));
        }
        bench.check(report.check(SUBJECT, pattern.toString(), received.toString(), pattern.matches(received)));
        return received;
    }

    @Override
    public void expectSilence(@Nullable IndividualAddress from, @Nullable FramePattern pattern, Duration window) {
        HostPort port = bench.usb();
        bench.pause(window);
        bench.checkAbsence(
                SUBJECT,
                "none" + (pattern == null ? "" : " like " + pattern) + " for " + Durations.format(window),
                () -> port.unread().stream()
                        .filter(report -> pattern == null || pattern.matches(written(report)))
                        .findFirst(),
                port::confirmWorking,
                bench.signOfLife(),
                bench.parameter(SequenceBench.FRAME_TIMEOUT));
    }

    private static Octets written(Received<HidReport> report) {
        Octets octets = report.telegram().octets();
        return octets.length() < 3 ? octets : octets.slice(0, Math.min(octets.length(), 3 + octets.u8(2)));
    }
}
