package dev.busproof.catalog.emi.bench;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.HostPort;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** HID reports (KNX 9/3, 3.4). The couplers suite judges their framing; here a broken transfer is just missing. */
final class UsbCarrier implements Carrier {
    private static final Duration REOPENING_INTERVAL = Duration.ofMillis(500);

    private record Transfer(Received<HidReport> report, UsbTransfer content) {}

    private final Bench bench;
    private final Duration timeout;

    private final BiConsumer<Received<?>, Octets> receiver;
    private final List<UsbTransfer> joined = new ArrayList<>();
    private final ReportJoiner joiner = new ReportJoiner(joined::add, loss -> {});
    private final List<Transfer> features = new ArrayList<>();
    private EmiType format = EmiType.CEMI;
    private HostPort port;
    private boolean released;
    private boolean formerKept;

    UsbCarrier(Bench bench, Duration timeout, BiConsumer<Received<?>, Octets> receiver) {
        this.bench = bench;
        this.timeout = timeout;
        this.receiver = receiver;
        this.port = open();
    }

    private HostPort open() {
        HostPort opened = bench.openHostPort();
        opened.addHandler(this::receive);
        return opened;
    }

    @Override
    public void release() {
        port.close();
        released = true;
    }

    /** An interface that has restarted needs its time to show up on USB again. */
    private void reopen(Instant deadline) {
        while (released) {
            try {
                port = open();
                released = false;
            } catch (RigFailure notYet) {
                if (!bench.now().isBefore(deadline)) {
                    throw notYet;
                }
                bench.pause(REOPENING_INTERVAL);
            }
        }
    }

    @Override
    public Check ask(Duration patience) {
        String expected = "a feature response within " + Durations.format(patience);
        Instant deadline = bench.now().plus(patience);
        reopen(deadline);
        Optional<Transfer> answer;
        do {
            answer = request(Feature.SUPPORTED_EMI_TYPES);
        } while (answer.isEmpty() && bench.now().isBefore(deadline));
        return answer.map(it ->
                        it.report().check("Sign of life", expected, it.content().toString(), true))
                .orElseGet(() -> new Check("Sign of life", expected, "nothing", false, bench.lastSentNumber(), null));
    }

    /** An interface with one format need not have the feature. */
    @Override
    public void select(EmiType type) {
        format = type;
        Octets supported = get(Feature.SUPPORTED_EMI_TYPES)
                .filter(value -> value.length() == 2)
                .orElse(Octets.of(0, 0));
        bench.check(new Check(
                "Supported EMI types",
                type + " among them",
                supported.toString(),
                (supported.u16(0) & type.bit()) != 0,
                bench.lastSentNumber(),
                null));
        if (supported.u16(0) != type.bit()) {
            keepFormer();
            activate(Octets.of(type.number()));
        }
    }

    @Override
    public void send(String name, Octets message) {
        send(UsbTransfer.tunnel(format, message));
    }

    @Override
    public void confirmWorking() {
        port.confirmWorking();
    }

    /** An interface cannot be set back to having no type. */
    private void keepFormer() {
        if (!formerKept) {
            formerKept = true;
            get(Feature.ACTIVE_EMI_TYPE)
                    .filter(former -> former.length() == 1
                            && EmiType.byNumber(former.u8(0)).isPresent())
                    .ifPresent(
                            former -> bench.restoreAfterwards("Put the active EMI type back", () -> activate(former)));
        }
    }

    private void activate(Octets type) {
        if (get(Feature.ACTIVE_EMI_TYPE).equals(Optional.of(type))) {
            return;
        }
        send(UsbTransfer.feature(FeatureService.SET, Feature.ACTIVE_EMI_TYPE, type));
        Optional<Octets> active = get(Feature.ACTIVE_EMI_TYPE);
        bench.check(new Check(
                "Active EMI type",
                type.toString(),
                active.map(Octets::toString).orElse("no answer"),
                active.equals(Optional.of(type)),
                bench.lastSentNumber(),
                null));
    }

    private Optional<Octets> get(Feature feature) {
        return request(feature).flatMap(answer -> answer.content().valueOf(FeatureService.RESPONSE, feature));
    }

    private Optional<Transfer> request(Feature feature) {
        Predicate<Transfer> answers =
                it -> it.content().valueOf(FeatureService.RESPONSE, feature).isPresent();
        features.clear();
        send(UsbTransfer.feature(FeatureService.GET, feature, Octets.EMPTY));
        if (!bench.await(() -> features.stream().anyMatch(answers), timeout)) {
            port.confirmWorking();
        }
        return features.stream().filter(answers).findFirst();
    }

    private void send(UsbTransfer transfer) {
        reopen(bench.now().plus(bench.parameter(Timing.RESTART_TIMEOUT)));
        transfer.reports().forEach(report -> port.send(report.encode()));
    }

    private boolean receive(Received<HidReport> report) {
        joiner.add(report.telegram().octets());
        for (UsbTransfer transfer : joined) {
            if (transfer.emiType().isPresent()) {
                receiver.accept(report, transfer.body());
            } else {
                features.add(new Transfer(report, transfer));
            }
        }
        joined.clear();
        return true;
    }
}
