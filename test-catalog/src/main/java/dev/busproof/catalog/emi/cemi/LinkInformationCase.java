package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.bench.BusLine;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.Optional;

/** Additional information in L_Data. */
final class LinkInformationCase {
    private static final Erratum SOURCE = new Erratum(
            "emi-cemi-information-source",
            "The confirmation of step 3 has the source 02FF, from some capture.",
            "It has the device's address.");

    private LinkInformationCase() {}

    static TestCase testCase() {
        return BusAccess.clause(EmiSection.CEMI_LINK, "10.2.3", "Additional information in link layer frames")
                .purpose(
                        "L_Data.ind carries the declared information. In a request the device obeys what it knows, and drops the rest.")
                .dependsOn(CemiDeclaration.ADDRESS_TABLE)
                .dependsOn(CemiDeclaration.DELAY)
                .needs(Equipment.LINE_MONITOR)
                .errata(CemiErrata.INFORMATION, CemiErrata.DELAY, SOURCE)
                .steps(EmiBench.inEachRound(bench -> {
                    BusAccess device = BusAccess.prepare(bench);
                    device.prepareAddressTable(BusAccess.IN_TABLE);
                    var transmissions = new Transmissions(bench, device);
                    List<Integer> declared = bench.declared(CemiDeclaration.LINK_INFO);
                    LinkFrame read = BusAccess.groupRead(BusAccess.ACKNOWLEDGED);

                    bench.step("Step 1. Send three frames, and receive L_Data.ind with the declared information");
                    Information.expectDeclared(bench, declared, () -> report(bench, device));

                    Information.expectDelay(
                            bench,
                            "Step 2. Send L_Data.req with a delay, and see the frame come on time",
                            declared,
                            () -> report(bench, device),
                            delay -> transmissions
                                    .expectAcknowledged(read, delay)
                                    .onLine());

                    for (AdditionalInfo unsupported : Information.unsupported(bench)) {
                        bench.step("Step 3. Send L_Data.req with " + AdditionalInfo.describe(unsupported.type())
                                + ", which the device does not know");
                        checkDropped(
                                bench,
                                unsupported,
                                transmissions
                                        .expectAcknowledged(read, unsupported)
                                        .confirmation());
                    }
                }));
    }

    private static HostMessage report(EmiBench bench, BusAccess device) {
        BusLine line = bench.peers().line();
        LinkFrame frame = BusAccess.frame(line.address(), BusAccess.IN_TABLE, "00 80");
        device.settle();
        bench.skipHeard();
        line.send(frame);
        return device.expectMessage(LData.indication(frame));
    }

    private static void checkDropped(EmiBench bench, AdditionalInfo unsupported, HostMessage confirmation) {
        Optional<AdditionalInfo> kept = BusAccess.information(confirmation).stream()
                .filter(block -> block.type() == unsupported.type())
                .findFirst();
        bench.check(confirmation.check(
                "Additional information in L_Data.con",
                "none of the request's type",
                kept.map(AdditionalInfo::toString).orElse("none"),
                kept.isEmpty()));
    }
}
