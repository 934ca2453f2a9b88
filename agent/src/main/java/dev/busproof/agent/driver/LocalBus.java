package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.engine.rig.BusLink;
import org.jspecify.annotations.Nullable;

/**
 * The bus interface on this computer, for one run. It stays open from case to case, since setting it up may write to
 * its EEPROM, and it is opened anew for the first case after a failure.
 */
final class LocalBus implements AutoCloseable {
    private final BusDriver driver;
    private final Inbox inbox;
    private @Nullable OpenInterface open;

    LocalBus(BusDriver driver, Inbox inbox) {
        this.driver = driver;
        this.inbox = inbox;
    }

    BusLink openLink() {
        if (open != null && !open.works()) {
            close();
        }
        if (open == null) {
            open = new OpenInterface(driver, inbox);
        }
        return open.lend();
    }

    @Override
    public void close() {
        if (open != null) {
            open.close();
            open = null;
        }
    }
}
