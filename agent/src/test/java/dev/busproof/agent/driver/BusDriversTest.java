package dev.busproof.agent.driver;

import static dev.busproof.agent.driver.BusBench.GROUP;
import static dev.busproof.agent.driver.BusBench.TESTER;
import static dev.busproof.agent.driver.BusBench.frame;
import static dev.busproof.agent.driver.BusBench.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.driver.BusBench.Kind;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.RigFailure;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a case may expect of every USB and serial driver. */
@Execution(ExecutionMode.CONCURRENT)
class BusDriversTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void framesGoBothWaysAsCemi(Kind kind) {
        try (BusBench bench = BusBench.of(kind, folder);
                BusLink link = bench.rig.openBusLink()) {
            assertThat(link.address()).isEqualTo(TESTER);
            bench.assertWorks(link);

            LinkFrame toNobody = frame(IndividualAddress.UNSET, IndividualAddress.of(1, 1, 99), 1)
                    .withHopCount(3);
            send(link, toNobody);
            LData negative = bench.nextMessage();
            assertThat(negative.summary()).startsWith("L_Data.con (negative)");
            assertThat(negative.frame()).isEqualTo(toNobody.withSource(TESTER));

            LinkFrame toTester = LinkFrame.of(Priority.SYSTEM, LiveLine.DEVICE, TESTER, Tpdu.ack(5));
            assertThat(bench.line.send(toTester)).isTrue();
            assertThat(bench.nextMessage()).isEqualTo(LData.indication(toTester));
            link.confirmWorking();

            LinkFrame toOther = frame(LiveLine.DEVICE, IndividualAddress.of(1, 1, 98), 2);
            assertThat(bench.line.send(toOther)).isFalse();
            link.confirmWorking();
            assertThat(bench.rig.await(bench.rig.now()).isPresent())
                    .isEqualTo(link.overhears())
                    .isEqualTo(kind.compareTo(Kind.TPUART) >= 0);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"USB_EMI1", "FT12_CEMI", "TPUART2"})
    void aBurstKeepsItsOrderAndLikeFramesAreNotTakenForRepeats(Kind kind) {
        List<LinkFrame> out = IntStream.range(0, 6)
                .mapToObj(i -> frame(TESTER, LiveLine.DEVICE, i / 2))
                .toList();
        try (BusBench bench = BusBench.of(kind, folder);
                BusLink link = bench.rig.openBusLink()) {
            out.forEach(frame -> send(link, frame));
            out.forEach(frame -> assertThat(bench.nextMessage()).isEqualTo(LData.confirmation(frame, false)));
            assertThat(bench.line.heard).isEqualTo(out);
            LinkFrame in = frame(LiveLine.DEVICE, GROUP, 1);
            for (int i = 0; i < 3; i++) {
                bench.line.send(in);
                assertThat(bench.nextMessage()).isEqualTo(LData.indication(in));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"USB_CEMI, 200", "FT12_CEMI, 100", "TPUART, 54"})
    void extendedFramesPass(Kind kind, int length) {
        int[] data = IntStream.range(0, length).toArray();
        try (BusBench bench = BusBench.of(kind, folder);
                BusLink link = bench.rig.openBusLink()) {
            send(link, frame(TESTER, LiveLine.DEVICE, data));
            assertThat(bench.nextMessage()).isEqualTo(LData.confirmation(frame(TESTER, LiveLine.DEVICE, data), false));
            bench.line.send(frame(LiveLine.DEVICE, GROUP, data));
            assertThat(bench.nextMessage()).isEqualTo(LData.indication(frame(LiveLine.DEVICE, GROUP, data)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "USB_CEMI,  1.1.2, 240, up to a length of 240",
        "USB_EMI1,  1.1.2, 15,  no extended frames",
        "FT12_EMI2, 1.1.9, 1,   only from its own address",
        "TPUART,    1.1.2, 55,  up to 64 characters"
    })
    void whatAnInterfaceCannotSendIsRefusedAndNotChanged(Kind kind, String source, int length, String reason) {
        try (BusBench bench = BusBench.of(kind, folder);
                BusLink link = bench.rig.openBusLink()) {
            assertThatThrownBy(() -> send(link, frame(IndividualAddress.parse(source), GROUP, new int[length])))
                    .isInstanceOf(BeyondEquipment.class)
                    .hasMessageContaining(reason);
            assertThatThrownBy(() -> link.send(Octets.of(0xF1))).hasMessageContaining("takes only L_Data.req");
            bench.assertWorks(link);
            assertThat(bench.line.heard).hasSize(1);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"USB_CEMI", "FT12_EMI2", "TPUART"})
    void anUnpluggedInterfaceIsARigFailureUntilItIsBack(Kind kind) {
        try (BusBench bench = BusBench.of(kind, folder)) {
            try (BusLink link = bench.rig.openBusLink()) {
                bench.cable.unplug();
                assertThat(bench.nextFailure()).contains("is gone");
                assertThatThrownBy(link::confirmWorking).isInstanceOf(RigFailure.class);
                assertThatThrownBy(() -> send(link, frame(TESTER, GROUP, 1))).isInstanceOf(RigFailure.class);
            }
            assertThatThrownBy(bench.rig::openBusLink)
                    .isInstanceOf(RigFailure.class)
                    .hasMessageContaining("plugged in");
            bench.cable.plugIn();
            bench.assertOpensAgain();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"USB_EMI2", "FT12_CEMI", "TPUART"})
    void aSilentInterfaceIsARigFailureUntilItAnswersAgain(Kind kind) {
        try (BusBench bench = BusBench.of(kind, folder)) {
            try (BusLink link = bench.rig.openBusLink()) {
                bench.cable.outbound = any -> Octets.EMPTY;
                assertThatThrownBy(link::confirmWorking)
                        .isInstanceOf(RigFailure.class)
                        .hasMessageContaining("has stopped answering");
                assertThat(bench.nextFailure()).contains("has stopped answering");
            }
            assertThatThrownBy(bench.rig::openBusLink)
                    .isInstanceOf(RigFailure.class)
                    .hasMessageContaining("does not answer");
            bench.cable.outbound = UnaryOperator.identity();
            bench.assertOpensAgain();
        }
    }

    @ParameterizedTest
    @CsvSource({"FT12_EMI2, 10c0c016", "FT12_EMI2, 68020268f3a09316", "FT12_CEMI, 68020268f3f0e316", "TPUART2,   03"})
    void aRestartOfTheInterfaceBreaksTheLink(Kind kind, String announcement) {
        try (BusBench bench = BusBench.of(kind, folder)) {
            try (BusLink link = bench.rig.openBusLink()) {
                bench.cable.deliver(Octets.fromHex(announcement));
                assertThat(bench.nextFailure()).contains("has restarted");
            }
            bench.assertOpensAgain();
        }
    }
}
