package dev.busproof.cli.simulate;

import dev.busproof.agent.driver.ServedRig;
import dev.busproof.agent.driver.SimulatorHost;
import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.ExitCode;
import dev.busproof.codec.Range;
import dev.busproof.engine.Ids;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.host.SerialInterface;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Serves a reference device to other programs. */
@Command(
        name = "simulate",
        sortOptions = false,
        description = {
            "Serves a simulated device on real sockets, until Ctrl-C.",
            "The line of a KNXnet/IP device has a load switch, 1.1.50 on 1/1/50, and a second interface, 1.1.2, for bus access.",
            "The other devices are reached through pseudo-terminals."
        },
        footer = {
            "",
            "Examples:",
            "  busproof simulate ip-router",
            "  busproof simulate --pty tpuart",
            "  busproof simulate coupler",
            "  busproof simulate rf-ready",
            "  busproof simulate ip-interface --interface eth1 --fault source-not-inserted"
        })
public final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "DEVICE",
            defaultValue = "ip-router",
            description =
                    "ip-router, which is the default, ip-interface, coupler, serial-interface, emi-serial, cemi-serial, cemi-ip, an RF device such as rf-ready behind a CUL stick, or dead for two lines that another program couples.")
    private String device;

    @Option(
            names = "--fault",
            paramLabel = "NAME",
            description = "Seeds a firmware mistake. 'busproof selftest --faults' lists them.")
    private List<String> faults = new ArrayList<>();

    @Option(
            names = "--interface",
            paramLabel = "NAME",
            defaultValue = "127.0.0.1",
            description =
                    "The network interface, by name or address. On any but loopback, the default, the device answers searches and routes by multicast: keep it off a building's network.")
    private String networkInterface;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "3671",
            description = "The port of the control endpoint; 0 for any free one. Default: ${DEFAULT-VALUE}.")
    private int port;

    @Option(
            names = "--bus-port",
            paramLabel = "N",
            defaultValue = "0",
            description = "The port of the second interface. Default: any free one.")
    private int busPort;

    @Option(
            names = "--pty",
            paramLabel = "KIND",
            description =
                    "The tester's serial bus interface on each line, on a pseudo-terminal: ft12-emi2, ft12-cemi or tpuart. Linux only.")
    private @Nullable String pty;

    @Override
    public Integer call() throws InterruptedException {
        ReferenceDevice reference = CommandFailure.onWrongUse(() -> ReferenceDevice.byId(device));
        Set<Fault> seeded = CommandFailure.onWrongUse(
                () -> faults.stream().map(reference::fault).collect(Collectors.toSet()));
        IntStream.of(port, busPort)
                .forEach(number -> CommandFailure.onWrongUse(() -> Range.check("A port", number, 0xFFFF)));
        Optional<SerialInterface> kind = CommandFailure.onWrongUse(
                () -> Optional.ofNullable(pty).map(id -> Ids.parse(SerialInterface.class, id)));
        try (var host = new SimulatorHost(reference, seeded, networkInterface, port, busPort);
                ServedRig served = CommandFailure.onWrongUse(() -> new ServedRig(reference, host, kind.orElse(null)))) {
            PrintWriter out = spec.commandLine().getOut();
            if (reference == ReferenceDevice.DEAD) {
                out.printf(
                        "# TP-UARTs for a program that couples the lines: main %s, sub %s%n",
                        served.openVacancy(OpenRig.MAIN_LINE), served.openVacancy(OpenRig.SUB_LINE));
            }
            out.printf(
                    "# Simulating %s. Ctrl-C ends it. This is a rig file for it:%n",
                    reference == ReferenceDevice.DEAD ? "two lines" : reference.label());
            out.print(served.rigFile());
            out.flush();
            host.run();
            return ExitCode.OK;
        } catch (RigFailure e) {
            throw CommandFailure.couldNot(e.getMessage());
        }
    }
}
