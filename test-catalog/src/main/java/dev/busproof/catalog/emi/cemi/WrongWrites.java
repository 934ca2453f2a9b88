package dev.busproof.catalog.emi.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;

/** Writes to a writable single value, each of which is wrong in one respect alone. */
record WrongWrites(PropertyMessage instance, PropertyMessage start, PropertyMessage count, PropertyMessage type) {
    /** The text's examples. */
    static final WrongWrites TO_COMM_MODE = new WrongWrites(
            Properties.writing(Property.COMM_MODE, 2, 1, 1, Octets.of(0x01)),
            Properties.writing(Property.COMM_MODE, 1, 1, 2, Octets.of(0x00)),
            Properties.writing(Property.COMM_MODE, 1, 2, 1, Octets.of(0x01, 0x02)),
            Properties.writing(Property.COMM_MODE, 1, 1, 1, Octets.of(0x00, 0x01)));

    /** The same for a device without PID_COMM_MODE, as one that is reached through tunnels may be. */
    static WrongWrites to(WriteTrial trial) {
        Property property = trial.property();
        Octets value = trial.value();
        return new WrongWrites(
                Properties.writing(property, PropertyReadCase.ABSENT_INSTANCE, 1, 1, value),
                Properties.writing(property, 1, 1, 2, value),
                Properties.writing(property, 1, 2, 1, value.plus(value)),
                Properties.writing(property, 1, 1, 1, Octets.of(0x00).plus(value)));
    }

    Property property() {
        return instance.property();
    }
}
