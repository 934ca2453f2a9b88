package dev.busproof.engine.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Acknowledgement;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.Tp1Frame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The tester on one TP1 line: an interface that sends, and a witness of what others send. The witness is a monitor
 * where the rig has one, and otherwise the same interface. A frame that the link layer repeats is heard once.
 */
public final class BusLine implements AutoCloseable {
    private static final Duration ECHO_TIMEOUT = Duration.ofSeconds(2);
    /** For a monitor that reports an acknowledgement later than the sender its confirmation. */
    private static final Duration MONITOR_LAG = Duration.ofMillis(100);

    /** What must survive the way through a device. The flags of the transmission and additional information need not. */
    private static final List<String> FIELDS = List.of(
            "frame-type",
            "priority",
            "address-type",
            "hop-count",
            "extended-format",
            "source",
            "destination",
            "length",
            "tpdu");

    /** A frame of somebody else. */
    public record Heard(Received<CemiMessage> received, LinkFrame frame) {}

    /**
     * A frame of the tester, and what became of it.
     *
     * @param answer what receivers put into the slot for the acknowledgement, if anything
     * @param telegram shows that answer, or that there was none
     */
    public record Sent(String line, Optional<Tp1Acknowledgement> answer, long telegram) {
        public boolean acknowledged() {
            return answer.equals(Optional.of(Tp1Acknowledgement.ACK));
        }

        public Check acknowledgement(boolean wanted) {
            return new Check(
                    "Acknowledgement on " + line,
                    wanted ? "ACK" : "none",
                    answer.map(Tp1Acknowledgement::name).orElse("none"),
                    wanted ? acknowledged() : answer.isEmpty(),
                    telegram,
                    null);
        }
    }

    private final BusPort sender;
    private final @Nullable BusPort monitor;
    private final Traffic traffic;
    private final List<Heard> heard = new ArrayList<>();
    private @Nullable LinkFrame lastOnLine;
    private @Nullable LinkFrame own;
    private boolean echoed;
    private boolean monitorShowsAnswers;
    private @Nullable Received<CemiMessage> damaged;
    private @Nullable Sent monitored;

    BusLine(BusPort sender, @Nullable BusPort monitor, Traffic traffic) {
        this.sender = sender;
        this.monitor = monitor;
        this.traffic = traffic;
        sender.addHandler(this::indicated);
        if (monitor != null) {
            monitor.addHandler(this::monitored);
        }
    }

    public IndividualAddress address() {
        return sender.address();
    }

    /** Whether frames that are addressed to other devices are heard too. */
    public boolean hearsAll() {
        return monitor != null || sender.overhears();
    }

    /** How messages name a frame here. */
    public String subject() {
        return "Frame on " + sender.name();
    }

    /** @throws RigFailure if the frame did not reach the line just so */
    public Sent send(LinkFrame frame) {
        own = frame;
        echoed = false;
        monitored = null;
        Received<CemiMessage> confirmation = sender.sendAndConfirm(frame);
        LData confirmed = confirmation.as(LData.class);
        IndividualAddress source = confirmed.frame().source();
        if (!source.equals(frame.source()) && !source.equals(IndividualAddress.UNSET)) {
            throw new BeyondEquipment("The interface on " + sender.name() + " sends from " + source + " in place of "
                    + frame.source() + ".");
        }
        boolean acknowledged = !confirmed.flags().failed();
        if (monitor != null) {
            if (!traffic.awaitUntil(() -> echoed, ECHO_TIMEOUT)) {
                monitor.confirmWorking();
                throw new RigFailure("The monitor on " + sender.name() + " did not see " + frame
                        + " as it was sent. Check that both interfaces are on that line.");
            }
            traffic.awaitUntil(
                    () -> monitored != null && monitored.acknowledged(),
                    acknowledged && monitorShowsAnswers ? ECHO_TIMEOUT : MONITOR_LAG);
        }
        // Not every monitor passes acknowledgements on. One that does is the better witness, and can tell NAK and BUSY
        // from nothing.
        return monitored != null
                ? monitored
                : new Sent(
                        sender.name(),
                        Optional.of(Tp1Acknowledgement.ACK).filter(any -> acknowledged && !monitorShowsAnswers),
                        confirmation.telegram().number());
    }

