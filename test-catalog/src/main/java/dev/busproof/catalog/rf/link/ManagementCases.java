package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.Hex;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The transport layer and the management of a device without connections: KNX 8/2/5, 3.5, 3.6.1 and 3.6.2. */
final class ManagementCases {
    private static final RfId STRANGER = RfId.parse("112233445566");
    private static final RfId OTHER_DOMAIN = RfId.parse("434845464645");

    private static final Erratum SIX_FRAMES = new Erratum(
            "rf-six-frames", "The description announces seven frames, and six are printed.", "The six are sent.");
    private static final Erratum DOMAIN_RESTORED = new Erratum(
            "rf-domain-restored",
            "3.6.1.2 changes the domain address, and 3.6.2 goes on with the old one.",
            "The case writes the declared domain address back when it ends.");
    private static final Erratum DECLARED_VALUES = new Erratum(
            "rf-declared-values",
            "The printed serial number, addresses and descriptors are those of the sample application.",
            "The declared values are expected. Their defaults are the printed ones.");

    private static final Erratum MULTI_TOO = new Erratum(
            "rf-managed-multi-retransmitter",
            "The heading of 4.1.4.1 names Ready and BiBat, and no clause covers the management of a Multi retransmitter.",
            "The case applies to that too, with Ready frames.");

    private ManagementCases() {}

    static List<TestCase> all() {
        return List.of(
                transport("3.5.1", "Transport codes on system broadcast")
                        .purpose("Only unnumbered data with sequence 0 is served as a system broadcast.")
                        .errata(SIX_FRAMES)
                        .steps(found(bench -> broadcasts(bench, false))),
                transport("3.5.2", "Transport codes on domain broadcast")
                        .purpose("Only unnumbered data with sequence 0 is served as a domain broadcast.")
                        .errata(SIX_FRAMES)
                        .steps(found(bench -> broadcasts(bench, true))),
                transport("3.5.3", "Connection-oriented requests get a disconnect")
                        .purpose("A request to the device that is not unnumbered data is answered with T_Disconnect.")
                        .steps(found(ManagementCases::connections)),
                management("3.6.1.1", "Read the domain address by serial number")
                        .purpose("The device tells its domain address to a read that names it, and to nothing else.")
                        .steps(found(ManagementCases::readDomain)),
                management("3.6.1.2", "Write the domain address by serial number")
                        .purpose("The device takes a domain address only from a write that names it.")
                        .errata(DOMAIN_RESTORED)
                        .steps(found(ManagementCases::writeDomain)),
                management("3.6.2", "Device descriptor types 0 to 3")
                        .purpose("The device gives the descriptors 0 and 2, and the error type for 1 and 3.")
                        .steps(found(ManagementCases::descriptors)),
                RfSection.RETRANSMITTERS
                        .clause("4.1.4.1", "Management of a retransmitter")
                        .appliesIf(RfDeclaration.RETRANSMITTER)
                        .appliesIf(RfDeclaration.MANAGEMENT)
                        .dependsOn(RfDeclaration.CONNECTIONLESS)
                        .purpose("A retransmitter with management passes 3.5, 3.6.1 and 3.6.2. If it has an application"
                                + " too, declare that, and 3.6.3 applies by itself.")
                        .errata(SIX_FRAMES, DOMAIN_RESTORED, DECLARED_VALUES, MULTI_TOO)
                        .steps(found(ManagementCases::allInTurn)));
    }

    private static Clause<RfBench> transport(String clause, String title) {
        return managed(RfSection.TRANSPORT, clause, title).appliesIf(RfDeclaration.CONNECTIONLESS);
    }

    private static Clause<RfBench> management(String clause, String title) {
        return managed(RfSection.MANAGEMENT, clause, title);
    }

    private static Clause<RfBench> managed(RfSection section, String clause, String title) {
        return section.clause(clause, title).appliesIf(RfDeclaration.MANAGEMENT).errata(DECLARED_VALUES);
    }

    private static Consumer<RfBench> found(Consumer<RfBench> steps) {
        return bench -> {
            if (bench.declared(RfDeclaration.MULTI) && !bench.declared(RfDeclaration.PERMANENT_RECEIVER)) {
                bench.prepare("Set the device to Ready, as 3.5 allows");
                bench.restoreAfterwards("Set it to Multi again", () -> bench.instruct(new RadioAction.UseMulti()));
                bench.instruct(Handling.SET_UP, "Set the device to RF Ready.");
            }
            bench.findDevice();
            steps.accept(bench);
        };
    }

    private static void allInTurn(RfBench bench) {
        if (bench.declared(RfDeclaration.CONNECTIONLESS)) {
            broadcasts(bench, false);
            broadcasts(bench, true);
            connections(bench);
        }
        readDomain(bench);
        descriptors(bench);
        writeDomain(bench);
    }

