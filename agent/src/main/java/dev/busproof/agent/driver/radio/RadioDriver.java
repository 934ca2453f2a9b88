package dev.busproof.agent.driver.radio;

import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.rf.Emission;
import dev.busproof.engine.cases.Equipment;
import java.util.Set;
import java.util.function.Consumer;

/** The way to a piece of radio equipment that is plugged into this computer. */
public interface RadioDriver {
    /** Fits at the start of a sentence: "The CUL stick on /dev/ttyACM0". */
    String name();

    Set<Equipment> abilities();

    /**
     * @param heard gets each frame of others, on the thread that read it
     * @throws RigFailure naming the cause and, where there is one, the cure
     */
    RadioSession open(Supervision supervision, Consumer<Emission> heard);
}
