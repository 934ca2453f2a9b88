package dev.busproof.system.peers;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code busproof simulate} in the device's namespace. */
record Simulator(Running process, Path rigFile) implements AutoCloseable {
    static Simulator start(Namespaces network, Path folder) throws IOException {
        Running process = Command.busproof("simulate", "ip-router", "--interface", Namespaces.INTERFACE)
                .behind(network.device())
                .start();
        process.awaitText("declaration:");
        return new Simulator(process, Files.writeString(folder.resolve("simulated.yaml"), process.out()));
    }

    @Override
    public void close() {
        process.close();
    }
}
