package dev.busproof.catalog.rf.physical;

import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.inspect.Item;
import java.util.List;

/** The clauses of 3.1 that rest on the reports of other tests. They apply to retransmitters too. */
final class ReportCases {
    private static final String RADIO_REPORT = "The report on EN 300 220";
    private static final String MAKERS_REPORT = "The maker's test report";

    private ReportCases() {}

    static List<TestCase> all() {
        return List.of(approvals(), dutyCycle(), blocking());
    }

    private static TestCase approvals() {
        return clause("3.1.1", "EMC and radio approval evidence")
                .purpose("Reports show that the device meets the radio, EMC and product standards. The maker's reports"
                        + " that 3.1.3 and 3.1.8 want beside their readings are asked for here too.")
                .checklist(
                        Item.demanded(
                                        "radio",
                                        "The device meets EN 300 220, or with RF2 or RF3 outside Europe the local radio rules.")
                                .shownBy("The report on the radio tests"),
                        Item.demanded(
                                        "emc",
                                        "The device meets EN 301 489, or with RF2 or RF3 outside Europe the local EMC rules.")
                                .shownBy("The report on the EMC tests"),
                        Item.demanded("product", "The device meets the European standards for its kind of product.")
                                .shownBy("The reports, or the declaration of conformity"),
                        Item.demanded(
                                        "carrier-budget",
                                        "Initial tolerance, temperature and ageing of the parts keep the centre frequency within 25 ppm (3.1.3).")
                                .shownBy(MAKERS_REPORT),
                        Item.demanded(
                                        "chip-rate-budget",
                                        "Initial tolerance, temperature and ageing of the parts keep the chip rate within 1.5 % (3.1.8).")
                                .shownBy(MAKERS_REPORT));
    }

    private static TestCase dutyCycle() {
        return clause("3.1.5", "Duty cycle evidence per channel")
                .purpose("On each of its channels, the device sends for no more of the time than Table 1 allows.")
                .checklist(
                        share(Band.F1, "1 % of the time"),
                        share(Band.F2, "0.1 % of the time"),
                        share(Band.F3, "1 % of the time, unless it radiates no more than 5 mW"),
                        share(Band.F4, "10 % of the time"),
                        share(Band.S1, "1 % of the time, unless it radiates no more than 5 mW"),
                        share(Band.S2, "10 % of the time"),
                        share(Band.LOW, "1 % of the time"),
                        Item.demanded("software", "Its software enforces the duty cycle on F2.")
                                .shownBy("The maker's description")
                                .onlyIf("It is a retransmitter, and sends on F2"));
    }

    private static TestCase blocking() {
        return clause("3.1.10", "Receiver blocking category evidence")
                .purpose("A report shows that the receiver withstands blocking as one of category 2 must.")
                .appliesIf(RfDeclaration.RECEIVES)
                .checklist(Item.demanded(
                                "category-2",
                                "On each of its channels, the receiver meets the blocking limits of category 2 in EN 300 220-1.")
                        .shownBy(RADIO_REPORT));
    }

    private static Item share(Band band, String limit) {
        return Item.demanded(band.id(), "On " + band + " it sends for at most " + limit + ".")
                .shownBy(RADIO_REPORT)
                .onlyIf("It sends on " + band);
    }

    private static Clause<Bench> clause(String number, String title) {
        return RfSection.PHYSICAL.offAir(number, title, Bench::new);
    }
}
