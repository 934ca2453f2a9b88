package dev.busproof.agent.driver;

/** Runs a served simulation on a thread of its own. */
public final class Serving implements AutoCloseable {
    private final SimulatorHost host;
    private final Thread thread;

    public Serving(SimulatorHost host) {
        this.host = host;
        this.thread = new Thread(() -> {
            try {
                host.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        thread.start();
    }

    @Override
    public void close() throws InterruptedException {
        host.stop();
        thread.join();
    }
}
