package dev.busproof.cli.up;

import dev.busproof.cli.CommandFailure;
import dev.busproof.embedded.ChildProcess;
import dev.busproof.embedded.Folders;
import dev.busproof.embedded.LoopbackPorts;
import dev.busproof.embedded.Orphans;
import dev.busproof.embedded.PrivateFiles;
import dev.busproof.embedded.Program;
import dev.busproof.embedded.ServiceException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts the parts of an installation in order, and stops them in the reverse order. */
final class Stack implements AutoCloseable {
    private static final Duration READY_LIMIT = Duration.ofMinutes(3);
    private static final Duration DRAIN_LIMIT = Duration.ofSeconds(10);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration WATCH_INTERVAL = Duration.ofSeconds(1);

    private final DataFolder folder;
    private final int port;
    private final Consumer<String> progress;
    private final Supervisor supervisor;
    private final LocalApi api;
    private @Nullable Thread demoCampaign;

    Stack(DataFolder folder, int port, Consumer<String> progress) throws IOException {
        this.folder = folder;
        this.port = port;
        this.progress = progress;
        this.supervisor = new Supervisor(progress);
        this.api = new LocalApi(address(), folder.tokenFile());
    }

    URI address() {
        return URI.create("http://" + LoopbackPorts.HOST + ":" + port);
    }

    void start(Installation installation, boolean withDemo) throws IOException, InterruptedException {
        // First, because an orchestrator that was left behind still holds the port.
        for (Part part : Part.values()) {
            Orphans.stop(folder.home(part));
        }
        requireFreePort();
        PrivateFiles.folder(folder.logs());
        Build build = Build.snapshot(installation, folder.build());

        progress.accept("Starting PostgreSQL and Kafka.");
        Stores stores = Stores.start(folder, build, supervisor);

        progress.accept("Starting the orchestrator.");
        List<String> awaitedRigs = withDemo ? Demo.rigIds() : List.of();
        startOrchestrator(OrchestratorProgram.of(folder, build, stores, port, awaitedRigs));

        if (withDemo) {
            startDemo(build);
        } else {
            await(api::isReady, "The orchestrator was not ready");
        }
    }

    /** Waits for its own word, because an answer on the port could come from a program that took it meanwhile. */
    private void startOrchestrator(Program program) throws IOException {
        try {
            ChildProcess first =
                    ChildProcess.startAndAwait(program, OrchestratorProgram.listeningOn(address()), READY_LIMIT);
            supervisor.watch(Part.ORCHESTRATOR, first, () -> ChildProcess.start(program));
        } catch (ServiceException failed) {
            requireFreePort();
            throw failed;
        }
    }

    private void startDemo(Build build) throws IOException, InterruptedException {
        progress.accept("Starting the demo.");
        Demo demo = new Demo(api);
        demo.createLabsAndPeople(folder);
        for (DemoLab lab : DemoLab.ALL) {
            Program agent = demo.agent(lab, folder, build);
            supervisor.watch(lab.agent(), ChildProcess.start(agent), () -> ChildProcess.start(agent));
        }
        await(api::isReady, "The demo rigs were not online");
        demo.registerDevicesAndQueueFirstRuns();
        var campaign = new DemoCampaign(api, new DemoPeople(api, folder.demoPasswordsFile()), progress);
        campaign.queueFirstRun();
        demoCampaign = new Thread(campaign, "demo-campaign");
        demoCampaign.setDaemon(true);
        demoCampaign.start();
    }

    private void requireFreePort() {
        try {
            LoopbackPorts.probe(port);
        } catch (IOException refused) {
            boolean taken = String.valueOf(refused.getMessage()).contains("in use");
            String cause = taken ? "is taken by another program" : "cannot be used (" + refused.getMessage() + ")";
            throw CommandFailure.couldNot("Port " + port + " " + cause + "; choose another with --port.");
        }
    }

    private void await(BooleanSupplier condition, String otherwise) throws InterruptedException {
        long deadline = System.nanoTime() + READY_LIMIT.toNanos();
        while (!condition.getAsBoolean()) {
            supervisor.requireAllAlive();
            if (System.nanoTime() - deadline > 0) {
                throw CommandFailure.couldNot(otherwise + " within " + READY_LIMIT.toSeconds() + " s; see the logs in "
                        + folder.logs() + ".");
            }
            Thread.sleep(POLL.toMillis());
        }
        // For as long as it lives it holds the port, so the answer was its own.
        supervisor.requireAllAlive();
    }

    /** Ends only by an interrupt, or when a part cannot be kept running. */
    void supervise() throws IOException, InterruptedException {
        while (true) {
            Thread.sleep(WATCH_INTERVAL.toMillis());
            supervisor.restartTheDead();
        }
    }

    @Override
    public void close() throws IOException {
        if (demoCampaign != null) {
            demoCampaign.interrupt();
        }
        List<Part> agents = DemoLab.ALL.stream()
                .map(DemoLab::agent)
                .filter(supervisor::isAlive)
                .toList();
        if (!agents.isEmpty()) {
            agents.forEach(supervisor::stop);
            awaitLastEvents();
        }
        for (Part part : Part.values()) {
            supervisor.stop(part);
        }
        Folders.delete(folder.build());
    }

    /** A run's end is its last event. Whatever misses the limit waits in Kafka for the next start. */
    private void awaitLastEvents() {
        long deadline = System.nanoTime() + DRAIN_LIMIT.toNanos();
        try {
            while (new Demo(api).isRunning() && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(POLL.toNanos());
            }
        } catch (CommandFailure unreachable) {
            progress.accept("The demo agent's last events will be stored at the next start.");
        }
    }
}
