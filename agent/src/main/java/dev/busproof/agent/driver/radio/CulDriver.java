package dev.busproof.agent.driver.radio;

import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.serial.SerialLine;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.codec.rf.Emission;
import dev.busproof.engine.cases.Equipment;
import java.util.Set;
import java.util.function.Consumer;

/** A CC1101 stick with culfw, in the S mode of wireless M-Bus, whose frames KNX RF shares. */
public record CulDriver(SerialSettings serial) implements RadioDriver {
    public static final int USUAL_BAUD = 38_400;

    @Override
    public String name() {
        return "The CUL stick on " + serial.port();
    }

    /** It drops a frame with a wrong CRC, and stamps nothing. */
    @Override
    public Set<Equipment> abilities() {
        return Set.of(Equipment.RF_SENDER, Equipment.RF_RAW_SENDER, Equipment.RF_SNIFFER, Equipment.RF_MONITOR);
    }

    @Override
    public RadioSession open(Supervision supervision, Consumer<Emission> heard) {
        return CulSession.open(SerialLine.openWithoutParity(serial), supervision, heard);
    }
}
