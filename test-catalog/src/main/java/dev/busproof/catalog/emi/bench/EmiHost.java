package dev.busproof.catalog.emi.bench;

import dev.busproof.catalog.emi.layers.MessageCodes;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.BusMonitorIndication;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.RawIndication;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.LoadGenerator;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The tester as the host of the device, over whichever link the rig has. Messages are queued until the case takes
 * them. Those that report the bus load are left out.
 */
public final class EmiHost {
    /** Code, status, time and one character. */
    private static final int MONITORED_ACKNOWLEDGEMENT_LENGTH = 5;

    private final EmiBench bench;
    private final List<HostMessage> unread = new ArrayList<>();
    private final List<Consumer<HostMessage>> watchers = new ArrayList<>();
    private final CemiCodes cemiCodes;
    private final Carrier carrier;
    private EmiType format;
    private boolean afterLoad;

    EmiHost(EmiBench bench, CaseContext context, EmiType format) {
        this.bench = bench;
        this.format = format;
        this.cemiCodes = new CemiCodes(bench);
        this.carrier = Carrier.open(bench, context, bench.frameTimeout(), this::receive);
    }

    public Carrier carrier() {
        return carrier;
    }

    public CemiCodes cemiCodes() {
        return cemiCodes;
    }

    EmiType format() {
        return format;
    }

    void select(EmiType type) {
        format = type;
        watchers.clear();
        carrier.select(type);
    }

    public void send(Frame message) {
        send(message.name(), message.encode());
    }

    public void send(String name, Octets message) {
        carrier.send(name, format == EmiType.CEMI ? cemiCodes.toDevice(message) : message);
    }

    /** Takes the oldest message that is wanted, and leaves the others. */
    public Optional<HostMessage> take(Predicate<HostMessage> wanted, Duration timeout) {
        if (!bench.await(() -> find(wanted).isPresent(), timeout)) {
            carrier.confirmWorking();
        }
        Optional<HostMessage> found = find(wanted);
        found.ifPresent(unread::remove);
        return found;
    }

    /** The same, and checks that one comes in time. */
    public HostMessage await(String subject, Predicate<HostMessage> wanted, Duration timeout) {
        return await(subject, wanted, timeout, missing -> {});
    }

    /** The same for a message of cEMI, whose code may be in doubt. */
    public HostMessage await(MessageCode code, Duration timeout) {
        return await(
                code.name(),
                message -> message.code() == code.code(),
                timeout,
                missing -> cemiCodes.ruleOut(code, missing));
    }

    private HostMessage await(String subject, Predicate<HostMessage> wanted, Duration timeout, Consumer<Check> excuse) {
        Long stimulus = bench.lastSentNumber();
        Optional<HostMessage> found = take(wanted, timeout.plus(carrier.timeToRepeat()));
        if (found.isEmpty()) {
            var missing =
                    new Check(subject, "it within " + Durations.format(timeout), "nothing", false, stimulus, null);
            excuse.accept(missing);
            bench.check(missing);
        }
        return found.orElseThrow();
    }

    /** Checks the next message field by field, whatever it is. */
    public HostMessage expect(Expected expected) {
        return check(expected, await(expected.subject(), any -> true, bench.frameTimeout()));
    }

    public HostMessage check(Expected expected, HostMessage message) {
        bench.check(message.located(bench.compare(expected, message.content())));
        return message;
    }

    /** Checks that no such message comes, and that the device still answers. */
    public void expectSilence(String subject, Predicate<HostMessage> forbidden, Duration window) {
        bench.await(() -> find(forbidden).isPresent(), window);
        bench.checkAbsence(
                subject,
                "none for " + Durations.format(window),
                () -> find(forbidden).map(HostMessage::content),
                carrier::confirmWorking,
                bench.signOfLife(),
                bench.frameTimeout());
    }

    /** Oldest first. They stay queued. */
    public List<HostMessage> unread() {
        return List.copyOf(unread);
    }

    /** Drops the queued messages, which are in the trace all the same. */
    public void skipUnread() {
        bench.pause(Duration.ZERO);
        unread.clear();
    }

    /** The watcher sees every message until the round ends, those of the bus load too. */
    public void watch(Consumer<HostMessage> watcher) {
        watchers.add(watcher);
    }

    private Optional<HostMessage> find(Predicate<HostMessage> wanted) {
        return unread.stream().filter(wanted).findFirst();
    }

    private void receive(Received<?> frame, Octets octets) {
        if (octets.isEmpty()) {
            return;
        }
        var message = new HostMessage(frame, format, format == EmiType.CEMI ? cemiCodes.fromDevice(octets) : octets);
        watchers.forEach(watcher -> watcher.accept(message));
        if (LoadGenerator.isLoad(octets)) {
            afterLoad = true;
        } else if (!(afterLoad && monitoredCharacters(message) == 1)) {
            afterLoad &= monitoredCharacters(message) == 0;
            unread.add(message);
        }
    }

    /** How many characters of the line the message reports; 0 for one that is not a monitor's. */
    private int monitoredCharacters(HostMessage message) {
        Octets octets = message.octets();
        if (format == EmiType.CEMI) {
            return message.ifIs(BusMonitorIndication.class)
                    .or(() -> message.ifIs(RawIndication.class).map(RawIndication::content))
                    .map(indication -> indication.raw().length())
                    .orElse(0);
        }
        int head = MONITORED_ACKNOWLEDGEMENT_LENGTH - 1;
        boolean holdsFrame = message.code() == MessageCodes.of(bench, format).codeOf(EmiService.L_BUSMON_IND)
                && octets.length() > head
                && Tp1.DECODER.decode(octets.from(head)).valid().isPresent();
        return holdsFrame ? octets.length() - head : 0;
    }
}
