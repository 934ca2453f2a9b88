package dev.busproof.catalog.couplers.usb;

import dev.busproof.catalog.couplers.CouplersDeclaration;
import dev.busproof.catalog.couplers.CouplersSection;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.engine.Durations;
import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.HostPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.sequence.SequenceBench;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bench of the USB cases. */
final class UsbBench extends SequenceBench {
    /** KNX 9/3, 3.5.3.2.1. */
    static final Duration FEATURE_TIMEOUT = Duration.ofSeconds(1);

    private final SignOfLife sign = this::askForLife;
    private final LinkLayerSetup setup = new LinkLayerSetup(this);
    private @Nullable HostPort usb;
    private @Nullable BusLine line;

    private UsbBench(CaseContext context) {
        super(context);
    }

    static Clause<UsbBench> clause(String number, String title) {
        return usedBy(new Clause<>(CouplersSection.USB_INTERFACE.chapter(), number, title, UsbBench::begin));
    }

    static <B extends Bench> Clause<B> usedBy(Clause<B> clause) {
        UsbFeatures.TYPES.values().forEach(clause::dependsOn);
        return clause.dependsOn(UsbFeatures.SEVERAL_TYPES)
                .appliesIf(CouplersDeclaration.USB_INTERFACE)
                .needs(Equipment.USB_HOST)
                .parameters(Timing.PRESENCE_TIMEOUT, Timing.RESTART_TIMEOUT, FRAME_TIMEOUT, QUIET_WINDOW);
    }

    static <B extends Bench> Clause<B> onLine(Clause<B> clause) {
        return clause.needs(Equipment.BUS).onlyIsolated();
    }

    static UsbBench begin(CaseContext context) {
        var bench = new UsbBench(context);
        bench.prepare("See that the interface answers");
        bench.requirePresence(
                bench.sign, bench.parameter(Timing.PRESENCE_TIMEOUT), bench.parameter(Timing.RESTART_TIMEOUT));
        return bench;
    }

    @Override
    public HostPort usb() {
        if (usb == null) {
            usb = openHostPort();
        }
        return usb;
    }

    @Override
    public BusLine line(String name) {
        if (line == null) {
            line = openLine(name);
        }
        return line;
    }

    BusLine line() {
        return line(OpenRig.ONLY_LINE);
    }

    @Override
    public void skipHeard() {
        usb().skipUnread();
        if (line != null) {
            line.skipHeard();
        }
    }

    @Override
    public SignOfLife signOfLife() {
        return sign;
    }

    @Override
    public Optional<String> configure(Map<String, String> settings) {
        var unused = prepareLinkLayer(Ids.parse(EmiType.class, Objects.requireNonNull(settings.get("emi"))));
        return Optional.empty();
    }

    Duration frameTimeout() {
        return parameter(FRAME_TIMEOUT);
    }

    /** Oldest first. */
    List<EmiType> declaredTypes() {
        List<EmiType> types = Stream.of(EmiType.values())
                .filter(type -> declared(Objects.requireNonNull(UsbFeatures.TYPES.get(type))))
                .toList();
        presuppose(
                new Check("Declared EMI types", "at least one", types.toString(), !types.isEmpty(), null, null),
                "The declaration names no EMI type.");
        boolean several = declared(UsbFeatures.SEVERAL_TYPES);
        presuppose(
                new Check(
                        "Declared EMI types",
                        several ? "at least two" : "one",
                        types.toString(),
                        several == (types.size() > 1),
                        null,
                        null),
                "The declared types do not agree with " + UsbFeatures.SEVERAL_TYPES.name() + ".");
        return types;
    }

    void prepareType(EmiType type) {
        prepare("Make " + type + " the active type");
        setup.activate(type);
    }

    void restoreTypeAfterwards() {
        setup.rememberType();
    }

    /** Gives the interface's individual address. */
    IndividualAddress prepareLinkLayer(EmiType type) {
        prepare("Bring the interface to the link layer of " + type);
        setup.activate(type);
        IndividualAddress address = setup.enter(type);
        presuppose(
                new Check(
                        "Bus status",
                        "connected",
                        "otherwise",
                        get(Feature.BUS_CONNECTION).equals(Optional.of(Octets.of(1))),
                        lastSentNumber(),
                        null),
                "The interface says that it has no connection to the line.");
        // Opened now, so that it hears the first frame.
        line().skipHeard();
        presuppose(
                new Check(
                        "Address of the interface",
                        "another than the tester's",
                        address.toString(),
                        !address.equals(line().address()),
                        null,
                        null),
                "The frames of the two could not be told apart.");
        return address;
    }

    void send(UsbTransfer transfer) {
        transfer.reports().forEach(report -> usb().send(report.encode()));
    }

    /** Asks for a feature and judges nothing. The case that has the feature as its subject judges the time. */
    Optional<Octets> get(Feature feature) {
        return ask(feature, frameTimeout())
                .flatMap(Reports::transferIn)
                .flatMap(transfer -> transfer.valueOf(FeatureService.RESPONSE, feature));
    }

    private Optional<Received<HidReport>> ask(Feature feature, Duration timeout) {
        send(UsbTransfer.feature(FeatureService.GET, feature, Octets.EMPTY));
        return usb().next(report -> Reports.isFeature(report, FeatureService.RESPONSE, feature), timeout);
    }

    /** Two mandatory features take turns, so that an interface which lacks one fails that clause and is still tested on the rest. */
    private Check askForLife(Duration patience) {
        String expected = "a feature response within " + Durations.format(patience);
        Instant deadline = now().plus(patience);
        int asked = 0;
        do {
            Optional<Received<HidReport>> answer =
                    ask(asked++ % 2 == 0 ? Feature.SUPPORTED_EMI_TYPES : Feature.BUS_CONNECTION, frameTimeout());
            if (answer.isPresent()) {
                return answer.get()
                        .check("Sign of life", expected, answer.get().dissect().summary(), true);
            }
        } while (asked < 2 || now().isBefore(deadline));
        return new Check("Sign of life", expected, "nothing", false, lastSentNumber(), null);
    }
}
