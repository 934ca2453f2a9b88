package dev.busproof.catalog.rf.link;

import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.cases.Clause;
import java.time.Duration;
import dev.busproof.codec.rf.Emission;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.bench.Expected;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.codec.Hex;
import java.util.List;
import dev.busproof.codec.Octets;
import java.util.Optional;
import dev.busproof.catalog.rf.bench.Party;
import java.util.function.Predicate;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.codec.link.Tpdu;

/** The bench for a retransmitter, which shows that it is alive by repeating a frame. */
final class RelayBench extends LinkBench {
    private static final GroupAddress UNUSED_GROUP = new GroupAddress(0xFFFF);

    /** Lets the copy of an earlier frame go by. */
    private static final Duration SETTLING = Duration.ofMillis(100);

    /** A frame that has gone out, and the place in the log from before that. */
    record Sent(Emission emission, int mark) {
        RfFrame frame() {
            return emission.frame().orElseThrow();
        }
    }

    private int serial;

    RelayBench(CaseContext context) {
        super(context);
    }

    static Clause<RelayBench> clause(String clause, String title) {
        return RfSection.RETRANSMITTERS.clause(clause, title, RelayBench::new).appliesIf(RfDeclaration.RETRANSMITTER);
    }

    /** For a case that judges times, which a neighbour's frame would change. */
    static Clause<RelayBench> timed(String clause, String title) {
        return clause(clause, title).needs(Equipment.RF_TIMING, Equipment.RF_SHIELDING);
    }

    static Clause<RelayBench> withMulti(Clause<RelayBench> clause) {
        return clause.appliesIf(RfDeclaration.MULTI)
                .dependsOn(RfDeclaration.SENDS_FAST)
                .dependsOn(RfDeclaration.SENDS_SLOW)
                .needs(Equipment.RF_MULTI_SENDER, Equipment.RF_MULTI_SNIFFER);
    }

    /** A group telegram that no other in the case equals. */
    RfFrame fresh() {
        return tester().toGroup(UNUSED_GROUP, freshData());
    }

    /** A GroupValueWrite, which means nothing in a broadcast or to one device. */
    Tpdu freshData() {
        return Party.tpdu("00 80 " + Hex.u16(++serial));
    }

    Sent pass(RfFrame frame, RfMode mode) {
        return pass(emission(frame, mode));
    }

    Sent pass(Emission emission) {
        pause(SETTLING);
        int mark = log().mark();
        radio().send(emission);
        return new Sent(emission, mark);
    }

    /** What others than the rig have sent with the same data. */
    List<Heard> copies(Sent sent) {
        Octets data = sent.frame().tpdu().encode();
        return fromOthers(sent.mark(), frame -> frame.kind() != RfFrame.ACKREP && frame.tpdu().encode().equals(data));
    }

    List<Heard> fromOthers(int mark, Predicate<RfFrame> wanted) {
        return log().since(mark).stream()
                .filter(heard -> !heard.emission().byTester() && heard.emission().intact())
                .filter(heard -> heard.emission().frame().filter(wanted).isPresent())
                .toList();
    }

    Optional<Heard> awaitCopy(Sent sent) {
        await(() -> !copies(sent).isEmpty(), parameter(ANSWER_TIME));
        return copies(sent).stream().findFirst();
    }

    /** Checks that the frame is repeated, with nothing changed but its counter and its RF-info. */
    Heard expectCopy(Sent sent) {
        Optional<Heard> copy = awaitCopy(sent);
        if (copy.isEmpty()) {
            presupposeShield("The repeated frame");
        }
        Expected expected = exactly(sent.frame()).named("The repeated frame");
        var heard = new Heard(check(expected, copy.map(Heard::received), radio(), parameter(ANSWER_TIME)));
        int lfn = sent.frame().lfn();
        check(heard.received().fieldCheck("rf.frame-number", "" + lfn, heard.frame().lfn() == lfn));
        return heard;
    }

    /** As {@link #expectCopy}, for a step that is about something other than whether it is repeated. */
    Heard repeated(RfFrame frame, RfMode mode) {
        Equipment sender = mode == RfMode.READY ? Equipment.RF_SENDER : Equipment.RF_MULTI_SENDER;
        if (!has(sender)) {
            throw new BeyondEquipment("The rig lacks " + sender.label() + ".");
        }
        Sent sent = pass(frame, mode);
        boolean heard = awaitCopy(sent).isPresent();
        presuppose(
                new Check("The repeated frame", "it", heard ? "it" : "nothing", heard, lastSentNumber(), null),
                "The device may be out of range.");
        return expectCopy(sent);
    }

    /** The stamp of the tester's own frame. */
    Heard original(Sent sent) {
        return log().since(sent.mark()).stream()
                .filter(heard -> heard.emission().byTester()
                        && heard.emission().octets().equals(sent.emission().octets()))
                .findFirst()
                .orElseThrow(() -> new RigFailure("The radio equipment did not report its own frame."));
    }

    @Override
    protected Optional<Heard> probe() {
        return awaitCopy(pass(fresh(), RfMode.READY));
    }

    @Override
    protected String probeName() {
        return "A repeated Ready frame";
    }

    @Override
    protected boolean usesIfPresent(Equipment equipment) {
        return equipment == Equipment.RF_SENDER || equipment == Equipment.RF_MULTI_SENDER;
    }
}
