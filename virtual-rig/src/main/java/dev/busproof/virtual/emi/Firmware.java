package dev.busproof.virtual.emi;

import dev.busproof.codec.emi.EmiLayerData;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.emi.ServiceMessage;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.time.Scheduler;
import java.util.function.Predicate;

/** What all parts of a coupling unit's firmware share. Among themselves they speak EMI2, whatever the host speaks. */
record Firmware(
        Scheduler scheduler, Switchboard switchboard, Memory memory, AddressTable addresses, Predicate<Fault> seeded) {
    static final EmiType INTERNAL = EmiType.EMI2;

    void post(Part addressee, ServiceMessage message) {
        switchboard.post(addressee, message);
    }

    boolean has(Fault fault) {
        return seeded.test(fault);
    }

    boolean programRuns() {
        return memory.u8(EmiMemory.RUN_ERROR) == 0xFF;
    }

    /** A request that a part makes itself. The layers below fill in the rest. */
    static EmiLayerData request(EmiService service, int control, int destination, Tpdu tpdu) {
        return new EmiLayerData(INTERNAL, service, control, 0, destination, 0, tpdu.encode());
    }

    /** The confirmation of a request that never reached the line. */
    static EmiLayerData refusal(EmiLayerData request, EmiService confirmation) {
        return request.as(confirmation).withControl(request.control() | 0xB1);
    }
}
