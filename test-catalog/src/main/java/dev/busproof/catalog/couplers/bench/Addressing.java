package dev.busproof.catalog.couplers.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.IndividualAddress;
import java.util.Optional;

/** Gives a coupler another individual address over the bus (KNX 3/5/2). */
final class Addressing {
    private static final int SERIAL_NUMBER = 11;
    private static final int PROGRAMMING_MODE = 54;

    private final CouplerBench bench;
    private final CouplerTool tool;

    Addressing(CouplerBench bench, CouplerTool tool) {
        this.bench = bench;
        this.tool = tool;
    }

    /** By serial number, which no other device can take for its own. False if the coupler cannot be moved so. */
    boolean moveTo(IndividualAddress wanted) {
        if (tool.address().equals(wanted)) {
            return true;
        }
        tool.read(CouplerTool.DEVICE_OBJECT, SERIAL_NUMBER, 1)
                .filter(serial -> serial.length() == 6)
                .ifPresent(serial -> {
                    tool.mayBeAt(wanted);
                    tool.broadcast(Apdu.of(
                            ApplicationService.SERIAL_NUMBER_WRITE,
                            serial.plus(wanted.octets()).plus(Octets.of(0, 0, 0, 0))));
                    bench.awaitCoupler();
                });
        return tool.address().equals(wanted);
    }

    Optional<Boolean> programmingMode() {
        return tool.read(CouplerTool.DEVICE_OBJECT, PROGRAMMING_MODE, 1).map(value -> (value.u8(0) & 1) != 0);
    }

    boolean setProgrammingMode(boolean on) {
        return tool.write(CouplerTool.DEVICE_OBJECT, PROGRAMMING_MODE, 1, Octets.of(on ? 1 : 0))
                .filter(value -> ((value.u8(0) & 1) != 0) == on)
                .isPresent();
    }
}
