package dev.busproof.orchestrator.compare.traces;

import dev.busproof.codec.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing about a telegram that is compared.
 *
 * @param field has no length where the part is not in the octets, such as the sender's address
 * @param meaning what is compared: the field's value, or the role that the value plays in its own run
 * @param allowance why the role stands in for the value
 */
record Part(Field field, String meaning, @Nullable Allowance allowance) {
    static Part literal(Field field) {
        return new Part(field, field.value(), null);
    }

    static Field outsideOctets(String name, String value) {
        return new Field("(" + name + ")", name, 0, 0, value, List.of());
    }
}
