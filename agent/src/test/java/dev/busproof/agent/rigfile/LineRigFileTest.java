package dev.busproof.agent.rigfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.RigDescription;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rigs whose device is on no network. */
class LineRigFileTest {
    @TempDir
    Path folder;

    private RigDescription load(String sections) throws Exception {
        return RigFile.load(Files.writeString(folder.resolve("rig.yaml"), "name: a\n" + sections))
                .description();
    }

    @Test
    void twoTpUartsCanDoAllThatCouplerCasesNeed() throws Exception {
        RigDescription rig = load(
                "device: {tp1: 1.1.0, label: LC 2}\nlines: {main: {tpuart: /dev/ttyS0}, sub: {tpuart: /dev/ttyS1}}");

        assertThat(rig.equipment())
                .containsExactlyInAnyOrder(
                        Equipment.TWO_LINES,
                        Equipment.LINE_MONITOR,
                        Equipment.EXTENDED_FRAMES,
                        Equipment.SOURCE_OVERRIDE);
        assertThat(rig.declaration())
                .containsEntry("couplers.tp1-coupler", "true")
                .containsEntry("knxip.device", "false");
        assertThat(rig.parameters()).containsEntry("coupler-address", "1.1.0");
        assertThat(rig.device()).isEqualTo("LC 2");
    }

    @Test
    void aRigCanDoOnlyWhatBothLinesCan() throws Exception {
        assertThat(
                        load("lines: {main: {tunnel: 127.0.0.1, monitor: '127.0.0.1:3700'}, sub: {ft12: /dev/ttyS1, emi: emi2}}")
                                .equipment())
                .containsExactly(Equipment.TWO_LINES);
    }

    @Test
    void aDataInterfaceNeedsNoBusForItsHostSide() throws Exception {
        assertThat(load("device: {usb: '0e77:0104'}").equipment())
                .containsExactly(Equipment.USB_HOST, Equipment.HOST_LINK, Equipment.LOCAL_LINK);
        assertThat(load("device: {ft12: /dev/ttyS0}").equipment())
                .containsExactly(Equipment.SERIAL_HOST, Equipment.HOST_LINK, Equipment.LOCAL_LINK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        lines: {main: {tpuart: /dev/ttyS0}}                            | lacks 'sub'
        lines: {main: {tpuart: /dev/ttyS0}, sub: {monitor: 127.0.0.1}} | 'sub' needs one of the keys
        lines: {main: {tpuart: /dev/ttyS0}, sub: {tpuart: /dev/ttyS0}} | Each line needs an interface of its own
        device: {tp1: 1.1.5}                                           | needs a 'bus'
        device: {usb: '0e77:0104', address: 127.0.0.1}                 | 'address' is not known here
        """)
    void aMistakeNamesItsLine(String section, String cause) {
        assertThatThrownBy(() -> load(section))
                .isInstanceOf(RigFileException.class)
                .hasMessageContaining("rig.yaml:2: ")
                .hasMessageContaining(cause);
    }
}
