package dev.busproof.agent.driver.usb;

import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.bus.Replies;
import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.emi.EmiCarrier;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.codec.usb.UsbTransfer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** EMI messages in HID reports, and the feature services around them (KNX 9/3, 3.4 and 3.5.3). */
final class UsbCarrier implements EmiCarrier {
    private static final Duration FEATURE_TIMEOUT = Duration.ofSeconds(1);
    private static final int ATTEMPTS = 2;
    private static final List<EmiType> NEWEST_FIRST = List.of(EmiType.CEMI, EmiType.EMI2, EmiType.EMI1);
    private static final String OFF_BUS =
            "has no connection to the line. Check its bus terminal and the line's power supply";

    private final SupervisedPort port;
    private final @Nullable EmiType wanted;
    private final Supervision supervision;
    private final Replies<UsbTransfer> replies;
    private volatile @Nullable EmiType active;

    UsbCarrier(RawPort port, @Nullable EmiType wanted, Supervision supervision) {
        this.port = new SupervisedPort(port, supervision);
        this.wanted = wanted;
        this.supervision = supervision;
        this.replies = new Replies<>(supervision, ATTEMPTS, FEATURE_TIMEOUT);
    }

    @Override
    public EmiType start(Consumer<Octets> messages) {
        var joiner = new ReportJoiner(
                transfer -> receive(transfer, messages), loss -> supervision.disturbed("lost a frame: " + loss));
        port.start(joiner::add);
        int bits = get(Feature.SUPPORTED_EMI_TYPES, 2, "does not answer as a KNX interface")
                .u16(0);
        List<EmiType> offered =
                NEWEST_FIRST.stream().filter(type -> (bits & type.bit()) != 0).toList();
        // Before the choice, since an interface without bus power may not know yet what its coupling unit speaks.
        probe();
        EmiType type = choose(offered);
        if (offered.size() > 1) {
            activate(type);
        }
        active = type;
        return type;
    }

    private EmiType choose(List<EmiType> offered) {
        String offer = offered.isEmpty()
                ? "no EMI type"
                : offered.stream().map(String::valueOf).collect(Collectors.joining(" and "));
        return offered.stream()
                .filter(type -> wanted == null || type == wanted)
                .findFirst()
                .orElseThrow(() -> supervision.fail(
                        "offers " + offer + (wanted == null ? "" : ", and the rig file asks for " + wanted)));
    }

    private void activate(EmiType type) {
        write(UsbTransfer.feature(FeatureService.SET, Feature.ACTIVE_EMI_TYPE, Octets.of(type.number())));
        String refusal = "does not switch to " + type + ". Name another type as 'emi' in the rig file";
        if (get(Feature.ACTIVE_EMI_TYPE, 1, refusal).u8(0) != type.number()) {
            throw supervision.fail(refusal);
        }
    }

    private void receive(UsbTransfer transfer, Consumer<Octets> messages) {
        EmiType type = transfer.emiType().orElse(null);
        if (type == null) {
            if (transfer.valueOf(FeatureService.INFO, Feature.BUS_CONNECTION).equals(Optional.of(Octets.of(0)))) {
                supervision.disturbed(OFF_BUS);
            }
            replies.offer(transfer);
        } else if (type == active) {
            messages.accept(transfer.body());
        } else {
            supervision.disturbed("has changed to " + type + ". Stop any other program that uses it");
        }
    }

    @Override
    public void send(Octets message) {
        supervision.requireUnbroken();
        write(UsbTransfer.tunnel(Objects.requireNonNull(active), message));
    }

    @Override
    public void probe() {
        if (get(Feature.BUS_CONNECTION, 1, "has stopped answering").u8(0) == 0) {
            throw supervision.fail(OFF_BUS);
        }
    }

    private Octets get(Feature feature, int length, String ifSilent) {
        return replies.to(
                        () -> write(UsbTransfer.feature(FeatureService.GET, feature, Octets.EMPTY)),
                        answer -> answer.valueOf(FeatureService.RESPONSE, feature)
                                .filter(value -> value.length() >= length))
                .orElseThrow(() -> supervision.fail(ifSilent));
    }

    private void write(UsbTransfer transfer) {
        transfer.reports().forEach(report -> port.write(report.encode()));
    }

    @Override
    public void close() {
        port.close();
    }
}
