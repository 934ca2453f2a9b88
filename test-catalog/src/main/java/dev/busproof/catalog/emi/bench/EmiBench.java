package dev.busproof.catalog.emi.bench;

import dev.busproof.catalog.emi.EmiDeclaration;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.BusPeers;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.LoadGenerator;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.sequence.SequenceBench;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The rig of KNX 8/6/3, 1: the tester as the device's host, and as the other devices on its line. The steps of a case
 * are taken in rounds: in each declared format that has the service, first without bus load and then with it.
 */
public final class EmiBench extends Bench {
    public static final Parameter<IndividualAddress> BYSTANDER = Parameter.named(
                    "bystander-address",
                    "Another device on the line",
                    "It only has to acknowledge frames to its address, which the tester's interface cannot do for its own frames.")
            .individualAddress("1.1.50");

    private static final Erratum LOAD = new Erratum(
            "emi-bus-load",
            "Every test is to run with and without a load generator, and the text does not say what that sends.",
            "The tester's interface writes to the group 15/7/77 at low priority, and keeps the line busy for about half of the time. Reports of these frames are not judged.");

    private record Owed(Undo undo, String title, Runnable action) {}

    private final CaseContext context;
    private final List<EmiType> formats;
    private final SignOfLife sign = new LocalProbe(this);
    private final Deque<Owed> owedInRound = new ArrayDeque<>();
    private @Nullable EmiHost host;
    private @Nullable BusPeers peers;
    private String round = "";
    private boolean loaded;

    private EmiBench(CaseContext context, List<EmiType> formats) {
        super(context);
        this.context = context;
        this.formats = formats;
    }

    public static Clause<EmiBench> clause(Chapter chapter, String number, String title, List<EmiType> formats) {
        Clause<EmiBench> clause = new Clause<>(chapter, number, title, context -> new EmiBench(context, formats))
                .appliesIf(EmiDeclaration.DEVICE)
                .appliesIf(formats.size() == 1 ? EmiDeclaration.speaks(formats.get(0)) : EmiDeclaration.EMI1_OR_EMI2)
                // KNXnet/IP carries cEMI alone.
                .needs(
                        formats.contains(EmiType.CEMI) ? Equipment.HOST_LINK : Equipment.LOCAL_LINK,
                        Equipment.BUS,
                        Equipment.LOAD_GENERATOR)
                .onlyIsolated()
                .parameters(
                        Timing.ANSWER_TIMEOUT,
                        Timing.PRESENCE_TIMEOUT,
                        Timing.RESTART_TIMEOUT,
                        SequenceBench.FRAME_TIMEOUT,
                        SequenceBench.QUIET_WINDOW)
                .errata(LOAD);
        formats.forEach(format -> clause.dependsOn(EmiDeclaration.speaks(format)));
        return clause;
    }

    /** What a case passes to {@link Clause#steps}. */
    public static Consumer<EmiBench> inEachRound(Consumer<EmiBench> steps) {
        return bench -> {
            for (EmiType format : bench.begin()) {
                bench.takeRound(format, false, steps);
                bench.takeRound(format, true, steps);
            }
        };
    }

    public EmiType format() {
        return host().format();
    }

    public boolean loaded() {
        return loaded;
    }

    public EmiHost host() {
        return Objects.requireNonNull(host);
    }

    public BusPeers peers() {
        return Objects.requireNonNull(peers);
    }

    /** Asks the firmware, in the round's format. The device has answered it when the steps of a round begin. */
    public SignOfLife signOfLife() {
        return sign;
    }

    public Duration frameTimeout() {
        return parameter(SequenceBench.FRAME_TIMEOUT);
    }

    public Duration quietWindow() {
        return parameter(SequenceBench.QUIET_WINDOW);
    }

    /** Forgets what has come so far, from the host link and from the line. */
    public void skipHeard() {
        peers().line().skipHeard();
        peers().wire().clear();
        host().skipUnread();
    }

    /** As {@link #restoreAfterwards}, but it is done before the next round, while the device still speaks this format. */
    public void restoreAfterRound(String title, Runnable action) {
        owedInRound.push(new Owed(restoreAfterwards(title, action), title, action));
    }

    /** Takes up the link to a device that has restarted, and checks that it answers in the round's format. */
    public void awaitRestart() {
        showAlive(host().carrier(), parameter(Timing.RESTART_TIMEOUT));
        host().select(format());
        showAlive(sign, parameter(Timing.RESTART_TIMEOUT));
    }

    @Override
    protected void whileOperatorWorks() {
        host().carrier().keepAlive();
    }

    @Override
    protected String titled(String title) {
        return round + title;
    }

    /** Gives the formats to go through. */
    private List<EmiType> begin() {
        prepare("See that the device answers");
        List<EmiType> declared = declaredAmong(formats);
        presuppose(
                new Check("Declared formats", "one of " + formats, "none", !declared.isEmpty(), null, null),
                "The declaration names neither format, and does not say no to " + EmiDeclaration.EMI1_OR_EMI2.name()
                        + ".");
        if (!has(Equipment.USB_HOST)) {
            List<EmiType> all = declaredAmong(List.of(EmiType.values()));
            presuppose(
                    new Check("Declared formats", "one", all.toString(), all.size() == 1, null, null),
                    "Only USB lets the host choose a format. Declare the one that the device speaks on this link.");
        }
        host = new EmiHost(this, context, declared.get(0));
        requirePresence(host.carrier(), parameter(Timing.PRESENCE_TIMEOUT), parameter(Timing.RESTART_TIMEOUT));
        peers = openPeers();
        return declared;
    }

    private List<EmiType> declaredAmong(List<EmiType> types) {
        return types.stream()
                .filter(type -> declared(EmiDeclaration.speaks(type)))
                .toList();
    }

    private void takeRound(EmiType format, boolean withLoad, Consumer<EmiBench> steps) {
        loaded = withLoad;
        round = format + (withLoad ? " under load: " : ": ");
        prepare(withLoad ? "See that the device answers, and start the bus load" : "See that the device answers");
        host().select(format);
        showAlive(sign, parameter(Timing.PRESENCE_TIMEOUT));
        if (withLoad) {
            startLoad(peers().load());
        }
        skipHeard();
        steps.accept(this);
        while (!owedInRound.isEmpty()) {
            Owed owed = owedInRound.pop();
            prepare(owed.title());
            owed.action().run();
            owed.undo().dismiss();
        }
    }

    private void startLoad(LoadGenerator load) {
        String title = "Stop the bus load";
        owedInRound.push(new Owed(releaseAfterwards(title, load::stop), title, load::stop));
        load.start();
    }
}