    private static void broadcasts(RfBench bench, boolean inDomain) {
        BiFunction<Party, Tpdu, RfFrame> broadcast = inDomain ? Party::domainBroadcast : Party::systemBroadcast;
        String kind = inDomain ? "domain broadcast" : "system broadcast";
        RfId serial = bench.bdut().serial();

        bench.step("Read the address by serial number as a " + kind + ", and receive it");
        bench.ask(
                broadcast.apply(bench.tester(), Party.tpdu("03 DC " + serial)),
                broadcast.apply(bench.bdut(), Party.tpdu("03 DD " + serial + " 00000000")));

        for (String tpci : List.of("07", "3F", "43", "83", "C3")) {
            bench.step("Send that " + kind + " with " + tpci + " as its first octet, and receive nothing");
            bench.tell(broadcast.apply(bench.tester(), Party.tpdu(tpci + " DC " + serial)));
            bench.expectSilence();
        }
    }

    private static void connections(RfBench bench) {
        descriptor(bench, 0, maskVersion(bench));
        for (String tpci : List.of("43", "83", "C3")) {
            bench.step("Send that read with " + tpci + " as its first octet, and receive T_Disconnect");
            bench.ask(
                    bench.tester().to(bench.bdut(), Party.tpdu(tpci + " 00")),
                    bench.bdut().to(bench.tester(), Tpdu.disconnect()));
        }
    }

    private static void readDomain(RfBench bench) {
        RfId serial = bench.bdut().serial();
        ignored(bench, "a read for another serial number", "03 EC " + STRANGER);
        ignored(bench, "a response with another serial number", "03 ED " + STRANGER);
        bench.step("Read the domain address, and receive it");
        expectDomain(bench, bench.bdut().domain());
        ignored(bench, "a response with the device's serial number", "03 ED " + serial);
    }

    private static void ignored(RfBench bench, String what, String tpdu) {
        bench.step("Send " + what + ", and receive nothing");
        bench.tell(bench.tester().systemBroadcast(Party.tpdu(tpdu)));
        bench.expectSilence();
    }

    /** The read that follows each write is the sign of life, since the device no longer answers in its old domain. */
    private static void writeDomain(RfBench bench) {
        RfId serial = bench.bdut().serial();
        RfId old = bench.bdut().domain();
        RfId other = old.equals(OTHER_DOMAIN) ? STRANGER : OTHER_DOMAIN;
        bench.restoreAfterwards("Write the domain address back", () -> {
            for (int tries = bench.shielded() ? 1 : 3; tries > 0; tries--) {
                bench.tell(bench.tester().systemBroadcast(Party.tpdu("03 EE " + serial + old)));
            }
            bench.pause(bench.parameter(RfBench.SILENCE_TIME));
            bench.radio().skipUnread();
            expectDomain(bench, old);
        });

        bench.step("Write the domain address " + other + ", and read it back");
        write(bench, serial, other);
        expectDomain(bench, other);

        bench.step("Write the old one for another serial number, and still read " + other);
        write(bench, STRANGER, old);
        expectDomain(bench, other);
    }

    private static void write(RfBench bench, RfId serial, RfId domain) {
        bench.tell(bench.tester().systemBroadcast(Party.tpdu("03 EE " + serial + domain)));
        bench.pause(bench.parameter(RfBench.SILENCE_TIME));
        Optional<Heard> answer = bench.radio().unread().stream()
                .map(Heard::new)
                .filter(RfBench::isAnswer)
                .findFirst();
        bench.check(answer.map(heard ->
                        heard.received().check("Answer", "none", heard.frame().summary(), false))
                .orElseGet(() -> new Check("Answer", "none", "none", true, null, null)));
    }

    private static void expectDomain(RfBench bench, RfId domain) {
        RfId serial = bench.bdut().serial();
        bench.ask(
                bench.tester().systemBroadcast(Party.tpdu("03 EC " + serial)),
                bench.bdut().systemBroadcast(Party.tpdu("03 ED " + serial + domain)));
    }

    private static void descriptors(RfBench bench) {
        descriptor(bench, 0, maskVersion(bench));
        descriptor(bench, 1, "03 7F");
        descriptor(bench, 2, "03 42 " + bench.declared(RfDeclaration.DESCRIPTOR));
        descriptor(bench, 3, "03 7F");
    }

    private static String maskVersion(RfBench bench) {
        return "03 40 " + Hex.u16(bench.declared(RfDeclaration.MASK_VERSION));
    }

    private static void descriptor(RfBench bench, int type, String answer) {
        bench.step("Read descriptor type " + type + ", and receive " + (type % 2 == 0 ? "it" : "the error type"));
        bench.ask(
                bench.tester().to(bench.bdut(), Party.tpdu("03 0" + type)),
                bench.bdut().to(bench.tester(), Party.tpdu(answer)));
    }
}
