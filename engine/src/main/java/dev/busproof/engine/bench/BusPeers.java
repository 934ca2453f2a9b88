package dev.busproof.engine.bench;

import dev.busproof.engine.cases.Equipment;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tester on a line in the parts of other devices. One interface plays them all, and each needs its equipment. */
public final class BusPeers {
    private final BusPort sender;
    private final Consumer<Equipment> require;
    private final WireLog wire;
    private final LoadGenerator load;
    private final BusLine line;

    BusPeers(BusPort sender, @Nullable BusPort monitor, Traffic traffic, Consumer<Equipment> require) {
        this.sender = sender;
        this.require = require;
        // First, because the line's handlers leave nothing for later ones.
        this.wire = new WireLog(monitor == null ? sender : monitor, monitor != null, traffic);
        this.load = new LoadGenerator(sender, traffic);
        this.line = new BusLine(sender, monitor, traffic);
    }

    /** Sends ordinary frames, and hears each frame of others once. */
    public BusLine line() {
        return line;
    }

    public WireLog wire() {
        return wire;
    }

    public LoadGenerator load() {
        require.accept(Equipment.LOAD_GENERATOR);
        return load;
    }

    public Responder responder() {
        require.accept(Equipment.RESPONDER);
        return new Responder(sender.link());
    }

    public PollSlave pollSlave() {
        require.accept(Equipment.POLL_SLAVE);
        return new PollSlave(sender.link());
    }

    public RawSender rawSender() {
        require.accept(Equipment.RAW_SENDER);
        return new RawSender(sender);
    }
}
