package dev.busproof.catalog.rf.physical;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.operator.AnalogAction;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.Instruments;
import dev.busproof.engine.rig.RfGenerator;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.settings.Parameter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Has the generator send telegrams on one channel, and counts those that the device misses. */
final class TelegramRuns {
    static final Parameter<Integer> COUNT = Parameter.named(
                    "rf-telegrams",
                    "Telegrams in a run",
                    "For each bit error rate. KNX 8/2/5, 3.1.2 wants 1000 or more.")
            .integer("1000", "1000", "100000");
    static final Parameter<Duration> GAP = Parameter.named(
                    "rf-telegram-gap",
                    "Pause between the generator's telegrams",
                    "The device must be ready again by then.")
            .duration("200ms", "1ms", "60s");
    static final Parameter<Boolean> BY_REPLY = Parameter.named(
                    "rf-count-replies",
                    "Count the device's replies",
                    "Even where the rig has a counter at its test output.")
            .flag(false);

    /** They go first and are not counted, so that no frame number from an earlier run hides one that is. */
    private static final int LEAD_IN = 2;

    /** @param bits in one telegram, with its CRCs */
    record Tally(int sent, int missed, int bits, Instruments.Sample level) {
        /** Rounded up, so that it is within a limit only if the exact ratio is. */
        BigDecimal errorRate() {
            return BigDecimal.valueOf(missed)
                    .divide(BigDecimal.valueOf((long) sent * bits), 12, RoundingMode.CEILING)
                    .stripTrailingZeros();
        }

        boolean kept() {
            return errorRate().compareTo(new BigDecimal(Reception.ERROR_LIMIT)) <= 0;
        }

        @Override
        public String toString() {
            return missed + " of " + sent + " telegrams of " + bits + " bits missed";
        }
    }

    private final PhysicalBench bench;
    private final boolean byReply;
    private final List<Emission> round;
    private final Duration airTime;
    private final Duration gap;
    private int next;

    TelegramRuns(PhysicalBench bench, Band band) {
        this.bench = bench;
        this.byReply = byReply(bench);
        this.gap = bench.parameter(GAP);
        RfFrame read = bench.tester().to(bench.bdut(), Party.tpdu("03 00"));
        RfFrame frame = band.framing() == RfChannel.F1 ? read : read.asMulti(false);
        this.round = IntStream.range(0, RfFrame.LFN_COUNT)
                .mapToObj(lfn -> Emission.of(band.framing(), frame.withLfn(lfn)))
                .map(telegram -> telegram.lasting(telegram.duration()))
                .toList();
        this.airTime = round.get(0).duration();
    }

    /** Has the device show what it receives. */
    static void prepare(PhysicalBench bench) {
        bench.prepare("Have the device show what it receives");
        if (!byReply(bench)) {
            bench.enter(new AnalogAction.ShowReceptions());
        } else if (!bench.has(Equipment.RF_SNIFFER) || !bench.declared(RfDeclaration.MANAGEMENT)) {
            throw new BeyondEquipment("To count what the device receives, the rig needs a counter, or a sniffer and a"
                    + " device that answers management requests. Enter the readings on a sheet instead.");
        }
    }

    Tally run(Tuning tuning, int dbm, int count) {
        try (RfGenerator generator = bench.instruments().startGenerator(tuning, dbm)) {
            received(generator, LEAD_IN);
            long before = byReply ? 0 : bench.instruments().receptions();
            int replies = received(generator, count);
            long received = byReply ? replies : bench.instruments().receptions() - before;
            if (received < 0 || received > count) {
                throw new RigFailure("The counter went on by " + received + " during " + count + " telegrams.");
            }
            return new Tally(
                    count, count - (int) received, round.get(0).octets().length() * Byte.SIZE, generator.level());
        }
    }

    /** Sends so many, and gives the count of replies. */
    private int received(RfGenerator generator, int count) {
        int replies = 0;
        for (int sent = 0; sent < count; sent++) {
            if (byReply) {
                bench.radio().skipUnread();
            }
            generator.send(round.get(next));
            next = (next + 1) % round.size();
            bench.pause(airTime);
            if (byReply && bench.next(TelegramRuns::isReply).isPresent()) {
                replies++;
            }
            bench.pause(gap);
        }
        return replies;
    }

    private static boolean isReply(Heard heard) {
        return heard.frame()
                .tpdu()
                .payload()
                .filter(apdu -> apdu.is(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE))
                .isPresent();
    }

    private static boolean byReply(PhysicalBench bench) {
        return bench.parameter(BY_REPLY) || !bench.has(Equipment.RF_COUNTER);
    }
}
