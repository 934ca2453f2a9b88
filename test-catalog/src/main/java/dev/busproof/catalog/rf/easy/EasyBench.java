package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.operator.EasyAction;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tester as a controller, and as the partner in a push-button link. */
final class EasyBench extends RfBench {

    /** Of every device that comes from the factory, and of most partners that the tester plays. */
    static final IndividualAddress SHARED_ADDRESS = new IndividualAddress(0x05FF);

    private final Set<RfId> devices = new HashSet<>();
    private @Nullable Runnable pending;

    EasyBench(CaseContext context) {
        super(context);
        devices.add(bdut().serial());
    }

    Controller controller() {
        return new Controller(this, bdut(), RfMode.READY);
    }

    /** A further device under test. As in the recordings of clause 7, its domain address is its serial number. */
    Party sample(Parameter<RfId> serial) {
        var sample = new Party(declared(serial), declared(serial), bdut().address());
        boolean another = devices.add(sample.serial());
        presuppose(
                new Check(
                        serial.name(),
                        "a serial number of its own",
                        sample.serial().toString(),
                        another,
                        null,
                        null),
                "Two of the devices are declared with one serial number.");
        log().add(sample);
        return sample;
    }

    /** A part for the tester. Its serial number gives way if a device under test has it. */
    Party partner(String serial) {
        RfId id = RfId.parse(serial);
        while (devices.contains(id)) {
            id = new RfId(id.octets().with(0, id.octets().u8(0) + 1));
        }
        return new Party(id, id, SHARED_ADDRESS);
    }

    /**
     * Has the operator start a sensor, and answers it as soon as it is heard. A sensor would time out if the tester
     * waited for the operator to confirm.
     */
    void instructAndAnswer(EasyAction start, Runnable dialogue) {
        radio().skipUnread();
        pending = dialogue;
        try {
            instruct(start);
            answer();
        } finally {
            pending = null;
        }
    }

    /** Lets what a broken-off exchange has caused go by. */
    void settle() {
        pause(parameter(SILENCE_TIME));
        radio().skipUnread();
    }

    @Override
    protected boolean usesIfPresent(Equipment equipment) {
        return equipment == Equipment.RF_TIMING || super.usesIfPresent(equipment);
    }

    @Override
    protected void whileOperatorWorks() {
        if (pending != null && radio().unread().stream().map(Heard::new).anyMatch(LinkFrame::isIn)) {
            answer();
        }
    }

    private void answer() {
        Runnable dialogue = pending;
        pending = null;
        if (dialogue != null) {
            dialogue.run();
        }
    }
}
