package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.Ids;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.sequence.SequenceBench;
import dev.busproof.engine.sequence.SequenceRig;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The rig of KNX 9/3, 3.6.3.1.1: the tester as the host of a USB interface, and with an interface of its own on the line. */
public final class UsbRig implements SequenceRig {
    @Override
    public String id() {
        return "usb-interface";
    }

    @Override
    public Map<String, Optional<IndividualAddress>> lines() {
        return Map.of(OpenRig.ONLY_LINE, Optional.empty());
    }

    @Override
    public boolean hasUsb() {
        return true;
    }

    @Override
    public Map<String, Consumer<String>> settings() {
        return Map.of("emi", id -> Ids.parse(EmiType.class, id));
    }

    @Override
    public Clause<SequenceBench> clause(Chapter chapter, String number, String title) {
        return UsbBench.onLine(UsbBench.usedBy(new Clause<SequenceBench>(chapter, number, title, UsbBench::begin)));
    }
}
