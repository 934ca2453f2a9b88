package dev.busproof.agent.rigfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.serial.Ft12Driver;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.agent.driver.serial.TpUartChip;
import dev.busproof.agent.driver.serial.TpUartDriver;
import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.agent.driver.usb.UsbDriver;
import dev.busproof.agent.driver.usb.UsbId;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.yaml.YamlValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BusSectionTest {
    private static final IndividualAddress ADDRESS = IndividualAddress.of(1, 1, 10);

    @TempDir
    private Path folder;

    /** A semicolon stands for a new line within the section, which starts in line 4. */
    private Path file(String bus, String more) throws IOException {
        return Files.writeString(
                folder.resolve("rig.yaml"),
                "name: a\ndevice: {address: 127.0.0.1}\nbus:\n  " + bus.replace("; ", "\n  ") + "\n" + more);
    }

    private BusDriver driver(String bus) throws Exception {
        return BusSection.read(YamlValue.parse("rig.yaml", TextFile.read(file(bus, "")), 10, 10)
                        .entries()
                        .get("bus"))
                .driver();
    }

    @Test
    void aUsbInterfaceKeepsTheSpellingOfWhatLooksLikeNumbers() throws Exception {
        var usb = (UsbDriver)
                driver("usb: 0681:0014; serial-number: 00123E4; path: /dev/knx; emi: cEMI; address: 1.1.10");
        assertThat(usb.choice()).isEqualTo(new UsbChoice(new UsbId(0x0681, 0x0014), "00123E4", "/dev/knx"));
        assertThat(usb.emi()).isEqualTo(EmiType.CEMI);
        assertThat(usb.address()).isEqualTo(ADDRESS);
        assertThat(((UsbDriver) driver("usb: 0x0E77:0x0104")).choice())
                .isEqualTo(new UsbChoice(new UsbId(0x0E77, 0x0104), null, null));
    }

    @Test
    void serialInterfacesHaveTheirSettingsOrTheUsualOnes() throws Exception {
        assertThat(driver("ft12: /dev/ttyAMA0; emi: emi2"))
                .isEqualTo(new Ft12Driver(new SerialSettings("/dev/ttyAMA0", 19_200), EmiType.EMI2, null));
        assertThat(driver("emi: cemi; baud: 115200; ft12: COM12; address: 1.1.10"))
                .isEqualTo(new Ft12Driver(new SerialSettings("COM12", 115_200), EmiType.CEMI, ADDRESS));
        assertThat(driver("tpuart: /dev/ttyACM0"))
                .isEqualTo(new TpUartDriver(
                        new SerialSettings("/dev/ttyACM0", 19_200), TpUartChip.TPUART, IndividualAddress.of(1, 1, 2)));
        assertThat(driver("tpuart: /dev/ttyACM0; chip: NCN5120; baud: 38400; address: 1.1.10"))
                .isEqualTo(new TpUartDriver(new SerialSettings("/dev/ttyACM0", 38_400), TpUartChip.NCN5120, ADDRESS));
    }

    /** The file is sound even while the interface is unplugged, so an agent can start without it. */
    @ParameterizedTest
    @CsvSource({"operator, true, true", "Operator, true, true", "yes, true, false", "false, false, false"})
    void aPersonCanBeTheLoadSwitch(String value, boolean equipped, boolean byHand) throws Exception {
        Rig rig = RigFile.load(file("tpuart: " + folder.resolve("absent"), "load-switch: " + value));
        assertThat(rig.description().equipment()).contains(Equipment.BUS);
        assertThat(rig.description().equipment().contains(Equipment.LOAD_SWITCH))
                .isEqualTo(equipped);
        try (OpenRig open = rig.open(0)) {
            assertThat(open.switchedByHand()).isEqualTo(byHand);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            serial: /dev/ttyS0              | ""                    | 3 | one of the keys tunnel, usb, ft12, tpuart
            usb: 0e77:0104; tpuart: COM1    | ""                    | 5 | 'usb' already names one
            usb: Weinzierl                  | ""                    | 4 | such as 0e77:0104
            usb:                            | ""                    | 4 | has no value
            usb: 0e77:0104; baud: 9600      | ""                    | 5 | 'baud' is not known here
            usb: 0e77:0104; emi: 3          | ""                    | 5 | emi1, emi2, cemi
            ft12: COM1                      | ""                    | 4 | needs 'emi: emi2' or 'emi: cemi'
            ft12: COM1; emi: emi1           | ""                    | 5 | carries emi2 or cemi
            tpuart: ttyUSB0                 | ""                    | 4 | whole path
            tpuart: COM1; baud: 19.200      | ""                    | 5 | not one of the baud rates
            tpuart: COM1; chip: tpuart3     | ""                    | 5 | tpuart, tpuart2, ncn5120
            tpuart: COM1; address: 1.1.0    | ""                    | 5 | a coupler's address
            tpuart: COM1                    | load-switch: relay    | 5 | true, false, operator
            tunnel: 127.0.0.1               | load-switch: operator | 5 | other than the device
            """)
    void aMistakeIsReportedWithItsLine(String bus, String more, int line, String cause) {
        assertThatThrownBy(() -> RigFile.load(file(bus, more)))
                .isInstanceOf(RigFileException.class)
                .hasMessageContaining("rig.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }
}
