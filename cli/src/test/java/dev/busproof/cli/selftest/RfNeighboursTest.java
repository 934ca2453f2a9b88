package dev.busproof.cli.selftest;

import dev.busproof.virtual.rf.Air;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.result.CaseResult;
import java.util.function.Consumer;
import org.junit.jupiter.params.provider.CsvSource;
import java.time.Duration;
import dev.busproof.codec.rf.Emission;
import java.util.EnumSet;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.virtual.Fault;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import dev.busproof.codec.Octets;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.codec.rf.OtherRfFrame;
import org.junit.jupiter.params.ParameterizedTest;
import dev.busproof.catalog.rf.bench.Party;
import java.util.Random;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMessage;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.bench.Runner;
import java.util.Set;
import dev.busproof.virtual.Site;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import dev.busproof.engine.cases.TestCase;
import org.junit.jupiter.params.provider.ValueSource;
import dev.busproof.engine.result.Verdict;
import dev.busproof.virtual.VirtualRig;
import static org.assertj.core.api.Assertions.assertThat;

/** On the open air, a verdict still depends on the device alone. */
class RfNeighboursTest {
    private static final Set<Equipment> STICK = EnumSet.of(Equipment.RF_SENDER, Equipment.RF_SNIFFER, Equipment.RF_RAW_SENDER);

    /** A rig with a plain stick and no shield. */
    private static Rig inTheOpen(Consumer<Site> furnish, String... faults) {
        ReferenceDevice device = ReferenceDevice.RF_READY;
        Rig rig = VirtualRig.of(device, Stream.of(faults).map(device::fault).toArray(Fault[]::new))
                .with(furnish, fault -> {});
        return new Rig() {
            @Override
            public RigDescription description() {
                return new RigDescription("open", "", "", true, true, STICK, device.declaration(), Map.of());
            }

            @Override
            public OpenRig open(long seed) {
                return rig.open(seed);
            }
        };
    }

    /** They do not listen before they talk, so they collide with the tester and the device. */
    private static Consumer<Site> neighbours(int meanMillis) {
        RfId serial = RfId.parse("00C500112233");
        var sameAddress = new IndividualAddress(0x1000);
        List<RfMessage> frames = List.of(
                new OtherRfFrame(Octets.fromHex("0B 44 5A6B 01020304 01 07 7A 00")),
                RfFrame.fromSerial(serial, sameAddress, new GroupAddress(1), Party.tpdu("00 81")),
                RfFrame.inDomain(serial, sameAddress, new IndividualAddress(0x1001), Party.tpdu("03 40 20 10")),
                RfFrame.fromSerial(serial, sameAddress, GroupAddress.BROADCAST, Party.tpdu("03 DD " + serial + "00000000")));
        return site -> chatter(site, site.air().join(false), frames, site.random(), meanMillis);
    }

    private static void chatter(Site site, Air.Station station, List<RfMessage> frames, Random random, int mean) {
        site.scheduler().after(Duration.ofMillis(30 + random.nextInt(2 * mean)), () -> {
            station.transmit(Emission.of(RfChannel.F1, frames.get(random.nextInt(frames.size()))));
            chatter(site, station, frames, random, mean);
        });
    }

    private static List<CaseResult> eachAlone(Rig rig, int seeds) {
        return Runs.on(ReferenceDevice.RF_READY).stream()
                .filter(testCase -> STICK.containsAll(testCase.description().equipment()))
                .flatMap(testCase -> IntStream.range(0, seeds)
                        .mapToObj(seed -> Runs.CATALOG.plan(List.of(testCase), rig.description(), Map.of(), Map.of(), seed)))
                .map(plan -> Runner.run(plan, rig, RunListener.NONE, new Cancellation()).get(0))
                .toList();
    }

    @Test
    void onAQuietAirAStickPassesWhatItCanRun() {
        assertThat(eachAlone(inTheOpen(site -> {}), 1)).isNotEmpty().allMatch(result -> result.verdict() == Verdict.PASS);
    }

    @ParameterizedTest
    @ValueSource(ints = {150, 400, 1500})
    void neighboursAndCollisionsNeverCauseAFail(int meanMillis) {
        List<CaseResult> results = eachAlone(inTheOpen(neighbours(meanMillis)), Integer.getInteger("seeds", 2));

        assertThat(results).anyMatch(result -> result.verdict() == Verdict.PASS);
        assertThat(results)
                .filteredOn(result -> result.verdict() != Verdict.PASS && result.verdict() != Verdict.INCONCLUSIVE)
                .extracting(result -> result.caseId() + " " + result.reason())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3.5.3, numbered-control-not-disconnected", "3.6.1.1, domain-read-for-any-serial", "3.6.1.2, domain-write-for-any-serial"})
    void aFaultStillFailsOutsideAShield(String clause, String fault) {
        TestCase testCase = Runs.CATALOG.find("rf/" + clause).orElseThrow();

        assertThat(Runs.of(List.of(testCase), inTheOpen(site -> {}, fault)).get(0).verdict()).isEqualTo(Verdict.FAIL);
    }
}
