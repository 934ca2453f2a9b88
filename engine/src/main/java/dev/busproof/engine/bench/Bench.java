package dev.busproof.engine.bench;

import dev.busproof.codec.Frame;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.engine.Durations;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Measurement;
import dev.busproof.engine.result.Phase;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.HostLink;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RadioLink;
import dev.busproof.engine.rig.SerialLink;
import dev.busproof.engine.rig.WireLink;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a case can do. A case is straight-line code: it names a step, then sends, waits and checks. A check that does
 * not hold ends the case, as {@code fail} in a {@link #step} and as {@code inconclusive} in a {@link #prepare} step.
 * Each suite extends this class with the dialogues that its cases share.
 */
public class Bench {
    private final CaseContext context;
    private final Random random;
    private final Set<SignOfLife> shownAlive = new HashSet<>();

    public Bench(CaseContext context) {
        this.context = context;
        // Seeded per case, so that a case sends the same values alone as within a suite.
        this.random = new Random(context.run.plan().seed() * 31
                + context.testCase.id().toString().hashCode());
    }

    /** Begins a step that only sets the scene. */
    public final void prepare(String title) {
        begin(Phase.PREPARE, title);
    }

    /** Begins a step of the clause's own test sequence. */
    public final void step(String title) {
        begin(Phase.TEST, title);
    }

    /**
     * Owes a clean-up step that puts a setting back. Call it before making the change. If the step fails, the rig needs
     * attention and the run goes no further.
     */
    public final Undo restoreAfterwards(String title, Runnable action) {
        return owe(new Undo(title, action, true));
    }

    /** Owes a clean-up step for something that the device gives up by itself in time, such as a connection. */
    public final Undo releaseAfterwards(String title, Runnable action) {
        return owe(new Undo(title, action, false));
    }

    public final <T> T parameter(Parameter<T> parameter) {
        if (!context.testCase.parameters().contains(parameter)) {
            throw new IllegalStateException("The case does not declare the parameter " + parameter.name() + ".");
        }
        return context.run.plan().parameters().get(parameter);
    }

    public final <T> T declared(Parameter<T> item) {
        return context.run.plan().declaration().get(item);
    }

    /** Whether the rig is declared to have no other clients. */
    public final boolean isolated() {
        return context.run.description().isolated();
    }

    public final boolean has(Equipment equipment) {
        return context.run.description().equipment().contains(equipment);
    }

    /** Whether the present step is one of the clause's own, so that a check which does not hold gives {@code fail}. */
    public final boolean judging() {
        return context.journal.phase() == Phase.TEST;
    }

    /** Says something about the run as a whole, once, however many cases notice it. */
    public final void remark(String sentence) {
        context.run.remark(sentence);
    }

    /** The number of the last telegram that the case sent on any port, or null. */
    public final @Nullable Long lastSentNumber() {
        return context.traffic.lastSent().map(Telegram::number).orElse(null);
    }

    /** The last telegram that the case sent on any port, if that was in the present step. */
    public final Optional<Telegram> lastSentInStep() {
        return context.traffic.lastSent().filter(telegram -> telegram.step() == context.journal.step());
    }

    /** What sends the telegram that is the case's last by now once more, and tells whether its port was still open. */
    public final BooleanSupplier repeater() {
        return context.traffic.repeater();
    }

    /** Called when an answer has not come, before that is charged to the device. */
    protected void ruleOutLoss(Port<?> port) {}

    public final Random random() {
        return random;
    }

    public final Instant now() {
        return context.traffic.now();
    }

    public final void pause(Duration time) {
        await(() -> false, time);
    }

    /** Lets frames arrive until the condition holds or the time is over, and tells whether it holds. */
    public final boolean await(BooleanSupplier condition, Duration timeout) {
        return context.traffic.awaitUntil(condition, timeout);
    }

    /** Has the operator do something, and ends the case as {@code not-run} unless it is done. */
    public final void instruct(Handling handling, String text) {
        new Prompting(context).instruct(handling, text, this::whileOperatorWorks);
    }

    public final void instruct(DeviceAction action) {
        instruct(Handling.SET_UP, action.request());
        context.run.rig().simulate(action);
    }

    /** Asks the same, and goes on whatever the answer. It gives the reason if the thing was not done. */
    public final Optional<String> offer(Handling handling, String text) {
        return new Prompting(context).offer(handling, text, this::whileOperatorWorks);
    }

    /** Records a step of the clause that cannot be taken. The case goes on and may still fail, but no longer pass. */
    public final void leaveOpen(String title, String reason) {
        begin(Phase.TEST, title);
        context.journal.leaveOpen(reason);
    }

    /** Called again and again during a prompt, which may stay open for longer than a connection lasts by itself. */
    protected void whileOperatorWorks() {}

    public final boolean switchedByHand() {
        return context.run.rig().switchedByHand();
    }

    /** The control endpoint of the device, as the rig names it. */
    public final Endpoint device() {
        return context.run.rig().device();
    }

    public final DatagramPort openDatagramPort(String name) {
        requireDeclared(Equipment.IP);
        return attach(name, context.run.rig().openDatagramLink());
    }

    /** Opens a port that talks to one port of the device alone, and in return learns of ICMP errors. */
    public final DatagramPort openDatagramPortTo(String name, int devicePort) {
        requireDeclared(Equipment.IP);
        return attach(name, context.run.rig().openDatagramLinkTo(devicePort));
    }

    /** Opens a port that only listens, to a multicast group. */
    public final DatagramPort openGroupPort(String name, Ipv4Address group) {
        requireDeclared(Equipment.MULTICAST);
        return attach(name, context.run.rig().openGroupLink(group));
    }

    public final BusPort openBusPort() {
        requireDeclared(Equipment.BUS);
        requireIsolation();
        return attach(OpenRig.ONLY_LINE, context.run.rig().openBusLink());
    }

    /** Opens the interface on a line, and the monitor if the rig has one there. */
    public final BusLine openLine(String name) {
        requireDeclared(name.equals(OpenRig.ONLY_LINE) ? Equipment.BUS : Equipment.TWO_LINES);
        requireIsolation();
        OpenRig rig = context.run.rig();
        return new BusLine(
                attach(name, rig.openBusLink(name)),
                rig.openMonitor(name)
                        .map(link -> attach(name + " monitor", link))
                        .orElse(null),
                context.traffic);
    }

    /** Opens the equipment for single characters on a line. Each of its uses asks for the declaration of its own part. */
    public final WirePort openWire(String line) {
        requireIsolation();
        WireLink link = context.run.rig().openWireLink(line);
        return context.traffic.attach(link, new WirePort(line + " wire", link, context.traffic, this::requireDeclared));
    }

    /** Opens the only line, for a case in which the tester also plays the devices beside the one under test. */
    public final BusPeers openPeers() {
        BusPort sender = openBusPort();
        BusPort monitor = context.run
                .rig()
                .openMonitor(OpenRig.ONLY_LINE)
                .map(link -> attach(OpenRig.ONLY_LINE + " monitor", link))
                .orElse(null);
        return new BusPeers(sender, monitor, context.traffic, this::requireDeclared);
    }

    /** Opens the sniffer, and the sender if the rig has one. Each use asks for the declaration of its own part. */
    public final RadioPort openRadio() {
        requireDeclared(Equipment.RF_SNIFFER);
        RadioLink link = context.run.rig().openRadioLink();
        return context.traffic.attach(link, new RadioPort(link, context.traffic, this::requireDeclared));
    }

    public final HostPort openHostPort() {
        requireDeclared(Equipment.USB_HOST);
        HostLink link = context.run.rig().openHostLink();
        return context.traffic.attach(link, new HostPort(link, context.traffic));
    }

    public final SerialHostPort openSerialPort() {
        requireDeclared(Equipment.SERIAL_HOST);
        SerialLink link = context.run.rig().openSerialLink();
        return context.traffic.attach(link, new SerialHostPort(link, context.traffic));
    }

    public final InstrumentPort instruments() {
        return context.instruments;
    }

    /** Records a check, and ends the case if it does not hold. */
    public final void check(Check check) {
        if (!check.passed() && judging()) {
            doubt().ifPresent(reason -> presuppose(check, reason));
        }
        check(check, CaseEnd.Cause.CHECK_FAILED);
    }

    /** Why a check that does not hold now cannot be charged to the device, as a sentence. */
    protected Optional<String> doubt() {
        return Optional.empty();
    }

    public final void check(Expected expected, Received<?> received) {
        check(expected.compare(received));
    }

    /** Checks the frame that a wait on the port gave. That none came is a check that does not hold. */
    public final <T extends Frame> Received<T> check(
            Expected expected, Optional<Received<T>> answer, Port<T> port, Duration waited) {
        if (answer.isEmpty()) {
            port.confirmWorking();
            Long request = port.lastSent().map(Telegram::number).orElse(null);
            ruleOutLoss(port);
            check(new Check(
                    expected.subject(), "it within " + Durations.format(waited), "nothing", false, request, null));
        }
        check(expected, answer.orElseThrow());
        return answer.orElseThrow();
    }

    /** Compares without recording or judging. */
    public final Check compare(Expected expected, Received<?> received) {
        return expected.compare(received);
    }

    /** Checks the next frame on a port. */
    public final <T extends Frame> Received<T> expect(Port<T> port, Expected expected, Duration timeout) {
        return check(expected, port.next(timeout), port, timeout);
    }

    /** Ends the case as {@code inconclusive} unless the check holds, whatever the phase. The reason comes first. */
    public final void presuppose(Check check, String otherwise) {
        context.journal.add(check, false);
        if (!check.passed()) {
            throw new CaseEnd(CaseEnd.Cause.NOT_PUT_TO_THE_TEST, otherwise + " " + check + ".", check);
        }
    }

    /** Reports a value. A later one of the same name replaces it. */
    public final void measure(String name, String value, String unit) {
        context.journal.add(new Measurement(name, value, unit));
    }

    /**
     * Makes sure that the device is there at all. If it is not, the rest of the run is not tried either.
     *
     * @param atFirst the patience with a device that has not yet answered in this run
     * @param later the patience with one that has, and may be restarting
     */
    public final void requirePresence(SignOfLife sign, Duration atFirst, Duration later) {
        check(sign.ask(context.run.deviceSeen() ? later : atFirst), CaseEnd.Cause.DEVICE_ABSENT);
        context.run.noteDeviceSeen();
        shownAlive.add(sign);
    }

    /** Shows that the device listens, which {@link #expectSilence} needs beforehand. */
    public final void showAlive(SignOfLife sign, Duration patience) {
        check(sign.ask(patience));
        shownAlive.add(sign);
    }

    /**
     * Checks that nothing comes to the ports, and that this is not because the device has died. The ports are looked at
     * again after the sign of life, so an answer that is slower than the window but not than the device is caught too.
     */
    public final void expectSilence(List<Port<?>> ports, Duration window, SignOfLife sign, Duration patience) {
        pause(window);
        checkSilence(ports, window, sign, patience);
    }

    /** The judging half of {@link #expectSilence}, for a case that has done the waiting itself. */
    public final void checkSilence(List<Port<?>> ports, Duration window, SignOfLife sign, Duration patience) {
        checkAbsence(
                "Answer",
                "none for " + Durations.format(window),
                () -> firstUnread(ports),
                () -> ports.forEach(Port::confirmWorking),
                sign,
                patience);
    }

    /**
     * The same for frames of one kind.
     *
     * @param stray looks for one among those that have come
     * @param confirmListeners throws if the equipment could have missed one
     */
    public final void checkAbsence(
            String subject,
            String expected,
            Supplier<Optional<? extends Received<?>>> stray,
            Runnable confirmListeners,
            SignOfLife sign,
            Duration patience) {
        if (!shownAlive.contains(sign)) {
            throw new IllegalStateException("Silence proves nothing unless the device was shown alive before.");
        }
        Optional<Check> alive = stray.get().isEmpty() ? Optional.of(sign.ask(patience)) : Optional.empty();
        confirmListeners.run();
        context.traffic.catchUp();
        check(stray.get()
                .map(frame -> frame.check(subject, expected, frame.dissect().summary(), false))
                .orElseGet(() -> new Check(subject, expected, "none", true, null, null)));
        alive.ifPresent(this::check);
    }

    private static Optional<Received<?>> firstUnread(List<Port<?>> ports) {
        return ports.stream()
                .<Received<?>>flatMap(port -> port.unread().stream())
                .min(Comparator.comparingLong(received -> received.telegram().number()));
    }

    private void check(Check check, CaseEnd.Cause otherwise) {
        context.journal.add(check, true);
        if (!check.passed()) {
            throw new CaseEnd(otherwise, check + ".", check);
        }
    }

    private void begin(Phase phase, String title) {
        context.traffic.catchUp();
        context.traffic.stopIfAskedTo();
        context.journal.begin(phase, titled(title));
    }

    /** For a bench that takes the same steps more than once, and says in their titles which time it is. */
    protected String titled(String title) {
        return title;
    }

    private Undo owe(Undo undo) {
        context.undos.push(undo);
        return undo;
    }

    private DatagramPort attach(String name, DatagramLink link) {
        return context.traffic.attach(
                link,
                new DatagramPort(
                        name,
                        link,
                        context.run.rig(),
                        context.traffic,
                        context.testCase.description().equipment().contains(Equipment.MULTICAST)));
    }

    private BusPort attach(String name, BusLink link) {
        return context.traffic.attach(link, new BusPort(name, link, context.traffic));
    }

    /** Whether cases may open this without needing it. They leave steps open on a rig that lacks it. */
    protected boolean usesIfPresent(Equipment equipment) {
        return false;
    }

    private void requireIsolation() {
        if (!context.testCase.description().needsIsolation()) {
            throw new IllegalStateException("A case that writes to the bus must ask for an isolated rig.");
        }
    }

    private void requireDeclared(Equipment equipment) {
        List<Equipment> declared = context.testCase.description().equipment();
        if (usesIfPresent(equipment) && has(equipment)) {
            return;
        }
        boolean anyLink = declared.contains(Equipment.HOST_LINK) || declared.contains(Equipment.LOCAL_LINK);
        if (!declared.contains(equipment) && !(equipment.isHostLink() && anyLink)) {
            throw new IllegalStateException("The case does not declare that it needs " + equipment.label() + ".");
        }
    }
}
