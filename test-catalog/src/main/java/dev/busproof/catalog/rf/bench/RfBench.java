package dev.busproof.catalog.rf.bench;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.RadioPort;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tester of KNX 8/2/5, 3.4.1: it numbers its frames, and hears the device among its neighbours. */
public class RfBench extends Bench {
    public static final Parameter<Duration> ANSWER_TIME = Parameter.named(
                    "rf-answer-time", "Time for an answer on RF", "A frame on a slow channel alone takes 0.6 s.")
            .duration("3s", "1s", "60s");
    public static final Parameter<Duration> SILENCE_TIME = Parameter.named(
                    "rf-silence-time", "Listening time on RF", "How long to listen for a frame that must not come.")
            .duration("2s", "1s", "60s");

    /** The fields of a frame that are no leftover of a recording. */
    private static final String[] JUDGED = {
        "rf.c-field",
        "rf.escape",
        "rf.serial-or-domain",
        "rf.control",
        "rf.source",
        "rf.destination",
        "rf.address-type",
        "rf.address-extension",
        "rf.tpdu"
    };

    /** Asks for the address of a serial number that nobody has. */
    private static final Tpdu PRIMER = Party.tpdu("03 DC FFFFFFFFFFFF");

    /** Even at the worst rate of loss, chance has all these lost and all the probes answered once in 30,000 times. */
    private static final int REPEATS = 7;

    private final Party device;
    private final AirLog log;
    private final FrameNumbers numbers = new FrameNumbers();
    private final SignOfLife signOfLife = this::askForLife;
    private @Nullable RadioPort radio;
    private boolean unconfirmed;

    public RfBench(CaseContext context) {
        super(context);
        device = new Party(
                declared(RfDeclaration.SERIAL), declared(RfDeclaration.DOMAIN), declared(RfDeclaration.ADDRESS));
        log = new AirLog(device);
    }

    /** As it is declared. */
    public final Party bdut() {
        return device;
    }

    /** In the device's domain. */
    public final Party tester() {
        return Party.MASTER.withDomain(device.domain());
    }

    public final AirLog log() {
        return log;
    }

    public final RadioPort radio() {
        if (radio == null) {
            radio = openRadio();
            radio.addHandler(log::note);
            if (!shielded()) {
                remark("The RF rig is not declared shielded. A frame that is lost on the air cannot always be told from"
                        + " one that the device ignored.");
            }
        }
        return radio;
    }

    public final boolean shielded() {
        return has(Equipment.RF_SHIELDING);
    }

    /** The first step of a case that talks to the device. Its answer also shows that the sniffer hears. */
    public final void findDevice() {
        prepare("Find the device");
        if (declared(RfDeclaration.MULTI) && !has(Equipment.RF_FULL_PREAMBLE)) {
            throw new BeyondEquipment("A Multi device may miss a short preamble while it scans, and the rig lacks "
                    + Equipment.RF_FULL_PREAMBLE.label() + ".");
        }
        Duration patience = parameter(Timing.PRESENCE_TIMEOUT);
        requirePresence(signOfLife, patience, patience);
    }

    /** With the next frame number. */
    public final RfFrame numbered(RfFrame frame) {
        prime(frame);
        return numbers.number(frame, true);
    }

    /** The same for a frame that the device is to ignore. */
    public final RfFrame numberedAside(RfFrame frame) {
        prime(frame);
        return numbers.number(frame, false);
    }

    /** Numbers it, and gives it the control octet and the counter of the mode. */
    public final Emission emission(RfFrame frame, RfMode mode, RfChannel channel, int acks) {
        return Emission.of(channel, numbered(mode == RfMode.READY ? frame : frame.asMulti(acks > 0)))
                .wantingAcks(acks);
    }

    /** On the first channel of the mode, with no Fast Ack. */
    public final Emission emission(RfFrame frame, RfMode mode) {
        return emission(frame, mode, mode.channels().get(0), 0);
    }

