package dev.busproof.virtual.usb;

import dev.busproof.codec.Octets;
import dev.busproof.virtual.Fault;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** The interface's side of the report layer: puts the host's reports together (KNX 9/3, 3.4.1.2). */
final class Reassembly {
    private static final int MAX_DATA = 61;
    private static final int START = 1;
    private static final int END = 2;
    private static final int PARTIAL = 4;

    private final Predicate<Fault> seeded;
    private Octets gathered = Octets.EMPTY;
    private int due = 1;

    Reassembly(Predicate<Fault> seeded) {
        this.seeded = seeded;
    }

    /** Gives the transfer that this report completes. */
    Optional<Octets> add(Octets report) {
        int type = report.u8(1) & 0x0F;
        if (type == (START | END | PARTIAL) && seeded.test(UsbFault.PACKET_TYPE_READ_BY_BITS)) {
            type = START | END;
        }
        boolean starts = type == (START | END) || type == (START | PARTIAL);
        if (starts && due > 1 && seeded.test(UsbFault.NEW_START_IGNORED)) {
            forget();
            return Optional.empty();
        }
        if (starts) {
            forget();
        }
        boolean fits = (starts || (due > 1 && (type == PARTIAL || type == (END | PARTIAL))))
                && (report.u8(1) >> 4 == due || seeded.test(UsbFault.REPORT_SEQUENCE_NOT_CHECKED))
                && (report.u8(2) <= MAX_DATA || seeded.test(UsbFault.DATA_LENGTH_NOT_CHECKED));
        if (!fits) {
            forget();
            return Optional.empty();
        }
        append(Octets.copyOf(Arrays.copyOfRange(report.toArray(), 3, 3 + report.u8(2))));
        if ((type & END) == 0) {
            return Optional.empty();
        }
        Octets transfer = gathered;
        forget();
        return Optional.of(transfer);
    }

    private void append(Octets data) {
        if (due++ > 1 && !data.isEmpty() && !gathered.isEmpty() && seeded.test(UsbFault.JOINED_FRAME_LOSES_OCTET)) {
            gathered = gathered.with(gathered.length() - 1, data.u8(0));
        }
        gathered = gathered.plus(data);
    }

    private void forget() {
        gathered = Octets.EMPTY;
        due = 1;
    }
}
