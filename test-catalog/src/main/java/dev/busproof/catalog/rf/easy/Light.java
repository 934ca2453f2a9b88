package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.codec.Hex;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The light actuator of KNX 8/2/5, 7.1.1.1 as a sensor sees it: it is switched over one group, and reports over another. */
record Light(EasyBench bench, Party sensor, int group, Telegrams status, List<Way> statusWays) {

    static final int ON_OFF = 0x0001;
    static final int TIMED = 0x0002;
    static final int INFO = 0x0005;

    /** A light that is on might not report that it is switched on again. */
    void darken(Way way) {
        bench.prepare("Switch the light off");
        status.acknowledge(statusWays);
        bench.tell(emission(false, Way.of(way.mode())));
        status.gather();
    }

    void switchOnAndOff(Way way) {
        switchTo(true, way);
        switchTo(false, way);
    }

    /** A step for the command, one for its Fast Ack, and one for the status in each mode. */
    void switchTo(boolean on, Way way) {
        begin(on, way.toString());
        if (way.acks() == 0) {
            bench.tell(emission(on, way));
        } else {
            sendAndExpectAck(emission(on, way));
        }
        status.expect(on, statusWays);
    }

    /** As Ready, with a preamble of so many pairs. */
    void switchTo(boolean on, int preamble) {
        begin(on, "Ready with " + preamble + " preamble pairs");
        bench.tell(emission(on, Way.READY).in(Envelope.usual(preamble)));
        status.expect(on, statusWays);
    }

    void switchInVain(boolean on, Way way) {
        begin(on, way + ", and receive no status");
        bench.tell(emission(on, way));
        status.expectNone();
    }

    private void begin(boolean on, String how) {
        bench.step("Send " + Telegrams.word(on) + " to the group " + Hex.u16(group) + " as " + how);
        status.acknowledge(statusWays);
        bench.radio().skipUnread();
    }

    private Emission emission(boolean on, Way way) {
        RfFrame frame =
                Party.MASTER.withSerial(sensor.serial()).toGroup(new GroupAddress(group), Telegrams.switching(on));
        return bench.emission(frame, way.mode(), way.mode().channels().get(0), way.acks());
    }

    /** The device's slot is the last. Where it is the only one, equipment without stamps may take any Fast Ack for it. */
    private void sendAndExpectAck(Emission request) {
        int slot = request.acksWanted() - 1;
        boolean timed = slot > 0 || bench.has(Equipment.RF_TIMING);
        if (timed) {
            bench.radio().stampAll();
        }
        int mark = bench.log().mark();
        bench.radio().send(request);

        bench.step("Receive a Fast Ack in slot " + slot);
        bench.await(() -> firstAck(mark, request).isPresent(), bench.parameter(RfBench.ANSWER_TIME));
        Optional<Heard> ack = firstAck(mark, request);
        if (ack.isEmpty()) {
            bench.presupposeShield("Fast Ack");
        }
        bench.check(ack.map(heard -> heard.received().check("Fast Ack", "it", "it", true))
                .orElseGet(() -> new Check("Fast Ack", "it", "nothing", false, bench.lastSentNumber(), null)));
        if (timed) {
            long taken = slotOf(ack.orElseThrow(), mark, request);
            bench.check(ack.orElseThrow()
                    .received()
                    .check("Slot", Integer.toString(slot), Long.toString(taken), taken == slot));
        }
    }

    private Optional<Heard> firstAck(int mark, Emission request) {
        return bench.log().since(mark).stream()
                .filter(heard ->
                        !heard.emission().byTester() && heard.emission().channel() == request.channel())
                .filter(heard ->
                        heard.emission().intact() && heard.emission().message().orElse(null) instanceof FastAck)
                .findFirst();
    }

    /** By its middle, which is furthest from the neighbouring slots. */
    private long slotOf(Heard ack, int mark, Emission request) {
        Heard stamped = bench.log().since(mark).stream()
                .filter(heard ->
                        heard.emission().byTester() && heard.emission().octets().equals(request.octets()))
                .findFirst()
                .orElseThrow(() -> new RigFailure("The radio equipment did not stamp the tester's own frame."));
        Instant middle = ack.start().plus(ack.emission().duration().dividedBy(2));
        return Duration.between(stamped.end(), middle)
                .dividedBy(request.channel().ackSlot());
    }
}
