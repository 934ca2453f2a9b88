package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Running;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** KNXnet/IP servers that were written elsewhere. Each is a router, 1.1.0, with eight tunnels. */
public enum Peer {
    KNXD {
        @Override
        Command command(Path folder) throws IOException {
            Path settings = Files.writeString(folder.resolve("knxd.ini"), """
                    [main]
                    addr = 1.1.0
                    client-addrs = 1.1.111:8
                    connections = ip,line
                    [ip]
                    server = ets_router
                    interface = eth0
                    discover = true
                    tunnel = tunnel
                    router = router
                    [line]
                    driver = dummy
                    """);
            return Command.of(Tools.require("knxd").toString(), settings.toString());
        }
    },
    CALIMERO {
        @Override
        Command command(Path folder) throws IOException {
            String tunnels = IntStream.rangeClosed(111, 118)
                    .mapToObj(device -> "<knxAddress type=\"individual\">1.1." + device + "</knxAddress>")
                    .collect(Collectors.joining());
            Path settings = Files.writeString(folder.resolve("server.xml"), """
                    <knxServer name="peer" friendlyName="Calimero" appData="%s">
                      <discovery activate="true" listenNetIf="eth0" outgoingNetIf="eth0"/>
                      <serviceContainer activate="true" netif="eth0" udpPort="3671" routing="true" networkMonitoring="true">
                        <knxAddress type="individual">1.1.0</knxAddress>
                        <routing>224.0.23.12</routing>
                        <knxSubnet type="virtual">line</knxSubnet>
                        <additionalAddresses>%s</additionalAddresses>
                      </serviceContainer>
                    </knxServer>
                    """.formatted(folder, tunnels));
            return JavaProgram.of("tuwien.auto.calimero.server.Launcher").with("--no-stdin", settings.toString());
        }
    };

    abstract Command command(Path folder) throws IOException;

    /** Starts it on the device's side, and waits until it describes itself. */
    public Running start(Namespaces network, Path folder) throws IOException {
        Running server = command(folder).behind(network.device()).start();
        Command describe = Command.busproof("run", "--device", Namespaces.DEVICE, "--case", "knxip/3.3.1")
                .behind(network.tester());
        try {
            await(this + " to answer")
                    .atMost(Duration.ofMinutes(2))
                    .failFast(() -> assertThat(server.handle().isAlive())
                            .as(server.out() + server.err())
                            .isTrue())
                    .until(() -> describe.run().exitCode() == 0);
            return server;
        } catch (RuntimeException | AssertionError problem) {
            server.close();
            throw problem;
        }
    }
}
