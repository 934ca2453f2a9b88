package dev.busproof.catalog.tp1.physical;

import dev.busproof.catalog.tp1.Tp1Declaration;
import dev.busproof.catalog.tp1.link.LinkSection;
import dev.busproof.catalog.tp1.link.MonitorBench;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.measure.Probe;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.wave.LogicWaveform;
import java.time.Instant;
import java.util.List;

/** A remote powered device that loses one of its two supplies (KNX 3/2/2, 1.2.3.2). */
final class RemotePowerCases {
    private static final double PULSE_INTERVAL = 5e-6;

    private RemotePowerCases() {}

    static List<TestCase> all() {
        return List.of(remoteSupplyLost(), busLost());
    }

    private static Clause<MonitorBench> clause(String clause, String title, String requirement, String stimulus) {
        return PhysicalSuite.monitored(clause, title)
                .purpose(LinkSection.method(requirement, stimulus))
                .forKind(Tp1Declaration.REMOTE_POWERED)
                .parameters(Power.SETTLING_TIME)
                .assisted();
    }

    private static TestCase remoteSupplyLost() {
        return clause(
                        "1.2.3.2-master-loss",
                        "Loss of the remote supply",
                        "Without its remote supply, the device does not disturb the segment.",
                        "a monitor watches the line while that supply goes, and the tester talks to a second device. A sound last telegram of the device is no disturbance.")
                .parameters(Neighbour.GROUP)
                .steps(bench -> {
                    var power = new Power(bench);
                    bench.begin();
                    Neighbour neighbour = Neighbour.connect(bench);

                    bench.step("Switch the remote supply off, and talk to the second device");
                    power.switchRemoteSupplyOff();
                    neighbour.checkTraffic();

                    bench.step("Switch it on, and see that the device answers");
                    power.switchRemoteSupplyOn();
                    power.checkStart();
                });
    }

    private static TestCase busLost() {
        return clause(
                        "1.2.3.2-bus-loss",
                        "Loss of the bus voltage",
                        "Without the bus voltage the device does not try to send, and with it back the device goes on.",
                        "a probe watches the input of the transmitter while the application is made to send, with the bus and without it.")
                .needs(Equipment.LOGIC_PROBES)
                .steps(bench -> {
                    var power = new Power(bench);
                    bench.begin();
                    GroupRead.checkRunning(bench);

                    bench.prepare("See that the probe shows a telegram of the application");
                    long usual = pulsesOfTelegram(bench);
                    bench.check(new Check(
                            "Pulses at the transmitter", "some", Long.toString(usual), usual > 0, null, null));
                    power.disconnect();

                    bench.step("Make the application send without the bus");
                    long attempted = pulsesOfTelegram(bench);
                    bench.check(new Check(
                            "Pulses at the transmitter", "0", Long.toString(attempted), attempted == 0, null, null));

                    bench.step("Connect the bus again, and see that the device goes on");
                    power.connect();
                    GroupRead.checkRunning(bench);
                });
    }

    private static long pulsesOfTelegram(MonitorBench bench) {
        var scope = new Scope(bench);
        Instant from = scope.start();
        bench.instruct(Handling.CAUSE_TELEGRAM, "Make the application send a telegram, as by one of its inputs.");
        bench.pause(bench.responseTime());
        return (((LogicWaveform) scope.logic(Probe.TRANSMIT, PULSE_INTERVAL, from))
                                .edges()
                                .count()
                        + 1)
                / 2;
    }
}
