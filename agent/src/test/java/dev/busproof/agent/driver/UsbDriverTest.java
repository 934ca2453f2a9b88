package dev.busproof.agent.driver;

import static dev.busproof.agent.driver.BusBench.GROUP;
import static dev.busproof.agent.driver.BusBench.TESTER;
import static dev.busproof.agent.driver.BusBench.frame;
import static dev.busproof.agent.driver.BusBench.send;
import static dev.busproof.codec.emi.EmiType.CEMI;
import static dev.busproof.codec.emi.EmiType.EMI1;
import static dev.busproof.codec.emi.EmiType.EMI2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.driver.usb.Hid4JavaHost;
import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.agent.driver.usb.UsbDevice;
import dev.busproof.agent.driver.usb.UsbDriver;
import dev.busproof.agent.driver.usb.UsbId;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigFailure;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class UsbDriverTest {
    private static final UsbChoice ANY = new UsbChoice(UsbCable.ID, null, null);

    private static UsbCable cable(BusBench bench) {
        return (UsbCable) bench.cable;
    }

    /** The bodies of the reports that the host has sent, each after its protocol and its EMI type or service. */
    private static List<String> sent(BusBench bench) {
        return bench.cable.sent.stream()
                .map(report -> report.slice(7, 9).toHex() + " "
                        + report.slice(11, 3 + report.u8(2)).toHex())
                .toList();
    }

    private static Octets report(UsbTransfer transfer) {
        return transfer.reports().get(0).encode();
    }

    /** Has the interface refuse to tell a property. */
    private static UnaryOperator<Octets> hiding(Property property) {
        PropertyMessage read = PropertyMessage.read(property, 1);
        Octets answerStart = read.confirmed(Octets.EMPTY).encode();
        return report -> report.slice(11, 18).equals(answerStart)
                ? report(UsbTransfer.tunnel(
                        CEMI, read.refused(PropertyError.VOID_DP).encode()))
                : report;
    }

    @Test
    void theNewestTypeIsActivatedUnlessTheRigNamesOne() {
        try (BusBench bench = BusBench.usb(EMI1, EMI2, CEMI)) {
            bench.assertOpensAgain();
            assertThat(sent(bench)).startsWith("0f01 01").contains("0f03 0503", "0103 f600080134100100");
            bench.rig.close();
            bench.drivenBy(new UsbDriver(cable(bench), ANY, EMI2, null)).assertOpensAgain();
            assertThat(sent(bench)).contains("0f03 0502", "0102 a900183456780a");
        }
    }

    @Test
    void aTypeThatIsNotOfferedIsNeverSent() {
        try (BusBench bench = BusBench.usb(EMI1)) {
            bench.drivenBy(new UsbDriver(cable(bench), ANY, CEMI, null));
            assertThatThrownBy(bench.rig::openBusLink)
                    .hasMessageEndingWith("offers EMI1, and the rig file asks for cEMI.");
            assertThat(sent(bench)).allMatch(transfer -> transfer.startsWith("0f01"));
            assertThat(cable(bench).open).isFalse();
        }
    }

    @Test
    void aCouplingUnitIsSetUpOnceForAllCasesAndPutBackAfterTheRun() {
        try (BusBench bench = BusBench.usb(EMI1)) {
            bench.assertOpensAgain();
            bench.assertOpensAgain();
            bench.rig.close();
            assertThat(sent(bench))
                    .filteredOn(transfer -> transfer.startsWith("0101 46"))
                    .containsExactly("0101 4601006012", "0101 4601011600", "0101 4601011601", "0101 46010060c0");
            assertThat(cable(bench).timesOpened).isOne();
            assertThat(cable(bench).open).isFalse();
        }
    }

    @Test
    void theLastFrameOfARunIsConfirmedBeforeTheModeIsPutBack() {
        try (BusBench bench = BusBench.usb(CEMI)) {
            try (BusLink link = bench.rig.openBusLink()) {
                send(link, frame(TESTER, LiveLine.DEVICE, 1));
            }
            bench.rig.close();
            assertThat(bench.line.heard).hasSize(1);
            assertThat(sent(bench)).endsWith("0103 f6000801341001ff");
        }
    }

    @Test
    void aFrameThatIsNeverConfirmedBreaksTheLink() {
        try (BusBench bench = BusBench.usb(CEMI);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.outbound = Cable.once(any -> true, any -> Octets.EMPTY);
            send(link, frame(TESTER, GROUP, 1));
            assertThatThrownBy(link::confirmWorking).hasMessageContaining("did not confirm a frame");
        }
    }

    @Test
    void anInterfaceOffTheLineSaysSoWhenAskedAndUnasked() {
        try (BusBench bench = BusBench.usb(CEMI)) {
            try (BusLink link = bench.rig.openBusLink()) {
                bench.line.run(() -> bench.tap.setConnected(false));
                bench.cable.deliver(
                        report(UsbTransfer.feature(FeatureService.INFO, Feature.BUS_CONNECTION, Octets.of(0))));
                assertThat(bench.nextFailure()).contains("no connection to the line");
            }
            assertThatThrownBy(bench.rig::openBusLink).hasMessageContaining("no connection to the line");
            bench.line.run(() -> bench.tap.setConnected(true));
            bench.assertOpensAgain();
        }
    }

    @Test
    void aLostReportBreaksTheLink() {
        try (BusBench bench = BusBench.usb(CEMI);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.inbound = Cable.once(report -> report.u8(1) == 0x24, any -> Octets.EMPTY);
            bench.line.send(frame(LiveLine.DEVICE, GROUP, new int[150]));
            assertThat(bench.nextFailure()).contains("lost a frame");
        }
    }

    @Test
    void aMalformedPayloadIsPassedOnButAFrameThatIsCutShortBreaksTheLink() {
        try (BusBench bench = BusBench.usb(EMI1);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.deliver(report(UsbTransfer.tunnel(EMI1, Octets.fromHex("49bc11071234e000"))));
            assertThat(bench.nextMessage().encode().toHex()).isEqualTo("2900bce0110712340000");
            bench.cable.deliver(report(UsbTransfer.tunnel(EMI1, Octets.fromHex("49bc11071234e30080"))));
            assertThat(bench.nextFailure()).contains("cut short");
        }
    }

    @Test
    void anInterfaceThatTakesAnotherAddressIsNotWorking() {
        try (BusBench bench = BusBench.usb(EMI1);
                BusLink link = bench.rig.openBusLink()) {
            bench.cable.fromHost(report(UsbTransfer.tunnel(EMI1, Octets.fromHex("460201171205"))));
            assertThatThrownBy(link::confirmWorking).hasMessageContaining("from 1.1.2 to 1.2.5");
        }
    }

    @Test
    void theRigsAddressIsCheckedAndStandsInWhereTheInterfaceTellsNone() {
        try (BusBench bench = BusBench.usb(CEMI)) {
            bench.drivenBy(new UsbDriver(cable(bench), ANY, null, IndividualAddress.of(1, 1, 3)));
            assertThatThrownBy(bench.rig::openBusLink).hasMessageContaining("has the individual address 1.1.2");
            bench.cable.inbound = hiding(Property.SUBNET_ADDR);
            bench.drivenBy(new UsbDriver(cable(bench), ANY, null, null));
            assertThatThrownBy(bench.rig::openBusLink).hasMessageContaining("Give it as 'address'");
            bench.drivenBy(new UsbDriver(cable(bench), ANY, null, TESTER)).assertOpensAgain();
        }
    }

    @Test
    void twoOfAKindMustBeToldApart() {
        try (BusBench bench = BusBench.usb(CEMI)) {
            cable(bench).others.add(new UsbDevice(UsbCable.ID, "/dev/hidraw9", "00C6", "", ""));
            assertThatThrownBy(bench.rig::openBusLink).hasMessageContainingAll("2 times", "'serial-number' or 'path'");
            for (UsbChoice choice : List.of(
                    new UsbChoice(UsbCable.ID, "00C5", null), new UsbChoice(UsbCable.ID, null, "/dev/hidraw1"))) {
                bench.drivenBy(new UsbDriver(cable(bench), choice, null, null)).assertOpensAgain();
                bench.rig.close();
            }
        }
    }

    @Test
    void aMissingPermissionNamesTheUdevRule() {
        try (BusBench bench = BusBench.usb(CEMI)) {
            cable(bench).forbidden = true;
            assertThatThrownBy(bench.rig::openBusLink)
                    .isInstanceOf(RigFailure.class)
                    .hasMessageContainingAll(
                            "/dev/hidraw1",
                            "ATTRS{idVendor}==\"0e77\", ATTRS{idProduct}==\"0104\"",
                            "/etc/udev/rules.d/",
                            "plugdev");
        }
    }

    /** The one test of hid4java itself: its native library loads and lists. No device has the vendor 0000. */
    @Test
    void theRealLibraryFindsNoInterfaceThatIsNotThere() {
        var driver =
                new UsbDriver(new Hid4JavaHost(), new UsbChoice(UsbId.parse("0000:0001"), "none", null), null, null);
        try (OpenRig rig = BusBench.open(driver)) {
            assertThatThrownBy(rig::openBusLink)
                    .isInstanceOf(RigFailure.class)
                    .hasMessageContaining("is not plugged in");
        }
    }
}
