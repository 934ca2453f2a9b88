package dev.busproof.orchestrator.compare.traces;

import dev.busproof.codec.Field;
import dev.busproof.codec.Layer;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts roles in the place of values that chance or the lab decide, and leaves out what is no part of the case. A
 * telegram that a check was about is never taken for somebody else's.
 */
final class TolerantReader implements TraceReader {
    /** On this port a case asks until the device answers, which takes more or fewer tries. */
    private static final String PROBE_PORT = "probe";

    private static final Pattern IN_ENDPOINT = Pattern.compile(".*endpoint(-\\d+)?\\.(address|port)");
    private static final Pattern CODE_WITHOUT_NAME = Pattern.compile("0x\\p{XDigit}+");
    private static final Set<String> DRAWN_BY_SEED = Set.of("Service", "Layer");

    /** In frames that the tester makes up or breaks on purpose, these hide its endpoints and channels. */
    private static final Set<String> FILLING = Set.of("Body", "Unread octets", "Trailing octets");

    /** A CRC follows from the frame number. A wrong one is a defect, and defects are compared. */
    private static final Set<String> ON_AIR = Set.of("Level", "Air time", "Frame number", "CRC");

    private final CaseTrace trace;
    private final boolean seedsDiffer;
    private final Parties parties = new Parties();
    private final Installation installation = new Installation();
    private final Connections connections = new Connections();
    private final Set<Allowance> allowances = EnumSet.noneOf(Allowance.class);
    private boolean shownAlive;

    TolerantReader(CaseTrace trace, boolean seedsDiffer) {
        this.trace = trace;
        this.seedsDiffer = seedsDiffer;
    }

    @Override
    public Optional<Gist> read(Opened opened) {
        StoredTelegram telegram = opened.telegram();
        if (!trace.judged().contains(telegram.number()) && leaveOutAsForeign(opened)) {
            allowances.add(Allowance.OTHER_TRAFFIC);
            return Optional.empty();
        }
        learn(opened);
        String lane = telegram.port() + " " + telegram.direction();
        if (telegram.port().equals(PROBE_PORT) && !trace.faulted().contains(telegram.number())) {
            return signOfLife(opened, lane);
        }
        shownAlive = false;
        List<Part> parts = new ArrayList<>();
        farEnd(opened).ifPresent(parts::add);
        opened.leaves().forEach(leaf -> parts.add(partOf(opened, leaf)));
        String defects =
                opened.defects().stream().map(defect -> defect.kind().id()).collect(Collectors.joining(", "));
        parts.add(Part.literal(Part.outsideOctets("Defects", defects.isEmpty() ? "none" : defects)));
        parts.stream().flatMap(part -> Stream.ofNullable(part.allowance())).forEach(allowances::add);
        allowances.add(Allowance.ORDER);
        return Optional.of(new Gist(lane, opened.kind(), parts));
    }

    @Override
    public Set<Allowance> allowances() {
        return allowances;
    }

    private boolean leaveOutAsForeign(Opened opened) {
        if (opened.sent()) {
            return connections.acknowledgesSkipped(opened);
        }
        if (parties.isFromElsewhere(opened)) {
            return !installation.holdsDevicesMac(opened);
        }
        boolean foreign = parties.isBetweenStrangers(opened);
        if (foreign && opened.is("TUNNELLING_REQUEST")) {
            connections.skip(opened);
        }
        return foreign;
    }

    private void learn(Opened opened) {
        parties.learn(opened);
        installation.learn(opened);
        connections
                .learn(opened)
                .ifPresent(connection -> opened.field("Individual address")
                        .ifPresent(address -> installation.grant(opened.octetsOf(address), connection)));
    }

    /** Only that the device answered counts. What it says of itself is compared in the cases that ask for it. */
    private Optional<Gist> signOfLife(Opened opened, String lane) {
        allowances.add(Allowance.SIGNS_OF_LIFE);
        if (opened.sent() || shownAlive) {
            return Optional.empty();
        }
        shownAlive = true;
        return Optional.of(new Gist(lane, PROBE_PORT, List.of()));
    }

