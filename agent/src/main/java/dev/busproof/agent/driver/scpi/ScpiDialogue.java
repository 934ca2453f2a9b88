package dev.busproof.agent.driver.scpi;

import dev.busproof.engine.rig.RigFailure;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The rules of IEEE 488.2 and SCPI-99 on top of a connection. */
final class ScpiDialogue {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][+-]?\\d{1,3})?");
    private static final Pattern NO_ERROR = Pattern.compile("[+-]?0+\\s*(,.*)?");

    /** SCPI-99, 7.2.1 has 9.9E37 for infinity, which meters give on overload, and 9.91E37 for "not a number". */
    private static final BigDecimal NO_READING = new BigDecimal("1E20");

    private static final int IDENTITY_FIELDS = 4;
    private static final int SERIAL_FIELD = 2;

    private final ScpiInstrument instrument;
    private final ScpiConnection connection;

    ScpiDialogue(ScpiInstrument instrument, ScpiConnection connection) {
        this.instrument = instrument;
        this.connection = connection;
    }

    /** Makes sure who answers, and empties the error queue of what others left. Gives the instrument's identity. */
    String greet() {
        String identity = connection.query("*IDN?");
        String[] fields = identity.split(",", -1);
        if (fields.length < IDENTITY_FIELDS) {
            throw new RigFailure(instrument + " answered *IDN? with '" + identity + "', which names no instrument.");
        }
        String serial = instrument.serial();
        if (serial != null && !serial.equalsIgnoreCase(fields[SERIAL_FIELD].strip())) {
            throw new RigFailure(instrument + " has the serial number " + fields[SERIAL_FIELD].strip()
                    + ", and the rig file says " + serial + ".");
        }
        connection.send("*CLS");
        return identity;
    }

    void command(String command) {
        connection.send(command);
        requireNoError(command);
    }

    BigDecimal number(String query) {
        String answer = connection.query(query);
        requireNoError(query);
        if (!NUMBER.matcher(answer).matches()) {
            throw new RigFailure(
                    instrument + " answered " + query + " with '" + answer + "', which is not one number.");
        }
        var value = new BigDecimal(answer);
        if (value.abs().compareTo(NO_READING) >= 0) {
            throw new RigFailure(
                    instrument + " answered " + query + " with " + answer + ": it is overloaded, or has no reading.");
        }
        return value;
    }

    private void requireNoError(String after) {
        String entry = connection.query("SYST:ERR?");
        if (!NO_ERROR.matcher(entry).matches()) {
            throw new RigFailure(
                    instrument + " reports an error after " + ScpiConnection.shown(after) + ": " + entry + ".");
        }
    }
}
