package dev.busproof.catalog.couplers.bench;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.sequence.SequenceBench;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The tester on both lines of a coupler. */
final class CouplerBench extends SequenceBench {
    private final Map<String, BusLine> lines = new TreeMap<>();
    private final CouplerTool tool;
    private final CouplerProbe probe;
    private final CouplerSetup setup;

    private CouplerBench(CaseContext context) {
        super(context);
        this.tool = new CouplerTool(this, parameter(CouplerRig.ADDRESS));
        this.probe = new CouplerProbe(this, tool);
        this.setup = new CouplerSetup(this, tool);
    }

    /** Takes the steps that every case starts with. */
    static CouplerBench begin(CaseContext context) {
        var bench = new CouplerBench(context);
        bench.prepare("See that the coupler answers, and is wired to both lines");
        bench.requireAddress(OpenRig.MAIN_LINE, CouplerRig.MAIN_TESTER);
        bench.requireAddress(OpenRig.SUB_LINE, CouplerRig.SUB_TESTER);
        bench.requirePresence(
                bench.probe, bench.parameter(Timing.PRESENCE_TIMEOUT), bench.parameter(Timing.RESTART_TIMEOUT));
        bench.probe.presupposeWiring();
        return bench;
    }

    private void requireAddress(String name, IndividualAddress wanted) {
        IndividualAddress actual = line(name).address();
        if (!actual.equals(wanted)) {
            throw new BeyondEquipment("The interface on " + name + " has the address " + actual
                    + ", and coupler tests need " + wanted + " there (KNX 9/3, 4.7.3.1.1).");
        }
    }

    @Override
    public BusLine line(String name) {
        if (name.equals(OpenRig.SUB_LINE) && setup.subLineIsOff()) {
            throw new BeyondEquipment("The sub line has no power, so nothing can be sent or heard there.");
        }
        return lines.computeIfAbsent(name, this::openLine);
    }

    /** The lines that have power. */
    List<BusLine> lines() {
        return setup.subLineIsOff()
                ? List.of(line(OpenRig.MAIN_LINE))
                : List.of(line(OpenRig.MAIN_LINE), line(OpenRig.SUB_LINE));
    }

    /** An interface does not survive the loss of its line's power. */
    void closeSubLine() {
        Optional.ofNullable(lines.remove(OpenRig.SUB_LINE)).ifPresent(BusLine::close);
    }

    @Override
    public void skipHeard() {
        lines.values().forEach(BusLine::skipHeard);
    }

    @Override
    public SignOfLife signOfLife() {
        return probe;
    }

    @Override
    public Optional<String> configure(Map<String, String> settings) {
        return setup.apply(settings);
    }

    @Override
    public void beforeSending(LinkFrame frame) {
        Apdu apdu = frame.tpdu().payload().orElse(null);
        if (apdu != null && frame.destination().equals(GroupAddress.BROADCAST)) {
            if (apdu.is(ApplicationService.INDIVIDUAL_ADDRESS_WRITE)) {
                setup.addressMayBecome(new IndividualAddress(apdu.data().u16(0)));
            } else if (apdu.is(ApplicationService.SERIAL_NUMBER_WRITE)) {
                setup.addressMayBecome(new IndividualAddress(apdu.data().u16(6)));
            }
        }
    }

    boolean answersManagement() {
        return probe.answersManagement();
    }

    /** Waits for a coupler that may be starting, and learns which address it has. */
    void awaitCoupler() {
        showAlive(probe, parameter(Timing.RESTART_TIMEOUT));
    }
}
