package dev.busproof.system.peers;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** knxd with one tunnel, whose line is a serial interface. It multicasts, so it must run in a namespace. */
public final class KnxdOnTerminal {
    private KnxdOnTerminal() {}

    public static Command command(Path folder, String tunnelAddress, String driver, String terminal)
            throws IOException {
        Path settings = Files.writeString(folder.resolve("knxd.ini"), """
                [main]
                addr = 1.1.200
                client-addrs = %s:1
                connections = ip,line
                debug = log
                [log]
                trace-mask = 0x10
                [ip]
                server = ets_router
                interface = eth0
                tunnel = tunnel
                [line]
                driver = %s
                device = %s
                """.formatted(tunnelAddress, driver, terminal));
        return Command.of(Tools.require("knxd").toString(), settings.toString());
    }
}