    private Optional<Part> farEnd(Opened opened) {
        return Optional.ofNullable(
                        opened.sent()
                                ? opened.telegram().destination()
                                : opened.telegram().source())
                .map(end -> new Part(
                        Part.outsideOctets(opened.sent() ? "To" : "From", end),
                        parties.roleOf(end),
                        Allowance.ENDPOINTS));
    }

    private Part partOf(Opened opened, Field leaf) {
        if (opened.telegram().layer().equals(Layer.AIR.id())) {
            return part(leaf, Allowance.RADIO, when(ON_AIR.contains(leaf.label()), "any"))
                    .orElseGet(() -> Part.literal(leaf));
        }
        return part(leaf, Allowance.ENDPOINTS, roleInEndpoint(opened, leaf))
                .or(() -> part(
                        leaf,
                        Allowance.CHANNELS,
                        leaf.label().equals("Channel") ? connections.nameOf(leaf) : Optional.empty()))
                .or(() -> part(
                        leaf,
                        Allowance.OTHER_TRAFFIC,
                        leaf.label().equals("Sequence counter")
                                ? connections.countWithoutSkipped(opened, leaf)
                                : Optional.empty()))
                .or(() -> part(leaf, Allowance.MADE_UP, when(isDrawn(opened, leaf), "an undefined code")))
                .or(() -> part(
                        leaf,
                        Allowance.MADE_UP,
                        when(opened.sent() && FILLING.contains(leaf.label()), leaf.length() + " octets")))
                .or(() -> part(
                        leaf,
                        Allowance.COUNTERS,
                        when(isCounter(opened, leaf), "a count of " + leaf.length() + " octets")))
                .or(() -> part(leaf, Allowance.INSTALLATION, installation.roleOf(opened, leaf)))
                // It follows from the addresses. A wrong one is a defect, and defects are compared.
                .or(() -> part(leaf, Allowance.INSTALLATION, when(leaf.label().equals("Check octet"), "a check octet")))
                .orElseGet(() -> Part.literal(leaf));
    }

    /** Zero asks for an answer through NAT, and so stays as it is. */
    private static Optional<String> roleInEndpoint(Opened opened, Field leaf) {
        String sender = opened.telegram().source();
        if (sender == null
                || !IN_ENDPOINT.matcher(leaf.path()).matches()
                || leaf.value().equals("0")) {
            return Optional.empty();
        }
        if (leaf.label().equals("Address")) {
            return when(leaf.value().equals(Opened.hostOf(sender)), "the sender's address");
        }
        return Optional.of(leaf.value().equals(Opened.portOf(sender)) ? "the sender's port" : "another port");
    }

    private boolean isDrawn(Opened opened, Field leaf) {
        return seedsDiffer
                && opened.sent()
                && DRAWN_BY_SEED.contains(leaf.label())
                && CODE_WITHOUT_NAME.matcher(leaf.value()).matches();
    }

    /** A device's statistics, and what a bus monitor adds to a frame: its time and a running number. */
    private static boolean isCounter(Opened opened, Field leaf) {
        if (opened.sent() || !leaf.label().equals("Data")) {
            return false;
        }
        String typePath = leaf.path().replaceFirst("data$", "type");
        return opened.value("Property").contains("PID_MSG_TRANSMIT")
                || opened.leaves().stream()
                        .filter(other -> other.path().equals(typePath))
                        .anyMatch(type -> type.value().endsWith("time stamp")
                                || type.value().endsWith("bus monitor status"));
    }

    private static Optional<String> when(boolean holds, String role) {
        return holds ? Optional.of(role) : Optional.empty();
    }

    private static Optional<Part> part(Field leaf, Allowance allowance, Optional<String> role) {
        return role.map(meaning -> new Part(leaf, meaning, allowance));
    }
}
