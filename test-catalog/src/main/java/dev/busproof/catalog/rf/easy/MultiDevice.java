package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.Hex;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.operator.EasyAction;
import java.util.List;

/** A Multi device, brought into the state that a clause of KNX 8/2/5, 7 begins with, and afterwards back. */
final class MultiDevice {

    static final String TYPE = "02 33";
    static final String FEATURES = "02 34";
    static final String CALL_CHANNEL = "02 35";
    static final String LINKS = "02 36";
    static final String READY = "00";
    static final String MULTI = "01";

    /** The serial number of the tester's sensor. */
    static final String PARTNER = "112233445566";

    static final Erratum PRECONDITIONS = new Erratum(
            "rf-multi-preconditions",
            "Most clauses begin with a reset to the factory state and with settings that no service makes.",
            "An automatic case empties the link table and writes type and call channel instead, and works with the declared"
                    + " features. The operator is asked for a reset, for features and for a table size only where the"
                    + " clause depends on them. Tables, type, call channel, features and size are put back.");

    private final EasyBench bench;
    private final Controller controller;

    private MultiDevice(EasyBench bench, Party party) {
        this.bench = bench;
        this.controller = new Controller(bench, party, RfMode.READY);
    }

    /** @param features those that the device must at least be declared to have */
    static Clause<EasyBench> clause(RfSection section, String clause, String title, int features) {
        Clause<EasyBench> multi = section.clause(clause, title, EasyBench::new)
                .appliesIf(RfDeclaration.MULTI)
                .appliesIf(EasyDeclaration.MULTI_OBJECT)
                .needs(Equipment.RF_FULL_PREAMBLE)
                .errata(PRECONDITIONS);
        return Features.require(multi, features);
    }

    /** A case of 7.2 for the light actuator. */
    static Clause<EasyBench> controlled(String clause, String title, int features) {
        return clause(RfSection.MULTI_CONTROLLER, clause, title, features).appliesIf(EasyDeclaration.LIGHT_ACTUATOR);
    }

    /** Finds the device, and borrows it. */
    static MultiDevice found(EasyBench bench) {
        bench.findDevice();
        return borrow(bench, bench.bdut());
    }

    /** Notes its type, its call channel, its features and its links, which it gets back afterwards. */
    static MultiDevice borrow(EasyBench bench, Party party) {
        var device = new MultiDevice(bench, party);
        bench.prepare("Note the settings and the links of " + party.serial());
        int type = device.controller.fetchValue(TYPE);
        int callChannel = device.controller.fetchValue(CALL_CHANNEL);
        int features = device.controller.fetchValue(FEATURES);
        List<Entry> links = device.links().readAll();
        bench.restoreAfterwards(
                "Put the settings and the links of " + party.serial() + " back",
                () -> device.restore(type, callChannel, features, links));
        return device;
    }

    /** Without links, set to Multi and to the first call channels, with the declared features. */
    static MultiDevice cleared(EasyBench bench) {
        MultiDevice device = found(bench).withFeatures(Features.declared(bench)).ofType(MULTI);
        bench.prepare("Empty the link table, and call on F1 and S1");
        device.links().empty();
        device.controller.writeValue(CALL_CHANNEL, "00");
        return device;
    }

    /** The recordings of 7.3 show that a product may come from the factory with links. */
    MultiDevice reset() {
        repeated().borrow();
        bench.prepare("Reset " + party().serial() + " to its factory state");
        bench.instruct(new EasyAction.ResetToFactory(party().serial()));
        links().empty();
        return this;
    }

    MultiDevice withFeatures(int features) {
        bench.prepare("Have the features at " + Hex.u8(features));
        int before = controller.fetchValue(FEATURES);
        if (before != features) {

            bench.instruct(new EasyAction.SetFeatures(party().serial(), features));
            controller.readValue(FEATURES, Hex.u8(features));
        }
        return this;
    }

    MultiDevice ofType(String type) {
        bench.prepare("Set the type to " + (type.equals(MULTI) ? "Multi" : "Ready"));
        controller.writeValue(TYPE, type);
        return this;
    }

    MultiDevice withRoomFor(int links) {
        return bench.declared(EasyDeclaration.LINK_TABLE_SIZE) < links ? withTableOf(links) : this;
    }

    MultiDevice withTableOf(int links) {
        bench.prepare("Have a table of " + links + " links");
        bench.restoreAfterwards(
                "Put the size of the table back",
                () -> bench.instruct(new EasyAction.SetTableSize(
                        party().serial(), bench.declared(EasyDeclaration.LINK_TABLE_SIZE))));
        bench.instruct(new EasyAction.SetTableSize(party().serial(), links));
        return this;
    }

    Party party() {
        return controller.device();
    }

    Controller controller() {
        return controller;
    }

    Table links() {
        return new Table(controller, Table.Kind.MULTI_LINKS);
    }

    Table repeated() {
        return new Table(controller, Table.Kind.REPEATED);
    }

    Table plainLinks() {
        return new Table(controller, Table.Kind.LINKS);
    }

    private void restore(int type, int callChannel, int features, List<Entry> links) {
        bench.settle();
        if (controller.fetchValue(FEATURES) != features) {
            bench.instruct(new EasyAction.SetFeatures(party().serial(), features));
        }
        links().empty();
        if (!links.isEmpty()) {
            controller.writeValue(TYPE, MULTI);
            links.forEach(links()::put);
        }
        controller.writeValue(CALL_CHANNEL, Hex.u8(callChannel));
        controller.writeValue(TYPE, Hex.u8(type));
    }
}
