package dev.busproof.catalog.couplers.serial;

import dev.busproof.catalog.couplers.CouplersDeclaration;
import dev.busproof.catalog.couplers.CouplersSection;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiData;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.sequence.SequenceBench;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tester as the PC of a serial data interface, and with an interface of its own on the line. */
final class SerialBench extends Bench {
    /** Twice what 2.1.2 demands, so that an interface which only answers is well clear of that limit. */
    static final Duration SILENCE_AFTER_DTR = Duration.ofMillis(200);

    private static final Octets ALL_GROUPS = Octets.of(0);
    private static final Erratum PROTOCOL = new Erratum(
            "couplers-serial-protocol",
            "The text does not say how the PC talks to the interface.",
            "On a rig it does so by FT1.2 and EMI2. Busproof has no driver for the handshake of a BCU 1.");

    private @Nullable Ft12Host pc;

    private SerialBench(CaseContext context) {
        super(context);
    }

    static Clause<SerialBench> clause(String number, String title) {
        return new Clause<>(CouplersSection.SERIAL_INTERFACE.chapter(), number, title, SerialBench::new)
                .appliesIf(CouplersDeclaration.SERIAL_INTERFACE)
                .dependsOn(CouplersDeclaration.FT12_EMI2)
                .needs(Equipment.SERIAL_HOST)
                .parameters(Timing.PRESENCE_TIMEOUT, Timing.RESTART_TIMEOUT, SequenceBench.FRAME_TIMEOUT)
                .errata(PROTOCOL);
    }

    /** Opens the port, which until now was free for other programs. */
    Ft12Host prepareHost() {
        prepare("Raise DTR, wait, and see that the interface answers");
        if (!declared(CouplersDeclaration.FT12_EMI2)) {
            throw new BeyondEquipment("The rig can play the PC only for an interface that speaks EMI2 over FT1.2.");
        }
        if (!declared(CouplersDeclaration.RS232) && !declared(CouplersDeclaration.RS562)) {
            remark(
                    "The serial interface is declared to signal by neither RS-232 nor RS-562. KNX 9/3, 2 knows no third kind.");
        }
        pc = new Ft12Host(this);
        pause(SILENCE_AFTER_DTR);
        requirePresence(pc, parameter(Timing.PRESENCE_TIMEOUT), parameter(Timing.RESTART_TIMEOUT));
        return pc;
    }

    Duration frameTimeout() {
        return parameter(SequenceBench.FRAME_TIMEOUT);
    }

    void prepareLinkLayer() {
        prepare("Bring the interface to its link layer");
        // It leaves that layer by itself when the PC goes.
        releaseAfterwards("Take the interface out of its link layer", () -> pc().send(EmiSwitch.NORMAL));
        pc().send(EmiSwitch.LINK_LAYER);
    }

    /** A coupling unit passes on only the groups in its table, or all while the table's length is 0. */
    void prepareAllGroups() {
        prepare("Have the interface pass all groups");
        tableLength().filter(length -> !length.equals(ALL_GROUPS)).ifPresent(former -> {
            restoreAfterwards("Put the length of the address table back", () -> {
                showAlive(pc(), parameter(Timing.RESTART_TIMEOUT));
                setTableLength(former);
            });
            setTableLength(ALL_GROUPS);
        });
    }

    /** Hands the interface a frame for the line. */
    void request(Priority priority, KnxAddress destination, Apdu apdu) {
        pc().skipMessages();
        pc().send(EmiData.request(
                EmiType.EMI2, LinkFrame.of(priority, IndividualAddress.UNSET, destination, new Tpdu.Unnumbered(apdu))));
    }

    Optional<Ft12Host.Message> awaitFrame(EmiService service, Predicate<LinkFrame> wanted) {
        return pc().take(
                        message -> message instanceof EmiData data && data.is(service) && wanted.test(data.frame()),
                        frameTimeout());
    }

    /** That a frame came, or else what was missed. */
    Check arrival(String subject, String expected, Optional<? extends Received<?>> frame) {
        String within = expected + " within " + Durations.format(frameTimeout());
        return frame.map(it -> it.check(subject, within, expected, true))
                .orElseGet(() -> new Check(subject, within, "nothing", false, lastSentNumber(), null));
    }

    private void setTableLength(Octets length) {
        pc().send(EmiMemory.set(EmiType.EMI2, EmiMemory.ADDRESS_TABLE_LENGTH, length));
        Optional<Octets> found = tableLength();
        check(new Check(
                "Length of the address table",
                length.toString(),
                found.map(Octets::toString).orElse("no answer"),
                found.equals(Optional.of(length)),
                lastSentNumber(),
                null));
    }

    private Optional<Octets> tableLength() {
        pc().send(EmiMemory.get(EmiType.EMI2, EmiMemory.ADDRESS_TABLE_LENGTH, 1));
        return pc().take(
                        message -> message instanceof EmiMemory memory
                                && memory.address() == EmiMemory.ADDRESS_TABLE_LENGTH,
                        frameTimeout())
                .map(answer -> ((EmiMemory) answer.content()).data());
    }

    private Ft12Host pc() {
        return Objects.requireNonNull(pc);
    }
}
