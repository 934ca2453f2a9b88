package dev.busproof.agent.discover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.driver.NetworkSearch;
import dev.busproof.agent.driver.serial.SerialLine;
import dev.busproof.agent.driver.usb.UsbDevice;
import dev.busproof.agent.driver.usb.UsbId;
import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.RigDescription;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstRigFileTest {
    private static final Endpoint DEVICE = Endpoint.parse("127.0.0.1:3671");
    private static final UsbDevice KEYBOARD =
            new UsbDevice(UsbId.parse("1234:5678"), "/dev/hidraw0", "", "", "Keyboard");

    @TempDir
    private Path folder;

    private static NetworkSearch.Answer answer(String name) {
        var info = new DeviceInfo(
                DeviceInfo.TP1,
                0,
                IndividualAddress.of(1, 1, 0),
                0,
                Octets.of(0, 0, 0, 0, 0, 1),
                Ipv4Address.ANY,
                Octets.of(2, 0, 0, 0, 0, 1),
                DeviceInfo.nameOf(name));
        var families = new ServiceFamilies(List.of(new ServiceFamilies.Family(ServiceFamilies.TUNNELLING, 1)));
        return new NetworkSearch.Answer("lo", DEVICE, DEVICE, new Description(List.of(info, families)));
    }

    private static UsbDevice usb(String path, String serialNumber) {
        return new UsbDevice(UsbId.parse("0e77:0104"), path, serialNumber, "", "");
    }

    private static String draft(String deviceName, UsbDevice... usb) {
        var survey = new Survey(
                List.of(answer(deviceName)), List.of(usb), List.of(new SerialLine.Listed("/dev/ttyS0", "")), List.of());
        return FirstRigFile.draft("Prüfplatz 1.yaml", survey, DEVICE);
    }

    private RigDescription load(String text) throws Exception {
        return RigFile.load(Files.writeString(folder.resolve("rig.yaml"), text)).description();
    }

    @Test
    void aLoneUsbInterfaceIsTakenAndTheRigIsNotIsolated() throws Exception {
        RigDescription rig = load(draft("Router", KEYBOARD, usb("/dev/hidraw1", "")));
        assertThat(rig.name()).isEqualTo("Pr-fplatz-1");
        assertThat(rig.device()).isEqualTo("Router at 127.0.0.1:3671");
        assertThat(rig.isolated()).isFalse();
        assertThat(rig.equipment()).contains(Equipment.BUS).doesNotContain(Equipment.LOAD_SWITCH);
        assertThat(rig.declaration()).containsEntry("knxip.tunnelling", "true");
    }

    @Test
    void guessesStayCommentsAndEachWorksOnceItIsUncommented() throws Exception {
        String draft = draft("Router", usb("/dev/hidraw1", "A1"), usb("/dev/hidraw2", ""));
        assertThat(load(draft).equipment()).doesNotContain(Equipment.BUS);
        List<String> choices = Pattern.compile("# bus:\n(#   .*\n)+")
                .matcher(draft)
                .results()
                .map(found -> found.group())
                .toList();
        assertThat(choices).hasSize(5);
        assertThat(draft).contains("serial-number: A1", "path: /dev/hidraw2");
        for (String choice : choices) {
            assertThat(load(draft.replace(choice, choice.replaceAll("(?m)^# ", "")))
                            .equipment())
                    .contains(Equipment.BUS);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "it's: #1 [a] | it's: #1 [a]",
                "\"x'\nisolated: true\" | x'?isolated: true",
                "Büro\u0085\u001B[2J | Büro??[2J",
                "*a | *a"
            })
    void aDevicesNameStaysText(String name, String label) throws Exception {
        RigDescription rig = load(draft(name));
        assertThat(rig.device()).isEqualTo(label + " at " + DEVICE);
        assertThat(rig.isolated()).isFalse();
    }
}
