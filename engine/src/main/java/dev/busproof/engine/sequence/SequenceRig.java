package dev.busproof.engine.sequence;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A kind of rig that sequences can name: its lines, and what its device can be prepared with. */
public interface SequenceRig {
    /** What stands after {@code rig:}. */
    String id();

    /** The TP1 lines, each with the address that the tester must have there, if there is one. */
    Map<String, Optional<IndividualAddress>> lines();

    /** The keys of {@code prepare}, each with what refuses a wrong value by an {@link IllegalArgumentException}. */
    Map<String, Consumer<String>> settings();

    /** Begins a case with what all on this rig need. */
    Clause<SequenceBench> clause(Chapter chapter, String number, String title);

    /** Whether it has a link named {@code usb} that carries HID reports. */
    default boolean hasUsb() {
        return false;
    }
}
