package dev.busproof.catalog.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.engine.cases.Equipment;
import java.util.List;
import org.junit.jupiter.api.Test;

class DriverChoiceTest {
    private static DriverChoice needing(Equipment... equipment) {
        return DriverChoice.forEquipment(List.of(equipment));
    }

    @Test
    void aUsbStickNeedsASnifferBesideItToHearCopies() {
        assertThat(needing(Equipment.RF_SENDER, Equipment.RF_MONITOR).oneOf())
                .containsExactly(
                        List.of(Driver.CUL),
                        List.of(Driver.RF_USB, Driver.CUL_SNIFFER),
                        List.of(Driver.RF_USB, Driver.RTL_SDR));
        assertThat(needing(Equipment.RF_SNIFFER, Equipment.RF_TIMING).lacking()).containsExactly(Equipment.RF_TIMING);
    }

    @Test
    void namesNoDriverThatTheCaseCanDoWithout() {
        assertThat(needing(Equipment.IP)).isEqualTo(new DriverChoice(true, List.of(Driver.IP), List.of(), List.of()));
        assertThat(needing(Equipment.BUS).required()).isEmpty();
        assertThat(needing(Equipment.BUS).oneOf()).hasSize(6).allMatch(choice -> choice.size() == 1);
    }

    @Test
    void anInterfaceThatIsDeafToOthersNeedsAMonitorBesideIt() {
        assertThat(needing(Equipment.TWO_LINES, Equipment.LINE_MONITOR, Equipment.EXTENDED_FRAMES)
                        .oneOf())
                .containsExactly(
                        List.of(Driver.TPUART),
                        List.of(Driver.TUNNEL, Driver.MONITOR),
                        List.of(Driver.USB_CEMI, Driver.MONITOR),
                        List.of(Driver.FT12_CEMI, Driver.MONITOR));
    }

    @Test
    void anyHostLinkWillDoWithAnyInterfaceForTheLoad() {
        assertThat(needing(Equipment.HOST_LINK, Equipment.BUS, Equipment.LOAD_GENERATOR)
                        .oneOf())
                .hasSize(18)
                .contains(
                        List.of(Driver.IP, Driver.TUNNEL),
                        List.of(Driver.USB_HOST, Driver.TPUART),
                        List.of(Driver.FT12_HOST, Driver.USB_EMI));
    }

    @Test
    void noDriverPlaysTheOtherDevicesOfALine() {
        assertThat(needing(
                                Equipment.HOST_LINK,
                                Equipment.BUS,
                                Equipment.RESPONDER,
                                Equipment.POLL_SLAVE,
                                Equipment.RAW_SENDER)
                        .lacking())
                .containsExactly(Equipment.RESPONDER, Equipment.POLL_SLAVE, Equipment.RAW_SENDER);
    }

    @Test
    void equipmentThatNoOneRigCombinesIsLacking() {
        assertThat(needing(Equipment.IP, Equipment.MULTICAST, Equipment.TWO_LINES))
                .isEqualTo(new DriverChoice(false, List.of(), List.of(), List.of(Equipment.TWO_LINES)));
    }
}
