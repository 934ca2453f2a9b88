package dev.busproof.catalog.couplers.bench;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.sequence.SequenceBench;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A management tool on the main line, with the connectionless services of KNX 3/3/7. */
final class CouplerTool {
    static final int DEVICE_OBJECT = 0;
    static final int ROUTER_OBJECT = 6;
    static final int LTE_OBJECT = 7;

    private static final int OBJECT_TYPE = 1;
    private static final int MAX_OBJECTS = 16;
    private static final int ATTEMPTS = 2;
    /** For a coupler that takes the tester's own address to belong on its sub side, and would correct it. */
    private static final IndividualAddress ON_BACKBONE = IndividualAddress.of(0, 0, 254);

    private final CouplerBench bench;
    /** The likeliest first. */
    private final Deque<IndividualAddress> addresses = new ArrayDeque<>();

    private final Map<Integer, Optional<Integer>> indexes = new HashMap<>(Map.of(DEVICE_OBJECT, Optional.of(0)));

    CouplerTool(CouplerBench bench, IndividualAddress address) {
        this.bench = bench;
        addresses.add(address);
    }

    static boolean isBelow(IndividualAddress coupler, KnxAddress other) {
        return ((coupler.raw() ^ other.raw()) & ((coupler.raw() & 0x0FFF) == 0 ? 0xF000 : 0xFF00)) == 0;
    }

    IndividualAddress address() {
        return addresses.element();
    }

    List<IndividualAddress> possibleAddresses() {
        return List.copyOf(addresses);
    }

    void mayBeAt(IndividualAddress address) {
        addresses.remove(address);
        addresses.addFirst(address);
    }

    void foundAt(IndividualAddress address) {
        addresses.clear();
        addresses.add(address);
    }

    /** Empty if the coupler refuses or does not answer, as for all services here. */
    Optional<Octets> read(int objectType, int property, int element) {
        return access(ApplicationService.PROPERTY_VALUE_READ, objectType, property, element, Octets.EMPTY);
    }

    /** Gives what the property reads afterwards. */
    Optional<Octets> write(int objectType, int property, int element, Octets value) {
        return access(ApplicationService.PROPERTY_VALUE_WRITE, objectType, property, element, value);
    }

    /** Gives the return code and what follows it. */
    Optional<Octets> call(ApplicationService service, int objectType, int property, Octets input) {
        return indexOf(objectType)
                .flatMap(index -> request(
                        service,
                        Octets.of(index, property),
                        input,
                        ApplicationService.FUNCTION_PROPERTY_STATE_RESPONSE))
                .filter(result -> !result.isEmpty());
    }

    void broadcast(Apdu apdu) {
        BusLine main = bench.line(OpenRig.MAIN_LINE);
        main.send(LinkFrame.of(Priority.SYSTEM, main.address(), GroupAddress.BROADCAST, new Tpdu.Unnumbered(apdu)));
    }

    /** Every mask takes a restart within a connection. */
    void restart() {
        send(address(), Tpdu.connect());
        send(address(), new Tpdu.Numbered(0, Apdu.of(ApplicationService.RESTART)));
        bench.pause(bench.parameter(Timing.RESTART_PAUSE));
        bench.awaitCoupler();
    }

    Optional<BusLine.Heard> ask(IndividualAddress coupler, Apdu request, Predicate<Apdu> answers, Duration timeout) {
        return awaitAnswer(coupler, send(coupler, new Tpdu.Unnumbered(request)), answers, timeout);
    }

    /** The answer goes where its destination belongs, which need not be where the request came from. */
    Optional<BusLine.Heard> awaitAnswer(
            IndividualAddress coupler, IndividualAddress tester, Predicate<Apdu> answers, Duration timeout) {
        Predicate<LinkFrame> wanted = frame -> frame.source().equals(coupler)
                && frame.destination().equals(tester)
                && frame.tpdu().payload().filter(answers).isPresent();
        List<BusLine> lines = bench.lines();
        if (!bench.await(() -> lines.stream().anyMatch(line -> line.find(wanted).isPresent()), timeout)) {
            lines.forEach(BusLine::confirmWorking);
        }
        return lines.stream().flatMap(line -> line.poll(wanted).stream()).findFirst();
    }

    private IndividualAddress send(IndividualAddress coupler, Tpdu tpdu) {
        BusLine main = bench.line(OpenRig.MAIN_LINE);
        boolean misplaced =
                coupler.device() == 0 && isBelow(coupler, main.address()) && bench.has(Equipment.SOURCE_OVERRIDE);
        IndividualAddress source = misplaced ? ON_BACKBONE : main.address();
        // A repeater answers on both lines, and the second copy must not pass for the next answer.
        bench.lines()
                .forEach(line -> line.discard(frame ->
                        frame.source().equals(coupler) && frame.destination().equals(source)));
        main.send(LinkFrame.of(Priority.SYSTEM, source, coupler, tpdu));
        return source;
    }

    private Optional<Octets> access(
            ApplicationService service, int objectType, int property, int element, Octets value) {
        return indexOf(objectType).flatMap(index -> accessAt(service, index, property, element, value));
    }

    private Optional<Octets> accessAt(ApplicationService service, int index, int property, int element, Octets value) {
        Octets elements = new OctetWriter().u16(0x1000 | element).toOctets();
        return request(
                        service,
                        Octets.of(index, property),
                        elements.plus(value),
                        ApplicationService.PROPERTY_VALUE_RESPONSE)
                .filter(answer -> answer.length() > 2 && answer.slice(0, 2).equals(elements))
                .map(answer -> answer.from(2));
    }

    private Optional<Octets> request(
            ApplicationService service, Octets subject, Octets rest, ApplicationService response) {
        Predicate<Apdu> answers = apdu -> apdu.is(response)
                && apdu.data().length() >= 2
                && apdu.data().slice(0, 2).equals(subject);
        for (int attempt = 0; attempt < ATTEMPTS && bench.answersManagement(); attempt++) {
            Optional<BusLine.Heard> answer = ask(
                    address(),
                    Apdu.of(service, subject.plus(rest)),
                    answers,
                    bench.parameter(SequenceBench.FRAME_TIMEOUT));
            if (answer.isPresent()) {
                return answer.get()
                        .frame()
                        .tpdu()
                        .payload()
                        .map(apdu -> apdu.data().from(2));
            }
        }
        return Optional.empty();
    }

    private Optional<Integer> indexOf(int objectType) {
        return indexes.computeIfAbsent(objectType, wanted -> {
            for (int index = 1; index < MAX_OBJECTS; index++) {
                Octets type = accessAt(ApplicationService.PROPERTY_VALUE_READ, index, OBJECT_TYPE, 1, Octets.EMPTY)
                        .orElse(Octets.EMPTY);
                if (type.length() != 2 || type.u16(0) == wanted) {
                    return Optional.of(index).filter(found -> type.length() == 2);
                }
            }
            return Optional.empty();
        });
    }
}
