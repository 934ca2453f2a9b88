package dev.busproof.agent.driver;

import dev.busproof.agent.driver.radio.RadioDriver;
import dev.busproof.engine.cases.Equipment;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the tester is on the air.
 *
 * @param sender null on a rig that only listens
 * @param sniffer null where the sender does the listening
 */
public record RadioWiring(
        @Nullable RadioDriver sender, @Nullable RadioDriver sniffer, boolean shielded) {
    private static final Set<Equipment> SENDING =
            Set.of(Equipment.RF_SENDER, Equipment.RF_FULL_PREAMBLE, Equipment.RF_RAW_SENDER);

    public RadioWiring {
        if (sender == null && sniffer == null) {
            throw new IllegalArgumentException("A radio needs a 'sender', a 'sniffer' or both.");
        }
    }

    /** The one piece whose frames count. */
    RadioDriver listener() {
        return sniffer == null ? Objects.requireNonNull(sender) : sniffer;
    }

    Set<Equipment> abilities() {
        Set<Equipment> abilities = EnumSet.copyOf(listener().abilities());
        abilities.removeAll(SENDING);
        if (sender != null) {
            sender.abilities().stream().filter(SENDING::contains).forEach(abilities::add);
        }
        if (shielded) {
            abilities.add(Equipment.RF_SHIELDING);
        }
        return abilities;
    }
}
