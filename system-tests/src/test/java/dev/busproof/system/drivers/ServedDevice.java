package dev.busproof.system.drivers;

import dev.busproof.agent.driver.ServedRig;
import dev.busproof.agent.driver.SimulatorHost;
import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.agent.rigfile.RigFileException;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** A reference device by the wall clock, on a thread of its own, and the rig file that leads to its pseudo-terminals. */
final class ServedDevice implements AutoCloseable {
    private final SimulatorHost host;
    private final ServedRig served;
    private final Thread thread = new Thread(this::serve, "simulation");

    ServedDevice(ReferenceDevice device, List<Fault> faults) {
        host = new SimulatorHost(device, Set.copyOf(faults), "127.0.0.1", 0, 0);
        served = new ServedRig(device, host, null);
        thread.start();
    }

    Rig rig(Path folder) throws IOException, RigFileException {
        return RigFile.load(Files.writeString(folder.resolve("rig.yaml"), served.rigFile()));
    }

    /** Works on the simulation's thread, and waits for the result. */
    <T> T ask(Function<Site, T> work) {
        return CompletableFuture.supplyAsync(() -> work.apply(host.site()), host::execute)
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }

    void tell(Consumer<Site> work) {
        host.execute(() -> work.accept(host.site()));
    }

    /** Does what a prompt asks of the operator. */
    void handle(Handling handling) {
        tell(site -> {
            switch (handling) {
                case POWER_OFF_DEVICE, POWER_ON_DEVICE -> site.bus().setConnected(handling == Handling.POWER_ON_DEVICE);
                default -> site.reactions().getOrDefault(handling, () -> {}).run();
            }
        });
    }

    private void serve() {
        try {
            host.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() throws InterruptedException {
        host.stop();
        thread.join();
        served.close();
        host.close();
    }
}
