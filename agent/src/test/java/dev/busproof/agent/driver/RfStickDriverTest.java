package dev.busproof.agent.driver;

import static dev.busproof.agent.driver.RadioBench.READ;
import static dev.busproof.agent.driver.RadioBench.next;
import static dev.busproof.agent.driver.RadioBench.ready;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busproof.agent.driver.usb.RfStickDriver;
import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.engine.result.CaseResult;
import dev.busproof.engine.result.Verdict;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RadioLink;
import dev.busproof.engine.rig.Rig;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driver with a simulated stick in the place of hid4java. */
@Execution(ExecutionMode.CONCURRENT)
class RfStickDriverTest {
    @ParameterizedTest
    @CsvSource({"3.6.2,", "3.6.2, unknown-descriptor-gives-mask"})
    void casesGiveTheVerdictsOfTheVirtualRig(String clause, String fault) throws Exception {
        try (var bench = new Plugged(fault)) {
            RadioBench.assertAsOnVirtualRig(bench.rig, clause, fault);

            assertThat(bench.stick.properties).containsEntry(Property.COMM_MODE, Octets.of(0xFF));
            assertThat(bench.cable.open).isFalse();
        }
    }

    @Test
    void refusesWhatItCannotSendExactlyOrHearTheAnswerTo() throws Exception {
        try (var bench = new Plugged(null);
                OpenRig rig = bench.rig.open(1)) {
            RadioLink link = rig.openRadioLink();
            int reports = bench.cable.sent.size();

            Map.of(
                            ready(READ.withCounter(5)), "repeat counter",
                            ready(READ.withInfo(RfInfo.TRANSMIT_ONLY)), "RF-info",
                            ready(READ.withId(RfId.parse("000000000000"), true)), "zeros",
                            ready(READ.withCField(0x45)), "only Ready frames",
                            ready(READ).with(READ.encode().with(10, 0)), "only whole KNX frames",
                            ready(READ.withTpdu(Party.tpdu("00".repeat(17)))), "up to a length of 15",
                            ready(READ.withSource(new IndividualAddress(0x1234))), "answer to 1.2.52",
                            ready(READ.withId(RfId.parse("112233445566"), true)), "domain 112233445566")
                    .forEach((emission, cause) -> assertThatThrownBy(() -> link.send(emission))
                            .isInstanceOf(BeyondEquipment.class)
                            .hasMessageContaining(cause));
            assertThat(bench.cable.sent).hasSize(reports);

            link.send(ready(READ));
            assertThat(next(rig).rebuilt()).isTrue();
        }
    }

    @Test
    void aStickThatChoosesItsOwnFrameNumbersRunsNoCase() throws Exception {
        try (var bench = new Plugged(null)) {
            bench.stick.firmware = frame -> frame.withLfn(7);

            CaseResult result = RadioBench.run(bench.rig, "3.6.2");

            assertThat(result.verdict()).isEqualTo(Verdict.NOT_RUN);
            assertThat(result.reason()).contains("and confirmed");
        }
    }

    @Test
    void anInterfaceForALineIsLeftAsItIs() throws Exception {
        try (var bench = new Plugged(null);
                OpenRig rig = bench.rig.open(1)) {
            bench.stick.properties.put(Property.MEDIUM_TYPE, Octets.of(0x00, 0x02));

            assertThatThrownBy(rig::openRadioLink).hasMessageContaining("does not name RF as its medium");
            assertThat(bench.stick.properties).containsEntry(Property.COMM_MODE, Octets.of(0xFF));
        }
    }

    @Test
    void isOpenedAnewAfterEachFailure() throws Exception {
        try (var bench = new Plugged(null);
                OpenRig rig = bench.rig.open(1)) {
            try (RadioLink link = rig.openRadioLink()) {
                bench.stick.properties.put(RfStick.DOMAIN, Octets.fromHex("112233445566"));
                assertThatThrownBy(link::confirmWorking).hasMessageContaining("has changed");
            }
            try (RadioLink link = rig.openRadioLink()) {
                bench.cable.unplug();
                assertThatThrownBy(link::confirmWorking).hasMessageContaining("is gone");
            }
            bench.cable.plugIn();
            bench.cable.forbidden = true;
            assertThatThrownBy(rig::openRadioLink).hasMessageContaining("/etc/udev/rules.d");

            bench.cable.forbidden = false;
            rig.openRadioLink().confirmWorking();
            assertThat(bench.cable.timesOpened).isEqualTo(3);
        }
    }

    private static final class Plugged implements AutoCloseable {
        final UsbCable cable = new UsbCable();
        final Rig rig = RadioBench.rig(new RfStickDriver(cable, new UsbChoice(UsbCable.ID, null, null), true), null);
        final RfStick stick;
        private final SimulatorHost host;
        private final Serving serving;

        Plugged(String fault) {
            host = RadioBench.host(fault);
            stick = new RfStick(host.site(), cable::fromInterface);
            cable.attach(report -> host.execute(() -> stick.receive(report)));
            cable.plugIn();
            serving = new Serving(host);
        }

        @Override
        public void close() throws InterruptedException {
            serving.close();
            host.close();
        }
    }
}
