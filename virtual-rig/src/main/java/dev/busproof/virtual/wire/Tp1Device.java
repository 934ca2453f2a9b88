package dev.busproof.virtual.wire;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.operator.Handling;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.analog.Circuit;
import dev.busproof.virtual.analog.Transceiver;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A bus-powered TP1 device with two group objects, a slot in a poll group, and a USB port. Its own application uses the
 * link layer until a host asks for it.
 */
public final class Tp1Device implements LinkUser {
    public static final IndividualAddress ADDRESS = IndividualAddress.of(1, 1, 10);

    static final GroupAddress GROUP = GroupAddress.of(1, 1, 10);
    static final int LONGEST_FRAME = 55;

    static final GroupAddress POLL_VALUE_GROUP = GroupAddress.of(1, 1, 11);
    private static final int POLL_GROUP = 0xFFFE;
    private static final int POLL_SLOT = 2;
    private static final int BUFFERS = 4;
    private static final Duration LONG_RECOVERY = Duration.ofMillis(300);

    private final Scheduler scheduler;
    private final Design design;
    private final LinkLayer link;
    private final Application application;
    private final HostServer host;
    private Instant busyUntil = Instant.MIN;

    private Tp1Device(Site site, Design design) {
        this.scheduler = site.scheduler();
        this.design = design;
        this.link = LinkLayer.on(scheduler, site.wires().device(), design, this);
        this.application = new Application(scheduler, link, design);
        this.host = new HostServer(scheduler, link, design, site.cable());
    }

    public static void install(Site site, Predicate<Fault> seeded, boolean remotePowered) {
        var device = new Tp1Device(site, new Design(new Transceiver(seeded), new SeededFraming(seeded), seeded));
        Circuit.install(site, seeded, remotePowered, device.link::powerChanged);
        site.reactions().put(Handling.CAUSE_TELEGRAM, device.application::sendValue);
    }

    public static List<Fault> faults() {
        return Stream.<Fault[]>of(LinkFault.values(), FormatFault.values())
                .flatMap(Stream::of)
                .toList();
    }

    public static Map<String, String> declaration() {
        return Stream.of(
                        "link-layer",
                        "host-link",
                        "extended-frames",
                        "poll-master",
                        "poll-slave",
                        "poll-value-writable",
                        "sends-lte",
                        "sends-busy",
                        "monitor-mode",
                        "reports-own-address",
                        "power-tests",
                        "type-64",
                        "save-signal",
                        "stuck-flag")
                .collect(Collectors.toMap(item -> "tp1." + item, item -> "true"));
    }

    @Override
    public IndividualAddress address() {
        return ADDRESS;
    }

    @Override
    public boolean isAddressed(KnxAddress destination, int format) {
        return List.of(ADDRESS, GROUP, POLL_VALUE_GROUP).contains(destination)
                && (format == 0 || design.has(FormatFault.EXTENDED_FORMAT_IGNORED));
    }

    @Override
    public void indicate(LinkFrame frame, boolean repeated) {
        if (host.usesLinkLayer()) {
            host.indicate(frame, repeated);
        } else {
            application.receive(frame);
        }
    }

    @Override
    public boolean hasRoom() {
        boolean full = link.backlog() >= BUFFERS;
        if (full && design.has(LinkFault.BUSY_FOR_TOO_LONG)) {
            busyUntil = scheduler.now().plus(LONG_RECOVERY);
        }
        return !full && scheduler.now().isAfter(busyUntil);
    }

    @Override
    public int longestFrame() {
        return LONGEST_FRAME;
    }

    @Override
    public Optional<PollSlot> pollSlot() {
        return Optional.of(new PollSlot(POLL_GROUP, POLL_SLOT, application.pollValue()));
    }

    @Override
    public boolean monitors() {
        return host.monitors();
    }

    @Override
    public void monitored(List<Symbol> burst) {
        host.monitored(burst);
    }

    @Override
    public void ownAddressSeen() {
        application.ownAddressSeen();
    }

    @Override
    public void wentOffBus() {
        application.wentOffBus();
    }

    @Override
    public void powerChanged(boolean on) {
        application.reset();
        host.powerChanged(on);
    }
}
