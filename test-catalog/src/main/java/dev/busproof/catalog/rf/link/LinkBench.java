package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.BeyondEquipment;
import dev.busproof.engine.rig.RigFailure;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The bench of the link layer's cases. It has the device send, and learns from an answer that it has received. */
class LinkBench extends RfBench {
    /** The group over which the tester reaches an input of the device. */
    static final GroupAddress GROUP = new GroupAddress(0x1000);

    /** Any device answers a read of its object type, with the value or with an error. */
    private static final String READ = "03 D5 00 01 10 01";

    private boolean linked;

    LinkBench(CaseContext context) {
        super(context);
    }

    /** Finds the device, for a case that needs its answers. */
    void findReceiver() {
        if (!declared(RfDeclaration.MANAGEMENT)) {
            throw new BeyondEquipment("The device answers no management requests, so nothing shows what it receives.");
        }
        findDevice();
        setUp();
    }

    /** Begins a case that only listens. */
    void setUp() {
        radio();
        if (declared(RfDeclaration.MULTI)) {
            prepare("Set the device to Multi");
            instruct(new RadioAction.UseMulti());
        }
    }

    /** The Multi modes in which the device is declared to send. */
    List<RfMode> multiModesSent() {
        return modes(RfDeclaration.SENDS_FAST, RfDeclaration.SENDS_SLOW);
    }

    void requireMultiSender() {
        requireSpeed(multiModesSent());
    }

    void requireSpeed(List<RfMode> modes) {
        presuppose(
                new Check("Declared Multi speeds", "at least one", modes.toString(), !modes.isEmpty(), null, null),
                "The declaration leaves nothing to test.");
    }

    List<RfMode> multiModesHeard() {
        return modes(RfDeclaration.HEARS_FAST, RfDeclaration.HEARS_SLOW);
    }

    List<RfMode> allModesSent() {
        return Stream.concat(Stream.of(RfMode.READY), multiModesSent().stream()).toList();
    }

    /** Those of the mode that the device has. */
    List<RfChannel> channels(RfMode mode) {
        return mode.channels().stream()
                .filter(channel -> channel != RfChannel.F3 || declared(RfDeclaration.F3))
                .toList();
    }

    private List<RfMode> modes(Parameter<Boolean> fast, Parameter<Boolean> slow) {
        return Stream.of(RfMode.FAST, RfMode.SLOW)
                .filter(mode -> declared(RfDeclaration.MULTI) && declared(mode == RfMode.FAST ? fast : slow))
                .toList();
    }

    /** A request that the device answers. */
    RfFrame request() {
        return tester().to(bdut(), Party.tpdu(READ));
    }

    /** The same with a TPDU of this length, from 6. It writes to the object type, which every device refuses. */
    RfFrame request(int length) {
        return length == 6 ? request() : request().withTpdu(Party.tpdu("03 D7 00 01 10 01" + "00".repeat(length - 6)));
    }

    Expected answer() {
        return like(bdut().to(tester(), Party.tpdu("03 D6 00 01 00 01")))
                .only("rf.source", "rf.destination", "rf.tpdu.apci");
    }

    /** In the mode that the device is surest to hear. */
    Emission plain(RfFrame frame) {
        return emission(frame, surestMode());
    }

    /** The defaults of the declaration say yes to Ready, so a device of another kind may be declared as both. */
    void presupposeReadyAlone() {
        boolean more = declared(RfDeclaration.MULTI) || declared(RfDeclaration.BIBAT);
        presuppose(
                new Check(
                        "Declared beside rf.ready",
                        "neither Multi nor BiBat",
                        more ? "one of them" : "neither",
                        !more,
                        null,
                        null),
                "The declaration contradicts itself; say no to rf.ready.");
    }

    /** Checks that a request which goes out in this form is answered. */
    void expectReceived(Supplier<Emission> request) {
        ask(request, answer());
    }

    /** Checks that none of these is answered. Each gets a request with a frame number of its own. */
    void expectIgnored(RfFrame request, List<Function<RfFrame, Emission>> forms) {
        for (Function<RfFrame, Emission> form : forms) {
            RfMode mode = surestMode();
            Emission odd = form.apply(numberedAside(mode == RfMode.READY ? request : request.asMulti(false)))
                    .on(mode.channels().get(0));
            for (int times = shielded() ? 1 : 2; times > 0; times--) {
                radio().sendRaw(odd);
            }
        }
        expectSilence();
    }

    RfFrame groupWrite(boolean on) {
        return tester().toGroup(GROUP, Party.tpdu(on ? "00 81" : "00 80"));
    }

