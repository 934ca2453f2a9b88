package dev.busproof.agent.driver;

import static dev.busproof.agent.driver.BusBench.GROUP;
import static dev.busproof.agent.driver.BusBench.TESTER;
import static dev.busproof.agent.driver.BusBench.frame;
import static dev.busproof.agent.driver.BusBench.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.driver.BusBench.Kind;
import dev.busproof.agent.driver.serial.Ft12Driver;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.agent.driver.serial.TpUartChip;
import dev.busproof.agent.driver.serial.TpUartDriver;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.codec.tpuart.TpUart;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.host.SerialInterface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is peculiar to FT1.2 and to the TP-UART, above all on a serial line that garbles characters. */
@Execution(ExecutionMode.CONCURRENT)
class SerialDriversTest {
    private static final LinkFrame INCOMING = frame(LiveLine.DEVICE, GROUP, 1);

    @TempDir
    private Path folder;

    private static boolean isData(Octets piece) {
        return piece.length() > 6 && piece.u8(0) == 0x68;
    }

    private static boolean isAck(Octets piece) {
        return piece.equals(Octets.of(0xE5));
    }

    private static Octets garbled(Octets piece) {
        return piece.with(7, piece.u8(7) ^ 1);
    }

    private static Octets onLine(LinkFrame frame, boolean repeated) {
        return new Tp1Data(frame, repeated).encode();
    }

    @Test
    void ft12RepeatsWhatIsGarbledInEitherDirection() {
        try (BusBench bench = BusBench.of(Kind.FT12_CEMI, folder);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.outbound = Cable.once(SerialDriversTest::isData, SerialDriversTest::garbled);
            bench.cable.inbound = Cable.once(SerialDriversTest::isData, piece -> piece.slice(0, 9));
            bench.assertWorks(link);
            assertThat(bench.line.heard).hasSize(1);
        }
    }

    @Test
    void ft12TakesAFrameOnceThoughItsAcknowledgementIsLost() {
        try (BusBench bench = BusBench.of(Kind.FT12_EMI2, folder);
                BusLink link = bench.rig.openBusLink()) {
            bench.assertWorks(link);
            bench.cable.inbound = Cable.once(SerialDriversTest::isAck, any -> Octets.EMPTY);
            bench.cable.outbound = Cable.once(SerialDriversTest::isAck, any -> Octets.EMPTY);
            bench.assertWorks(link);
            assertThat(bench.line.heard).hasSize(2);
        }
    }

    @Test
    void ft12NoticesAFrameThatTheInterfaceGaveUp() {
        try (BusBench bench = BusBench.of(Kind.FT12_CEMI, folder);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.inbound = piece -> isData(piece) && piece.u8(5) == 0x29 ? garbled(piece) : piece;
            bench.line.send(INCOMING);
            send(link, frame(TESTER, LiveLine.DEVICE, 1));
            assertThat(bench.nextFailure()).contains("lost a frame on the serial line");
        }
    }

    @Test
    void theWrongEmiTypeIsNamedAsSuch() {
        try (BusBench bench =
                BusBench.serial(folder, SerialInterface.FT12_EMI2, port -> new Ft12Driver(port, EmiType.CEMI, null))) {
            assertThatThrownBy(bench.rig::openBusLink)
                    .hasMessageEndingWith("does not answer in cEMI. Check 'emi' in the rig file.");
            assertThat(bench.cable.allSent()).startsWith("10404016");
        }
    }

    @ParameterizedTest
    @CsvSource({"TPUART, (02)+11(02)+", "TPUART2, 281102(02)+", "NCN5120, f1110200(02)+"})
    void theHostAcknowledgesOnlyForAChipThatCannot(Kind kind, String afterReset) {
        try (BusBench bench = BusBench.of(kind, folder);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.deliver(onLine(frame(LiveLine.DEVICE, IndividualAddress.of(1, 1, 9), 1), false));
            bench.cable.deliver(onLine(frame(LiveLine.DEVICE, TESTER, 1), false));
            bench.nextMessage();
            bench.nextMessage();
            link.confirmWorking();
            assertThat(bench.cable.allSent()).matches("(01)+" + afterReset);
        }
    }

