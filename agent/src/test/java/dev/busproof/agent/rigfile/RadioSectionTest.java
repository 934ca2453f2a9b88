package dev.busproof.agent.rigfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.driver.RadioRig;
import dev.busproof.agent.driver.radio.RtlSdrDriver;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadioSectionTest {
    @TempDir
    Path folder;

    private Rig load(String sections) throws IOException, RigFileException {
        return RigFile.load(Files.writeString(folder.resolve("rig.yaml"), "name: rf\n" + sections.replace("|", "\n")));
    }

    @Test
    void theDeviceIsAnRfDeviceAndTheRigUnshieldedUnlessItSaysOtherwise() throws Exception {
        RigDescription rig = load("device: {label: Wall switch}|radio: {sniffer: {rtl-sdr: 0}}")
                .description();

        assertThat(rig.device()).isEqualTo("Wall switch");
        assertThat(rig.declaration()).isEqualTo(Map.of("rf.device", "true", "knxip.device", "false"));
        assertThat(rig.equipment()).doesNotContain(Equipment.RF_SHIELDING, Equipment.RF_SENDER);
        assertThat(rig.isolated()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"rtl-sdr: 1, gain: 20.7, ppm: -3; 1", "rtl-sdr: 00000001, gain: '20,7 dB', ppm: −3 ppm; :00000001"
            })
    void aReceiverIsNamedByIndexOrBySerialNumber(String keys, String receiver) throws Exception {
        var rig = (RadioRig) ((NamedRig) load("radio: {sniffer: {" + keys + "}}")).equipment();

        assertThat(rig.radio().sniffer()).isEqualTo(new RtlSdrDriver("rtl_433", receiver, new BigDecimal("20.7"), -3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "radio: {}; needs a 'sender', a 'sniffer' or both",
                "radio: {cul: /dev/ttyACM0}; The keys are: sender, sniffer",
                "radio: {sender: {baud: 9600}}; needs one of the keys cul, usb",
                "radio: {sender: {rtl-sdr: 0}}; cannot send",
                "radio: {sniffer: {usb: '135e:0123'}}; is no sniffer",
                "radio: {sender: {cul: COM3, usb: '135e:0123'}}; 'usb' is not known here",
                "radio: {sender: {cul: COM3}, sniffer: {cul: COM3}}; This is the sender",
                "radio: {sniffer: {rtl-sdr: 'rtl_tcp:127.0.0.1'}}; is neither the index",
                "radio: {sniffer: {rtl-sdr: -w}}; is neither the index",
                "radio: {sniffer: {rtl-sdr: 0, gain: high}}; is not a gain",
                "radio: {sniffer: {rtl-sdr: 0, ppm: 1.5}}; whole number",
                "radio: {sender: {cul: COM3}}|bus: {tpuart: COM4}; this rig has 'radio'",
                "radio: {sender: {cul: COM3}}|device: {address: 127.0.0.1}; The keys are: label",
                "radio: {sender: {cul: COM3}}|virtual: {device: rf-ready}; is for real rigs",
                "shielded: true|device: {address: 127.0.0.1}; is for a rig that has 'radio'"
            })
    void aMistakeIsNamed(String sections, String cause) {
        assertThatThrownBy(() -> load(sections))
                .isInstanceOf(RigFileException.class)
                .hasMessageContaining(cause);
    }
}
