package dev.busproof.catalog.tp1.link;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tp1.rules.Judgement;
import dev.busproof.codec.tp1.rules.Outcome;
import dev.busproof.codec.tp1.rules.Ruling;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What all cases on a TP1 link layer share: frames for the device, its sign of life, its host link, and the rules. */
public abstract class LinkBench extends Bench {
    public static final Parameter<Duration> RESPONSE_TIME = Parameter.named(
                    "tp1-response-time",
                    "Response time on TP1",
                    "How long the device may take to act on a request. A line that is idle for as long is at rest.")
            .duration("500ms", "50ms", "10s");

    /** Longer than any frame takes with all its repetitions. */
    static final Duration LONGEST_EXCHANGE = Duration.ofSeconds(10);

    private final CaseContext context;
    private final SignOfLife sign = this::askForLife;
    private @Nullable LinkHost host;

    LinkBench(CaseContext context) {
        super(context);
        this.context = context;
    }

    /** Opens the equipment, and sees that the device is there. Each case calls it first. */
    public final void begin() {
        prepare("See that the device answers on the line");
        open();
        requirePresence(sign, parameter(Timing.PRESENCE_TIMEOUT), parameter(Timing.RESTART_TIMEOUT));
    }

    /**
     * Begins, and takes the link layer over from the device's application until the case ends. The case needs
     * {@code LOCAL_LINK}, and applies if {@link LinkDeclaration#HOST_LINK}.
     */
    public final LinkHost beginAsHost() {
        begin();
        return takeOver();
    }

    /** For a case that can do without a host. Where there is none, the step stays open. */
    public final boolean takeOverIfPossible(String step) {
        if (!declared(LinkDeclaration.HOST_LINK) || !has(Equipment.LOCAL_LINK)) {
            leaveOpen(step, "It takes a host link to the device's link layer.");
            return false;
        }
        takeOver();
        return true;
    }

    @Override
    protected final boolean usesIfPresent(Equipment equipment) {
        return equipment.isHostLink();
    }

    /** The second half of {@link #beginAsHost}. */
    public final LinkHost takeOver() {
        prepare("Take the link layer over as the device's host");
        host = new LinkHost(this, context);
        host.takeOver();
        return host;
    }

    public final LinkHost host() {
        return Objects.requireNonNull(host);
    }

    public final IndividualAddress deviceAddress() {
        return declared(LinkDeclaration.ADDRESS);
    }

    public abstract IndividualAddress testerAddress();

    public final Duration responseTime() {
        return parameter(RESPONSE_TIME);
    }

    /** Any answer to a frame counts, right or wrong. What the line carried until then is dropped. */
    public final SignOfLife signOfLife() {
        return sign;
    }

    /** Checks that the device still answers, as a case must after a silence. */
    public final void confirmAlive() {
        showAlive(sign, parameter(Timing.PRESENCE_TIMEOUT));
    }

    public final LinkFrame toDevice(Priority priority, Tpdu tpdu) {
        return LinkFrame.of(priority, testerAddress(), deviceAddress(), tpdu);
    }

    /** What a host asks the device to send. */
    public final LinkFrame toTester(Priority priority, Tpdu tpdu) {
        return LinkFrame.of(priority, deviceAddress(), testerAddress(), tpdu);
    }

    /** A response that nobody asked for, which only a link layer reacts to. Its length field is at least 3. */
    public final Tpdu filler(int length) {
        byte[] data = new byte[length - 1];
        random().nextBytes(data);
        return new Tpdu.Unnumbered(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, Octets.copyOf(data)));
    }

    /** A frame that the device acknowledges, and does nothing about. */
    public final LinkFrame harmless() {
        return toDevice(Priority.LOW, filler(3));
    }

    /** Makes the device's application send to the tester's address. */
    public final LinkFrame descriptorRead(Priority priority) {
        return toDevice(priority, new Tpdu.Unnumbered(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ)));
    }

    /** Makes the device's application send to a group. */
    public final LinkFrame groupRead() {
        return LinkFrame.of(
                Priority.LOW,
                testerAddress(),
                declared(LinkDeclaration.GROUP),
                new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_READ)));
    }

    /** The characters of a first transmission. */
    public static Octets characters(LinkFrame frame) {
        return new Tp1Data(frame, false).encode();
    }

    /** A check on something that has not come. It points at the tester's last telegram. */
    public final Check missing(String subject, String expected) {
        return new Check(subject, expected, "nothing", false, lastSentNumber(), null);
    }

    /** A rule that saw nothing, or cannot tell, leaves the case inconclusive. */
    public final void judge(Ruling ruling) {
        Ruling.Entry entry = ruling.decisive().orElse(null);
        if (entry == null) {
            presuppose(
                    missing(
                            "Traffic of the device",
                            "some to which " + ruling.rule().clause() + " applies"),
                    "The rule had nothing to judge.");
            return;
        }
        Judgement judgement = entry.judgement();
        var check = new Check(
                judgement.field(),
                judgement.expected(),
                judgement.received(),
                judgement.outcome() == Outcome.KEPT,
                entry.heard().number(),
                null);
        if (judgement.outcome() == Outcome.UNRESOLVED) {
            presuppose(check, "The monitor does not resolve on which side of the limit this lies.");
        } else {
            check(check);
        }
    }

    abstract void open();

    /** Sends one frame that the device must react to, and gives a check that holds if it did. */
    abstract Optional<Check> probe(String subject, String expected);

    private Check askForLife(Duration patience) {
        String subject = "Sign of life";
        String expected = "an answer of " + deviceAddress() + " within " + Durations.format(patience);
        Instant deadline = now().plus(patience);
        Optional<Check> answer;
        do {
            answer = probe(subject, expected);
        } while (answer.isEmpty() && now().isBefore(deadline));
        return answer.orElseGet(() -> missing(subject, expected));
    }
}
