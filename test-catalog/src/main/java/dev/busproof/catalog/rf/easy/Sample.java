package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.operator.EasyAction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A device with the sample application of KNX 8/2/5, 5.2.1, and the means that the text leaves to the maker. */
final class Sample {

    static final String PARAMETERS = "00 41";

    static final Erratum MEANS = new Erratum(
            "rf-easy-means",
            "How the link table is cleared and how a channel is chosen or started is left to the maker.",
            "Links are deleted one by one with PID_PB_OBJLINK, and are put back afterwards. For the rest the test functions"
                    + " that 5.17 shows are used where they are declared, and otherwise the operator is asked. The other"
                    + " method that 5.2 allows for reading links is not offered, so a device needs that property.");

    static final Erratum CHANNELS = new Erratum(
            "rf-sample-channels",
            "The tables of 5.2.1 disagree with the frames on two channel codes, one handle and one connection code.",
            "The frames count: the actuator is 0201 and the logic channel 0401, the generic sensor's last handle is E003,"
                    + " and E100 has the connection code 22.");

    private static final Erratum QUIT = new Erratum(
            "rf-optional-quit",
            "Clause 5 shows nothing behind StopLink, although 5.17 allows Quit Config Mode and 7.3 has actuators send it.",
            "A Quit Config Mode from the device is passed over.");

    private static final String SELECTION = "00 01";
    private static final int GENERIC_CODE = 0x0ABC;
    private static final int QUIT_CODE = 0xB0;

    private final EasyBench bench;
    private final Controller controller;

    private Sample(EasyBench bench) {
        this.bench = bench;
        this.controller = bench.controller();
    }

    static Clause<EasyBench> clause(RfSection section, String clause, String title) {
        return section.clause(clause, title, EasyBench::new).appliesIf(EasyDeclaration.SAMPLE_APPLICATION);
    }

    /** A case of clause 5. */
    static Clause<EasyBench> linking(String clause, String title) {
        return clause(RfSection.PUSH_BUTTON, clause, title)
                .appliesIf(EasyDeclaration.PUSH_BUTTON_MODE)
                .dependsOn(EasyDeclaration.TEST_HOOKS)
                .errata(MEANS, CHANNELS, QUIT);
    }

    /** Finds the device, and empties its link table. */
    static Consumer<EasyBench> withoutLinks(Consumer<Sample> steps) {
        return bench -> {
            Sample sample = found(bench);
            bench.radio()
                    .addHandler(received -> LinkFrame.in(new Heard(received))
                            .filter(frame -> frame.code() == QUIT_CODE)
                            .isPresent());
            sample.links().borrow();
            steps.accept(sample);
        };
    }

    static Sample found(EasyBench bench) {
        bench.findDevice();
        return new Sample(bench);
    }

    /** A link to a group of the tester. */
    static Entry master(int group, int handle) {
        return Entry.link(Party.MASTER, group, handle);
    }

    EasyBench bench() {
        return bench;
    }

    Table links() {
        return new Table(controller, Table.Kind.LINKS);
    }

    Dialogue dialogue() {
        return new Dialogue(bench, bench.bdut(), Party.MASTER);
    }

    void fill(Entry... links) {
        bench.prepare("Enter " + links.length + " links");
        Stream.of(links).forEach(links()::put);
    }

    PlayedSensor armActuator() {
        return new PlayedSensor(dialogue(), PlayedSensor.Cast.ACTUATOR);
    }

    void startSensor(Consumer<PlayedActuator> script) {
        if (!hasHooks()) {
            PlayedActuator.linkedBy(dialogue(), 0, script);
            return;
        }
        PlayedActuator.linkedBy(dialogue(), 0, script, play -> {
            controller.command("01 03", "01 01 00", "01 01 00");
            play.run();
        });
    }

    boolean hasHooks() {
        return bench.declared(EasyDeclaration.TEST_HOOKS);
    }

    void usePlainSensor() {
        bench.prepare("Make channel 0 the plain sensor");
        oweSensorChannel(false);
        choosePlainSensor();
    }

    void useGenericSensor(int selection) {
        bench.prepare("Make channel 0 the generic sensor");
        oweSensorChannel(true);
        chooseGenericSensor();
        bench.prepare("Set its selection to " + selection);
        int before = controller.fetchData(PARAMETERS, SELECTION, 2).u16(0);
        bench.restoreAfterwards("Put the selection back", () -> {
            bench.settle();
            select(before);
        });
        select(selection);
    }

    void expectSelection(int selection) {
        bench.step("Read the selection, and receive " + selection);
        readSelection(selection);
    }

    /** A device that does not list its objects is taken to have the plain sensor. */
    private void oweSensorChannel(boolean generic) {
        Octets first = controller.fetchState("00 42", "00 00").rest();
        boolean wasGeneric = first.length() >= 5 && first.u8(0) == 0 && first.u16(3) == GENERIC_CODE;
        if (wasGeneric != generic) {
            bench.restoreAfterwards("Give channel 0 its kind back", () -> {
                bench.settle();
                if (wasGeneric) {
                    chooseGenericSensor();
                } else {
                    choosePlainSensor();
                }
            });
        }
    }

    private void chooseGenericSensor() {
        bench.instruct(new EasyAction.ChooseSensorChannel(bench.bdut().serial(), true));
    }

    private void choosePlainSensor() {
        if (hasHooks()) {
            controller.command("01 05", "00 00 01 23", "00 00 01 23");
        } else {
            bench.instruct(new EasyAction.ChooseSensorChannel(bench.bdut().serial(), false));
        }
    }

    /** The text does not say that the selection can be written. */
    private void select(int selection) {
        if (!controller
                .tryCommand(PARAMETERS, SELECTION + " " + Hex.u8(selection))
                .rest()
                .equals(Octets.of(0))) {
            bench.instruct(new EasyAction.SetSelection(bench.bdut().serial(), 0, selection));
        }
        readSelection(selection);
    }

    private void readSelection(int selection) {
        controller.readState(PARAMETERS, SELECTION, "00 " + Hex.u16(selection));
    }
}