    /** Takes the oldest frame that is wanted, and leaves the others. */
    public Optional<Heard> take(Predicate<LinkFrame> wanted, Duration timeout) {
        if (!traffic.awaitUntil(() -> find(wanted).isPresent(), timeout)) {
            confirmWorking();
        }
        return poll(wanted);
    }

    /** The same without waiting. */
    public Optional<Heard> poll(Predicate<LinkFrame> wanted) {
        Optional<Heard> found = find(wanted);
        found.ifPresent(heard::remove);
        return found;
    }

    public Optional<Heard> find(Predicate<LinkFrame> wanted) {
        return heard.stream().filter(it -> wanted.test(it.frame())).findFirst();
    }

    public void discard(Predicate<LinkFrame> which) {
        heard.removeIf(it -> which.test(it.frame()));
    }

    /** What has not been taken, oldest first. */
    public List<Heard> heard() {
        return List.copyOf(heard);
    }

    public void skipHeard() {
        traffic.catchUp();
        heard.clear();
        damaged = null;
    }

    /** The frame as this line's witness must report it. */
    public Expected expected(LinkFrame frame) {
        List<String> fields = FIELDS.stream()
                .filter(field -> monitor == null || frame.extended() || !field.equals("extended-format"))
                .toList();
        Expected expected = monitor == null
                ? Expected.frame(LData.indication(frame)).only(fields.toArray(String[]::new))
                : Expected.frame(new BusMonitorIndication(List.of(), new Tp1Data(frame, false).encode()))
                        .only(fields.stream().map(field -> "tp1." + field).toArray(String[]::new));
        return expected.named(subject());
    }

    /** Checks that no such frame appears, and that this is not because the device has died. */
    public void expectSilence(
            Bench bench,
            Predicate<LinkFrame> forbidden,
            String expected,
            Duration window,
            SignOfLife sign,
            Duration patience) {
        traffic.awaitUntil(() -> find(forbidden).isPresent(), window);
        bench.checkAbsence(
                subject(),
                expected + " for " + Durations.format(window),
                () -> find(forbidden).map(Heard::received),
                this::confirmWorking,
                sign,
                patience);
        if (damaged != null) {
            bench.presuppose(
                    damaged.check(subject(), "no damaged one", "a damaged one", false),
                    "It may be the frame that must not appear.");
        }
    }

    public void confirmWorking() {
        sender.confirmWorking();
        if (monitor != null) {
            monitor.confirmWorking();
        }
    }

    @Override
    public void close() {
        sender.close();
        if (monitor != null) {
            monitor.close();
        }
    }

    private boolean indicated(Received<CemiMessage> received) {
        LData indication = received.ifIs(LData.class)
                .filter(data -> data.code().equals(MessageCode.L_DATA_IND))
                .orElse(null);
        if (indication != null && monitor == null) {
            note(received, indication.frame(), !indication.flags().notRepeated());
        }
        return indication != null;
    }

    private boolean monitored(Received<CemiMessage> received) {
        Octets raw = received.ifIs(BusMonitorIndication.class)
                .map(BusMonitorIndication::raw)
                .orElse(Octets.EMPTY);
        Tp1Frame frame = Tp1.DECODER.decode(raw).frame().orElse(null);
        monitorShowsAnswers |= frame instanceof Tp1Acknowledgement;
        if (raw.length() > 1 && (frame == null || !frame.encode().equals(raw))) {
            damaged = received;
        } else if (frame instanceof Tp1Acknowledgement answer && echoed && Objects.equals(lastOnLine, own)) {
            monitored = new Sent(
                    sender.name(), Optional.of(answer), received.telegram().number());
        } else if (frame instanceof Tp1Data data) {
            if (data.frame().equals(own) && (!echoed || data.repeated())) {
                echoed = true;
                lastOnLine = own;
            } else {
                note(received, data.frame(), data.repeated());
            }
        }
        return true;
    }

    private void note(Received<CemiMessage> received, LinkFrame frame, boolean repeated) {
        if (!repeated || !frame.equals(lastOnLine)) {
            heard.add(new Heard(received, frame));
        }
        lastOnLine = frame;
    }
}
