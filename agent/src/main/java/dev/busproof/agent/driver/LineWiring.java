package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.cases.Equipment;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the tester is on one TP1 line: through a KNXnet/IP tunnel or a local driver, and perhaps with a monitor.
 *
 * @param monitor a KNXnet/IP interface that gives a bus monitor tunnel, or null
 */
public record LineWiring(
        @Nullable Endpoint tunnel,
        @Nullable BusDriver driver,
        @Nullable Endpoint monitor) {
    public LineWiring {
        if ((tunnel == null) == (driver == null)) {
            throw new IllegalArgumentException("A line has one interface that sends.");
        }
    }

    /** As far as it can be told before the interface is opened. */
    Set<Equipment> abilities() {
        Set<Equipment> abilities = EnumSet.noneOf(Equipment.class);
        abilities.addAll(driver == null ? BusDriver.CEMI_ABILITIES : driver.abilities());
        if (monitor != null) {
            abilities.add(Equipment.LINE_MONITOR);
            abilities.add(Equipment.BUS_MONITOR);
        }
        return abilities;
    }

    /** Tells its interface from any other. */
    public String sender() {
        return driver == null ? String.valueOf(tunnel) : driver.name();
    }
}