    @Test
    void aChipThatDoesNotKnowTheAddressCommandIsNamed() {
        try (BusBench bench = BusBench.of(Kind.TPUART2, folder)) {
            bench.cable.outbound = Cable.once(piece -> piece.u8(0) == TpUart.SET_ADDRESS, piece -> piece.with(0, 0x2F));

            assertThatThrownBy(bench.rig::openBusLink).hasMessageContaining("Check 'chip'");
        }
    }

    @Test
    void aGarbledFrameIsMadeUpForByItsRepeatAndRepeatsAreHeardOnce() {
        try (BusBench bench = BusBench.of(Kind.TPUART2, folder);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.deliver(garbled(onLine(INCOMING, false))
                    .plus(onLine(INCOMING, true))
                    .plus(onLine(INCOMING, true)));
            assertThat(bench.nextMessage().frame()).isEqualTo(INCOMING);
            bench.assertWorks(link);
        }
    }

    @Test
    void aGarbledFrameWithoutARepeatIsNotTakenForSilence() {
        try (BusBench bench = BusBench.of(Kind.TPUART2, folder)) {
            for (Octets damaged : List.of(
                    garbled(onLine(INCOMING, false)), onLine(INCOMING, false).slice(0, 4))) {
                try (BusLink link = bench.rig.openBusLink()) {
                    bench.cable.deliver(damaged);
                    assertThatThrownBy(link::confirmWorking).hasMessageContaining("garbled frame");
                    bench.nextFailure();
                }
            }
            bench.assertOpensAgain();
        }
    }

    @Test
    void acknowledgementsThatComeTooLateAreTheRigsFault() {
        try (BusBench bench = BusBench.of(Kind.TPUART, folder);
                BusLink link = bench.rig.openBusLink()) {
            Stream.of(false, true, true, true).forEach(repeated -> bench.cable.deliver(onLine(INCOMING, repeated)));
            assertThat(bench.nextMessage().frame()).isEqualTo(INCOMING);
            assertThat(bench.nextFailure()).contains("could not acknowledge a frame in time", "'chip'");
        }
    }

    @ParameterizedTest
    @CsvSource({"0f, too hot", "27, cannot drive the line"})
    void aChipInTroubleBreaksTheLink(String state, String reason) {
        try (BusBench bench = BusBench.of(Kind.TPUART, folder);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.deliver(Octets.fromHex(state));
            assertThat(bench.nextFailure()).contains(reason);
        }
    }

    @Test
    void aFrameThatReachesTheChipGarbledBreaksTheLink() {
        try (BusBench bench = BusBench.of(Kind.TPUART, folder);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.outbound = Cable.once(piece -> piece.length() > 7, SerialDriversTest::garbled);
            send(link, frame(TESTER, GROUP, 1));
            assertThat(bench.nextFailure()).contains("garbled on the serial line");
            assertThat(bench.line.heard).isEmpty();
        }
    }

    @Test
    void aPortThatAnotherRigHoldsIsNamedAsInUse() {
        try (BusBench bench = BusBench.of(Kind.TPUART, folder);
                BusLink link = bench.rig.openBusLink();
                OpenRig second = onPort(((SerialCable) bench.cable).port)) {
            assertThatThrownBy(second::openBusLink)
                    .isInstanceOf(RigFailure.class)
                    .hasMessageContaining("is in use");
            bench.assertWorks(link);
        }
    }

    /** jSerialComm would fall back on the file of that name in /dev. */
    @Test
    void aPathThatDoesNotExistIsNotLookedForElsewhere() {
        try (OpenRig rig = onPort(folder.resolve("null"))) {
            assertThatThrownBy(rig::openBusLink).hasMessageStartingWith("There is no serial port " + folder);
        }
    }

    @Test
    void anOrdinaryFileIsNotWrittenTo() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "notes");
        try (OpenRig rig = onPort(file)) {
            assertThatThrownBy(rig::openBusLink).hasMessage(file + " is not a serial port.");
        }
        assertThat(file).hasContent("notes");
    }

    private static OpenRig onPort(Path port) {
        return BusBench.open(new TpUartDriver(
                new SerialSettings(port.toString(), SerialSettings.USUAL_BAUD), TpUartChip.TPUART, TESTER));
    }
}
