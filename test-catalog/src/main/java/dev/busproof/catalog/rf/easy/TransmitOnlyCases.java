package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.RfErrata;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.rf.RfId;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.inspect.Item;
import dev.busproof.engine.operator.EasyAction;
import java.util.HashSet;
import java.util.List;

/** The push-button mode of a sensor without a receiver: KNX 8/2/5, 5.19. */
final class TransmitOnlyCases {

    private static final Erratum EXAMPLE = new Erratum(
            "rf-unidirectional-example",
            "The sequence is given only as an example of one product.",
            "Its order and its counts are judged, with the declared manufacturer and descriptors. The channel code must be"
                    + " one in the descriptor of type 2, and no group address may come twice. A channel without parameters"
                    + " need not say so. Connection codes and the order of the addresses are left to 5.19.3.");

    private static final Erratum SELECTION = new Erratum(
            "rf-selection-frame",
            "The part of the example that holds the selection is lost.",
            "It is parameter 1, as in 5.2.1. The case changes it to 2, or to 1 if it was 2.");

    private TransmitOnlyCases() {}

    static List<TestCase> all() {
        return List.of(
                listening("5.19.1", "The link sequence of a transmit-only sensor")
                        .purpose(
                                "Each channel sends its whole link sequence, in the right order and with the right counts.")
                        .steps(TransmitOnlyCases::sequences),
                listening("5.19.2", "The local selection shows in the link sequence")
                        .purpose("A generic channel sends the selection that is set at the device.")
                        .appliesIf(EasyDeclaration.GENERIC_CHANNEL)
                        .errata(SELECTION)
                        .steps(TransmitOnlyCases::selection),
                RfSection.PUSH_BUTTON
                        .offAir("5.19.3", "Group addresses follow the descriptor", Bench::new)
                        .purpose(
                                "The group addresses go through the channels in the order of descriptor type 2, and through"
                                        + " each channel in the order of its definition in Volume 7.")
                        .appliesIf(EasyDeclaration.UNIDIRECTIONAL)
                        .checklist(
                                Item.ofSetUp(
                                                "recorded",
                                                "The link sequence of every channel has been recorded, as 5.19.1 does it.")
                                        .shownBy("The trace of the link sequences"),
                                Item.demanded(
                                        "channels",
                                        "The channels take their group addresses in the order in which descriptor type 2 lists them."),
                                Item.demanded(
                                                "objects",
                                                "Within each channel, the objects take their group addresses in the order of the channel's definition.")
                                        .shownBy(
                                                "A table of each channel's defined objects and their group addresses")));
    }

    private static Clause<EasyBench> listening(String clause, String title) {
        return RfSection.PUSH_BUTTON
                .listening(clause, title, EasyBench::new)
                .appliesIf(EasyDeclaration.UNIDIRECTIONAL)
                .assisted()
                .errata(EXAMPLE, RfErrata.LEFTOVERS, RfErrata.WAITING_TIMES);
    }

    private static void sequences(EasyBench bench) {
        var addresses = new HashSet<Integer>();
        for (int channel = 0; channel < bench.declared(EasyDeclaration.SENSOR_CHANNELS); channel++) {
            record(bench, channel).judge(addresses);
        }
    }

    private static void selection(EasyBench bench) {
        RfId device = bench.bdut().serial();
        bench.prepare("Learn the selection of channel 0 from its link sequence");
        var first = new SentSequence(bench, 0);
        bench.step("Find a selection in that sequence");
        int before = first.selection("a value", value -> true);
        int other = before == 2 ? 1 : 2;

        bench.prepare("Change the selection at the device");
        bench.restoreAfterwards(
                "Put the selection back", () -> bench.instruct(new EasyAction.SetSelection(device, 0, before)));
        bench.instruct(new EasyAction.SetSelection(device, 0, other));
        SentSequence sequence = record(bench, 0);
        sequence.judge(new HashSet<>());
        bench.step("Find the new selection in that sequence");
        sequence.selection(Integer.toString(other), value -> value == other);
    }

    private static SentSequence record(EasyBench bench, int channel) {
        bench.prepare("Record the link sequence of channel " + channel);
        return new SentSequence(bench, channel);
    }
}
