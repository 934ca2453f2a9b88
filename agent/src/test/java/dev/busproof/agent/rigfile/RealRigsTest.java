package dev.busproof.agent.rigfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.catalog.drivers.Driver;
import dev.busproof.catalog.drivers.RealRig;
import dev.busproof.catalog.drivers.RigKind;
import dev.busproof.engine.Ids;
import dev.busproof.engine.measure.Signal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds what the catalog says of the drivers to what they declare. The rigs are described, and never opened. */
class RealRigsTest {
    /** # stands for the number of the line. */
    private static final Map<Driver, String> BUS_KEYS = Map.of(
            Driver.TPUART, "tpuart: /dev/ttyS#",
            Driver.TUNNEL, "tunnel: '127.0.0.1:400#'",
            Driver.USB_CEMI, "usb: '0e77:010#', emi: cemi",
            Driver.USB_EMI, "usb: '0e77:010#', emi: emi1",
            Driver.FT12_CEMI, "ft12: /dev/ttyS#, emi: cemi",
            Driver.FT12_EMI2, "ft12: /dev/ttyS#, emi: emi2");

    private static final Map<Driver, String> RADIO_KEYS = Map.of(
            Driver.CUL, "sender: {cul: /dev/ttyS1}",
            Driver.RF_USB, "sender: {usb: '135e:0123'}",
            Driver.CUL_SNIFFER, "sniffer: {cul: /dev/ttyS2}",
            Driver.RTL_SDR, "sniffer: {rtl-sdr: 0}");

    @TempDir
    Path folder;

    @Test
    void everyRigThatTheCatalogOffersHasExactlyItsEquipment() throws IOException, RigFileException {
        for (RealRig rig : RealRig.ALL) {
            assertThat(RigFile.load(file(describe(rig))).description().equipment())
                    .as("The equipment of %s; catalog.drivers.Driver must say the same", rig)
                    .containsExactlyInAnyOrderElementsOf(rig.equipment());
        }
    }

    @Test
    void theCatalogOffersEveryDriverAndEveryKindOfBusInterface() throws IOException {
        assertThat(RealRig.ALL.stream().flatMap(rig -> rig.drivers().stream())).containsOnly(Driver.values());

        Path unknownKind = file("device: {tp1: 1.1.1}\nbus: {baud: 9600}\n");
        assertThatThrownBy(() -> RigFile.load(unknownKind))
                .as("A new kind of interface needs its line in catalog.drivers.Driver")
                .hasMessageEndingWith("needs one of the keys tunnel, usb, ft12, tpuart.");
    }

    private Path file(String sections) throws IOException {
        return Files.writeString(folder.resolve("rig.yaml"), "name: rig\n" + sections);
    }

    private static String describe(RealRig rig) {
        return device(rig.kind())
                + lines(rig)
                + radio(rig)
                + (rig.drivers().contains(Driver.LOAD_SWITCH) ? "load-switch: true\n" : "")
                + (rig.drivers().contains(Driver.SCPI) ? instruments() : "");
    }

    private static String device(RigKind kind) {
        return switch (kind) {
            case NETWORK -> "device: {address: 127.0.0.1, discovery: multicast}\n";
            case ONE_LINE, TWO_LINES -> "device: {tp1: 1.1.0}\n";
            case USB -> "device: {usb: '0e77:0109'}\n";
            case RADIO -> "";
            case SERIAL -> "device: {ft12: /dev/ttyS9}\n";
        };
    }

    private static String lines(RealRig rig) {
        String monitor = rig.drivers().contains(Driver.MONITOR) ? ", monitor: '127.0.0.1:500#'" : "";
        return rig.drivers().stream()
                .map(BUS_KEYS::get)
                .filter(Objects::nonNull)
                .map(keys -> "{" + keys + monitor + "}")
                .map(line -> rig.kind() == RigKind.TWO_LINES
                        ? "lines: {main: " + line.replace('#', '1') + ", sub: " + line.replace('#', '2') + "}\n"
                        : "bus: " + line.replace('#', '1') + "\n")
                .collect(Collectors.joining());
    }

    private static String radio(RealRig rig) {
        String pieces = rig.drivers().stream()
                .map(RADIO_KEYS::get)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return pieces.isEmpty()
                ? ""
                : "radio: {" + pieces + "}\nshielded: " + rig.drivers().contains(Driver.SHIELD) + "\n";
    }

    private static String instruments() {
        return Stream.of(Signal.values())
                .map(signal -> "  %s: {equipment: M, address: 127.0.0.1, query: 'READ?', uncertainty: 1 %s}\n"
                        .formatted(Ids.of(signal), signal.unit()))
                .collect(Collectors.joining("", """
                        instruments:
                          bus-supply: {equipment: S, address: 127.0.0.1}
                          rf-counter: {equipment: C, address: 127.0.0.1, query: 'TOT?'}
                          rf-generator:
                            equipment: G
                            address: 127.0.0.1
                            start: ['FREQ {hertz}', 'RATE {chip-rate}', 'POW {level}']
                            telegram: ['DATA {octets}']
                            path-loss: 30 dB
                            uncertainty: 1 dB
                        """, ""));
    }
}
