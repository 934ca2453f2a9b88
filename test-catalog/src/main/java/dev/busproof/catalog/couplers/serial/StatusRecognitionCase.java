package dev.busproof.catalog.couplers.serial;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.Optional;

/** KNX 9/3, 2.7.1. */
final class StatusRecognitionCase {
    private static final Parameter<IndividualAddress> FIRST_ADDRESS = Parameter.named(
                    "trial-address",
                    "First address for the coupling unit",
                    "It and the one after it must be free on the line.")
            .individualAddress("1.1.201")
            .refusing(address -> address.device() == 0 || address.device() == 0xFF, "must end in 1 to 254");

    private static final int CHANGES = 4;
    private static final Apdu ADDRESS_READ = Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_READ);
    private static final Erratum METHOD = new Erratum(
            "couplers-status-recognition",
            "The figure of the set-up is lost, and the text does not say how an error or a malfunction shows.",
            "Without the first PC the address is changed " + CHANGES
                    + " times. Each frame must be acknowledged, at the latest in its last repeat, and each address must read back. A change that goes wrong is charged to the interface only if it succeeds with the PC plugged in again. Afterwards the first PC must be able to set the address once more.");

    private final SerialBench bench;
    private final Ft12Host firstPc;
    private final BusLine secondPc;

    private StatusRecognitionCase(SerialBench bench) {
        this.bench = bench;
        this.firstPc = bench.prepareHost();
        this.secondPc = bench.openLine(OpenRig.ONLY_LINE);
    }

    static TestCase create() {
        return SerialBench.clause("2.7.1", "The bus works on without the PC")
                .purpose(
                        "An interface whose PC is unplugged does not hinder another PC in giving a device its address.")
                .assisted()
                .needs(Equipment.BUS)
                .onlyIsolated()
                .parameters(FIRST_ADDRESS)
                .errata(METHOD)
                .steps(bench -> new StatusRecognitionCase(bench).run());
    }

    private void run() {
        prepareUnit();
        bench.prepareLinkLayer();

        bench.prepare("Give the coupling unit an address from the first PC, through the interface");
        addressFromFirstPc(trialAddress(0));
        bench.prepare("Give it another from the second PC");
        addressFromSecondPc(trialAddress(1));

        bench.prepare("Unplug the first PC");
        Undo plugging = bench.restoreAfterwards("Plug the PC in again", this::plugIn);
        bench.instruct(
                Handling.UNPLUG_HOST,
                "Pull the PC's cable out of the interface. Leave the interface on the bus, and the cable in the PC.");
        Check answered = firstPc.reset();
        bench.check(new Check(
                "Answer on the cable",
                "none",
                answered.passed() ? "ACK" : "none",
                !answered.passed(),
                bench.lastSentNumber(),
                null));

        for (int change = 0; change < CHANGES; change++) {
            bench.step("Change the address to " + trialAddress(change) + " from the second PC");
            changeWithoutFirstPc(trialAddress(change), plugging);
        }

        bench.step("Plug the first PC in again, and set the address from it");
        plugIn();
        plugging.dismiss();
        bench.showAlive(firstPc, bench.parameter(Timing.RESTART_TIMEOUT));
        firstPc.send(EmiSwitch.LINK_LAYER);
        addressFromFirstPc(trialAddress(0));
    }

    /** The coupling unit may be the cause too, as when it has left programming mode by itself. */
    private void changeWithoutFirstPc(IndividualAddress address, Undo plugging) {
        Check changed = tryFromSecondPc(address);
        if (!changed.passed()) {
            plugIn();
            plugging.dismiss();
            bench.presuppose(tryFromSecondPc(address), "The change goes wrong with the PC plugged in too.");
        }
        bench.check(changed);
    }

    private IndividualAddress trialAddress(int turn) {
        return new IndividualAddress(bench.parameter(FIRST_ADDRESS).raw() + turn % 2);
    }

    private void plugIn() {
        bench.instruct(Handling.PLUG_IN_HOST, "Plug the PC's cable back into the interface.");
        bench.pause(SerialBench.SILENCE_AFTER_DTR);
    }

    /** A write goes to every device in programming mode, so there must be one alone. */
    private void prepareUnit() {
        bench.prepare("Put the coupling unit into programming mode");
        Undo byHand = bench.releaseAfterwards("End the programming mode", this::endProgrammingByHand);
        bench.instruct(
                Handling.PRESS_PROGRAMMING_BUTTON,
                "Switch on the programming mode of the spare coupling unit on the line, and of no other device.");
        List<IndividualAddress> found = inProgrammingMode();
        bench.check(new Check(
                "Devices in programming mode",
                "one",
                found.toString(),
                found.size() == 1,
                bench.lastSentNumber(),
                null));
        bench.restoreAfterwards("Give the coupling unit its address back, and restart it", () -> restore(found.get(0)));
        byHand.dismiss();
    }

    private List<IndividualAddress> inProgrammingMode() {
        secondPc.skipHeard();
        var unused = broadcast(ADDRESS_READ);
        bench.pause(bench.frameTimeout());
        return secondPc.heard().stream()
                .map(BusLine.Heard::frame)
                .filter(StatusRecognitionCase::isAddressResponse)
                .map(LinkFrame::source)
                .toList();
    }

    private void endProgrammingByHand() {
        bench.instruct(Handling.SET_UP, "Switch off the programming mode of every device on the line.");
    }

    private void restore(IndividualAddress former) {
        addressFromSecondPc(former);
        secondPc.send(LinkFrame.of(Priority.SYSTEM, secondPc.address(), former, Tpdu.connect()));
        secondPc.send(LinkFrame.of(
                Priority.SYSTEM,
                secondPc.address(),
                former,
                new Tpdu.Numbered(0, Apdu.of(ApplicationService.RESTART))));
        bench.pause(bench.frameTimeout());
        if (!inProgrammingMode().isEmpty()) {
            endProgrammingByHand();
        }
    }

    private void addressFromFirstPc(IndividualAddress address) {
        secondPc.skipHeard();
        for (Apdu request : List.of(write(address), ADDRESS_READ)) {
            bench.request(Priority.SYSTEM, GroupAddress.BROADCAST, request);
            bench.check(bench.arrival(
                    "L_Data.con",
                    request.toString(),
                    bench.awaitFrame(EmiService.L_DATA_CON, any -> true).map(Ft12Host.Message::received)));
            bench.check(bench.arrival(
                    secondPc.subject(),
                    request.toString(),
                    secondPc.take(frame -> frame.tpdu().payload().equals(Optional.of(request)), bench.frameTimeout())
                            .map(BusLine.Heard::received)));
        }
        bench.presuppose(
                responseOnLine(address),
                "The interface sent both requests, and the coupling unit did not follow them.");
        bench.check(bench.arrival(
                "L_Data.ind",
                "the response of " + address,
                bench.awaitFrame(
                                EmiService.L_DATA_IND,
                                frame -> isAddressResponse(frame)
                                        && frame.source().equals(address))
                        .map(Ft12Host.Message::received)));
    }

    private void addressFromSecondPc(IndividualAddress address) {
        bench.check(tryFromSecondPc(address));
    }

    /** Gives the first check that does not hold, or else the last. */
    private Check tryFromSecondPc(IndividualAddress address) {
        secondPc.skipHeard();
        for (Apdu request : List.of(write(address), ADDRESS_READ)) {
            Check acknowledged = broadcast(request);
            if (!acknowledged.passed()) {
                return acknowledged;
            }
        }
        return responseOnLine(address);
    }

    private Check responseOnLine(IndividualAddress address) {
        return bench.arrival(
                secondPc.subject(),
                "the response of " + address,
                secondPc.take(
                                frame -> isAddressResponse(frame)
                                        && frame.source().equals(address),
                                bench.frameTimeout())
                        .map(BusLine.Heard::received));
    }

    private Check broadcast(Apdu apdu) {
        return secondPc.send(LinkFrame.of(
                        Priority.SYSTEM, secondPc.address(), GroupAddress.BROADCAST, new Tpdu.Unnumbered(apdu)))
                .acknowledgement(true);
    }

    private static Apdu write(IndividualAddress address) {
        return Apdu.of(ApplicationService.INDIVIDUAL_ADDRESS_WRITE, address.octets());
    }

    private static boolean isAddressResponse(LinkFrame frame) {
        return frame.tpdu()
                .payload()
                .filter(apdu -> apdu.is(ApplicationService.INDIVIDUAL_ADDRESS_RESPONSE))
                .isPresent();
    }
}