    /** Has the device send, and gives its telegrams in that mode. With too few, the case is inconclusive. */
    List<Heard> trigger(RadioAction.SendTelegrams order) {
        int mark = log().mark();
        instruct(order);
        List<Heard> telegrams = presupposeTelegrams(mark, order.mode(), order.count());
        telegrams.forEach(telegram -> presupposeRequest(telegram, order.acks() > 0));
        return telegrams;
    }

    Heard triggerOne(RfMode mode, int acks) {
        return trigger(new RadioAction.SendTelegrams(1, mode, acks)).get(0);
    }

    void presupposeRequest(Heard telegram, boolean forAcks) {
        boolean asks = telegram.emission()
                .frame()
                .filter(frame -> frame.kind() == RfFrame.MULTI_WITH_ACK)
                .isPresent();
        presuppose(
                telegram.received()
                        .fieldCheck(
                                "rf.control",
                                forAcks ? "a request for Fast Acks" : "no request for Fast Acks",
                                asks == forAcks),
                "The device did not send what the prompt asked for.");
    }

    List<Heard> presupposeTelegrams(int mark, RfMode mode, int count) {
        List<Heard> telegrams = awaitTelegrams(mark, mode, count);
        presuppose(
                new Check(
                        "Telegrams as " + mode,
                        Integer.toString(count),
                        Integer.toString(telegrams.size()),
                        telegrams.size() >= count,
                        null,
                        null),
                "The device was not heard to send.");
        return telegrams;
    }

    /** Waits for as long as telegrams keep coming, or until there are enough. */
    List<Heard> awaitTelegrams(int mark, RfMode mode, int count) {
        int seen = -1;
        while (telegrams(mark, mode).size() < count && telegrams(mark, mode).size() > seen) {
            int before = telegrams(mark, mode).size();
            await(() -> telegrams(mark, mode).size() > before, parameter(ANSWER_TIME));
            seen = before;
        }
        radio().confirmWorking();
        return telegrams(mark, mode);
    }

    /** The device's group telegrams, whole or not. A retransmitter's copies have a lower counter and are left out. */
    List<Heard> telegrams(int mark, RfMode mode) {
        List<Heard> all = log().since(mark).stream()
                .filter(heard -> log().fromDevice(heard) && heard.isGroupTelegram())
                .filter(heard -> heard.emission().mode() == mode)
                .toList();
        int fresh =
                all.stream().mapToInt(heard -> heard.frame().counter()).max().orElse(0);
        return all.stream().filter(heard -> heard.frame().counter() == fresh).toList();
    }

    /** Waits until the air has been quiet for so long, which ends the device's repeats. */
    void awaitQuiet(Duration time) {
        for (int round = 0, mark = -1; round < 20 && mark != log().mark(); round++) {
            mark = log().mark();
            pause(time);
        }
        radio().skipUnread();
    }

    /** The last of the tester's own emissions, once they are stamped. */
    Heard lastOwn(int mark) {
        pause(Duration.ofMillis(1));
        return log().since(mark).stream()
                .filter(heard -> heard.emission().byTester())
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new RigFailure("The radio equipment did not report its own frames."));
    }

    /** The Fast Acks that others than the rig have sent. */
    List<Heard> acks(int mark) {
        return log().since(mark).stream()
                .filter(heard -> !heard.emission().byTester()
                        && heard.emission().message().orElse(null) instanceof FastAck)
                .toList();
    }

    /** Has an input of the device acknowledge {@link #GROUP} in a slot, from 0. */
    void linkWithAck(int slot) {
        prepare("Link an input with a Fast Ack");
        link(new RadioAction.TakeAckSlot(tester().serial(), GROUP, slot));
    }

    /** Has the operator make a link to the tester, and remove it when the case ends. */
    void link(DeviceAction action) {
        if (!linked) {
            linked = true;
            restoreAfterwards("Remove the link", () -> instruct(new RadioAction.RemoveLinks(tester().serial())));
        }
        instruct(action);
    }

    /** Sends a group telegram that asks for Fast Acks up to that slot, and checks that one comes in it. */
    Heard expectAck(RfMode mode, int slot) {
        int mark = log().mark();
        RfChannel channel = mode.channels().get(0);
        radio().send(emission(groupWrite(true), mode, channel, slot + 1));
        await(() -> !acks(mark).isEmpty(), parameter(ANSWER_TIME));
        Optional<Heard> ack = acks(mark).stream().findFirst();
        if (ack.isEmpty()) {
            presupposeShield("Fast Ack");
        }
        Expected any = Expected.frame(Emission.of(channel, FastAck.USUAL)).only("channel");
        return new Heard(check(any, ack.map(Heard::received), radio(), parameter(ANSWER_TIME)));
    }
}