    /** Sends it as Ready. */
    public final void send(RfFrame frame) {
        radio().send(emission(frame, RfMode.READY));
    }

    /** Sends a Ready frame that has no answer. */
    public final void tell(RfFrame frame) {
        tell(emission(frame, RfMode.READY));
    }

    /** Nothing would show its loss, so outside a shield it goes twice. The frame number makes the second a copy. */
    public final void tell(Emission emission) {
        unconfirmed = true;
        radio().send(emission);
        if (!shielded()) {
            radio().send(emission);
        }
    }

    /** A frame as Ready or as Multi, apart from what is only a leftover of the recording. */
    public static Expected like(RfFrame frame) {
        return Expected.frame(Emission.of(RfChannel.F1, frame))
                .or(Emission.of(RfChannel.F1, frame.asMulti(false)))
                .or(Emission.of(RfChannel.F1, frame.asMulti(true)))
                .only(JUDGED)
                .named(nameOf(frame));
    }

    /** The same with exactly its control octet. */
    public static Expected exactly(RfFrame frame) {
        return Expected.frame(Emission.of(RfChannel.F1, frame)).only(JUDGED).named(nameOf(frame));
    }

    /** Checks the device's next group telegram, or its next other frame if this is none. */
    public final Heard expect(RfFrame frame) {
        boolean toGroup = frame.destination() instanceof GroupAddress group && !group.equals(GroupAddress.BROADCAST);
        return expect(like(frame), heard -> heard.isGroupTelegram() == toGroup);
    }

    /** Checks the device's next frame of a sort. */
    public final Heard expect(Expected expected, Predicate<Heard> sort) {
        unconfirmed = true;
        Optional<Heard> heard = next(sort);
        if (heard.isEmpty()) {
            presupposeShield(expected.subject());
        }
        return judge(expected, heard);
    }

    /** Sends a Ready request that may be repeated without harm, and checks the answer. */
    public final Heard ask(RfFrame request, RfFrame answer) {
        return ask(() -> emission(request, RfMode.READY), like(answer));
    }

    /**
     * Outside a shield, a request with no answer is sent again, in turn with a probe. Only if each probe is answered and
     * no request is, the device is to blame.
     *
     * @param request gives it with a new frame number each time
     */
    public final Heard ask(Supplier<Emission> request, Expected answer) {
        radio().send(request.get());
        Optional<Heard> heard = next(RfBench::isAnswer);
        for (int again = 0; again < REPEATS && heard.isEmpty() && !shielded(); again++) {
            radio().send(request.get());
            heard = next(RfBench::isAnswer);
            if (heard.isPresent() ? judging() : probe().isEmpty()) {
                presuppose(
                        new Check(answer.subject(), "it at once", "nothing at first", false, lastSentNumber(), null),
                        "Frames are being lost on the air.");
            }
        }
        return judge(answer, heard);
    }

    /** The device's next frame of a sort, if one comes in the time for an answer. */
    public final Optional<Heard> next(Predicate<Heard> sort) {
        return radio().next(received -> sort.test(new Heard(received)), parameter(ANSWER_TIME))
                .map(Heard::new);
    }

    /** Checks that the device sends nothing but group telegrams, and is still heard afterwards. */
    public final void expectSilence() {
        expectNone("Answer", RfBench::isAnswer, parameter(SILENCE_TIME));
    }

    /** The same for any sort of the device's frames. */
    public final void expectNone(String subject, Predicate<Heard> sort, Duration window) {
        pause(window);
        confirmNone(
                subject,
                window,
                () -> radio().unread().stream().map(Heard::new).filter(sort).findFirst());
    }

    /** The judging half, for a case that has done the waiting itself. */
    public final void confirmNone(String subject, Duration window, Supplier<Optional<Heard>> stray) {
        checkAbsence(
                subject,
                "none for " + Durations.format(window),
                () -> stray.get().map(Heard::received),
                radio()::confirmWorking,
                signOfLife,
                parameter(Timing.PRESENCE_TIMEOUT));
    }

