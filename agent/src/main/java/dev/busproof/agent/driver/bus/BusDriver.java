package dev.busproof.agent.driver.bus;

import dev.busproof.codec.Octets;
import dev.busproof.engine.cases.Equipment;
import java.util.Set;
import java.util.function.Consumer;

/** The way to a bus interface that is plugged into this computer. */
public interface BusDriver {
    /** What cEMI can express. An interface that turns out to do less makes the case {@code not-run} when it is asked to. */
    Set<Equipment> CEMI_ABILITIES = Set.of(Equipment.EXTENDED_FRAMES, Equipment.SOURCE_OVERRIDE);

    /** What it can do beyond standard frames from its own address. */
    Set<Equipment> abilities();

    /** Fits at the start of a sentence: "The USB interface 0e77:0104". */
    String name();

    /**
     * Brings the interface to its link layer.
     *
     * @param messages gets each L_Data.ind and L_Data.con as cEMI, on the thread that read it from the port
     * @throws RigFailure naming the cause and, where there is one, the cure
     */
    BusSession open(Supervision supervision, Consumer<Octets> messages);
}
