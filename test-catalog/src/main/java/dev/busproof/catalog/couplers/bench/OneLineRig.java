package dev.busproof.catalog.couplers.bench;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.sequence.SequenceBench;
import dev.busproof.engine.sequence.SequenceRig;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Any device on one TP1 line. No case of the standard uses it; it is there for a lab's own sequences. */
public final class OneLineRig implements SequenceRig {
    public static final Parameter<IndividualAddress> ADDRESS = Parameter.named(
                    "device-address", "Address of the device on the line", "Where a sequence asks for a sign of life.")
            .individualAddress("1.1.0");
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    @Override
    public String id() {
        return "line";
    }

    @Override
    public Map<String, Optional<IndividualAddress>> lines() {
        return Map.of(OpenRig.ONLY_LINE, Optional.empty());
    }

    @Override
    public Map<String, Consumer<String>> settings() {
        return Map.of();
    }

    @Override
    public Clause<SequenceBench> clause(Chapter chapter, String number, String title) {
        return new Clause<SequenceBench>(chapter, number, title, LineBench::begin)
                .needs(Equipment.BUS)
                .onlyIsolated()
                .parameters(ADDRESS, Timing.PRESENCE_TIMEOUT, Timing.RESTART_TIMEOUT);
    }

    private static final class LineBench extends SequenceBench implements SignOfLife {
        private @Nullable BusLine line;

        private LineBench(CaseContext context) {
            super(context);
        }

        static LineBench begin(CaseContext context) {
            var bench = new LineBench(context);
            bench.prepare("See that " + bench.parameter(ADDRESS) + " answers");
            bench.requirePresence(
                    bench, bench.parameter(Timing.PRESENCE_TIMEOUT), bench.parameter(Timing.RESTART_TIMEOUT));
            return bench;
        }

        @Override
        public BusLine line(String name) {
            if (line == null) {
                line = openLine(name);
            }
            return line;
        }

        @Override
        public void skipHeard() {
            line(OpenRig.ONLY_LINE).skipHeard();
        }

        @Override
        public SignOfLife signOfLife() {
            return this;
        }

        /** Outside a connection first, so as not to disturb one that the sequence holds. Old masks answer only within one. */
        @Override
        public Check ask(Duration patience) {
            String expected = "an answer from " + parameter(ADDRESS) + " within " + Durations.format(patience);
            Apdu read = Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_READ);
            Instant deadline = now().plus(patience);
            do {
                send(new Tpdu.Unnumbered(read));
                Optional<BusLine.Heard> answer = descriptor().or(() -> withinConnection(read));
                if (answer.isPresent()) {
                    return answer.get()
                            .received()
                            .check(
                                    "Sign of life",
                                    expected,
                                    answer.get().frame().toString(),
                                    true);
                }
            } while (now().isBefore(deadline));
            return new Check("Sign of life", expected, "nothing", false, lastSentNumber(), null);
        }

        private Optional<BusLine.Heard> withinConnection(Apdu read) {
            send(Tpdu.connect());
            send(new Tpdu.Numbered(0, read));
            Optional<BusLine.Heard> answer = descriptor();
            line(OpenRig.ONLY_LINE)
                    .discard(frame -> frame.source().equals(parameter(ADDRESS))
                            && frame.tpdu().equals(Tpdu.ack(0)));
            send(Tpdu.disconnect());
            return answer;
        }

        private Optional<BusLine.Heard> descriptor() {
            return line(OpenRig.ONLY_LINE)
                    .take(
                            frame -> frame.source().equals(parameter(ADDRESS))
                                    && frame.tpdu()
                                            .payload()
                                            .filter(apdu -> apdu.is(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE))
                                            .isPresent(),
                            INTERVAL);
        }

        private void send(Tpdu tpdu) {
            BusLine bus = line(OpenRig.ONLY_LINE);
            bus.send(LinkFrame.of(Priority.SYSTEM, bus.address(), parameter(ADDRESS), tpdu));
        }
    }
}