    /** Ends the case as inconclusive outside a shield, where what is missing may have been lost on the air. */
    public final void presupposeShield(String missing) {
        radio().confirmWorking();
        if (!shielded()) {
            presuppose(
                    new Check(missing, "it", "nothing", false, lastSentNumber(), null),
                    "The rig is not shielded, so a frame may have been lost on the air.");
        }
    }

    /** Anything but a group telegram, which a device may send of its own accord. */
    public static boolean isAnswer(Heard heard) {
        return !heard.isGroupTelegram();
    }

    /** Sends one harmless request, and waits for what shows that the device took it. */
    protected Optional<Heard> probe() {
        return probe(RfMode.READY).or(() -> surestMode() == RfMode.READY ? Optional.empty() : probe(surestMode()));
    }

    /** Ready, but for a Multi device whose receiver sleeps, which needs a long preamble to wake it (3.2.2.3). */
    public final RfMode surestMode() {
        if (!declared(RfDeclaration.MULTI) || declared(RfDeclaration.PERMANENT_RECEIVER)) {
            return RfMode.READY;
        }
        if (!has(Equipment.RF_MULTI_SENDER)) {
            throw new BeyondEquipment(
                    "The device's receiver sleeps, and the rig lacks " + Equipment.RF_MULTI_SENDER.label() + ".");
        }
        return declared(RfDeclaration.HEARS_SLOW) ? RfMode.SLOW : RfMode.FAST;
    }

    @Override
    protected boolean usesIfPresent(Equipment equipment) {
        return equipment == Equipment.RF_MULTI_SENDER && !declared(RfDeclaration.PERMANENT_RECEIVER);
    }

    private Optional<Heard> probe(RfMode mode) {
        radio().send(emission(tester().to(device, Party.tpdu("03 00")), mode));
        return next(heard -> heard.frame()
                .tpdu()
                .payload()
                .filter(apdu -> apdu.is(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE) && apdu.smallValue() == 0)
                .isPresent());
    }

    protected String probeName() {
        return "Mask version of " + device.address() + " in the domain " + device.domain();
    }

    /** Once a frame's loss could have gone unnoticed, the device may rightly be in another state than expected. */
    @Override
    protected Optional<String> doubt() {
        return !shielded() && unconfirmed && log.heardStrangers()
                ? Optional.of(
                        "Other senders were heard, and may have cost a frame. Run the case again, or in a shield.")
                : Optional.empty();
    }

    private Check askForLife(Duration patience) {
        Instant deadline = now().plus(patience);
        Optional<Heard> answer = probe();
        for (int tries = 1; answer.isEmpty() && (tries < 3 || now().isBefore(deadline)); tries++) {
            answer = probe();
        }
        if (answer.isEmpty() && judging()) {
            presupposeShield(probeName());
        }
        return answer.map(heard -> heard.received().check(probeName(), "it", "it", true))
                .orElseGet(() -> new Check(probeName(), "it", "nothing", false, lastSentNumber(), null));
    }

    private Heard judge(Expected expected, Optional<Heard> heard) {
        return new Heard(check(expected, heard.map(Heard::received), radio(), parameter(ANSWER_TIME)));
    }

    private void prime(RfFrame frame) {
        if (!numbers.knows(frame.id())) {
            RfFrame primer = RfFrame.fromSerial(frame.id(), frame.source(), GroupAddress.BROADCAST, PRIMER)
                    .withId(frame.id(), frame.inDomain());
            radio().send(Emission.of(RfChannel.F1, numbers.number(primer, true)));
        }
    }

    private static String nameOf(RfFrame frame) {
        Tpdu tpdu = Emission.of(RfChannel.F1, frame).frame().orElse(frame).tpdu();
        return tpdu.payload().flatMap(Apdu::service).map(Object::toString).orElseGet(tpdu::toString);
    }
}
