package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.codec.Hex;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.operator.EasyAction;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The link frames between a device and a partner that the tester plays. Each method is a step. */
record Dialogue(EasyBench bench, Party device, Party partner) {

    static final String BEGIN = "70 00 00 00";
    static final String STOP = "A0 00 00 00";
    static final String ABORT = "A4 00 00 00";
    static final String QUIT = "B0 00 00 00";

    private static final int FEATURES = 0xD0;

    static String features(int features) {
        return "D0 " + Hex.u8(features) + " 00 00";
    }

    void exchange(String sent, String answer) {
        bench.step("Send " + LinkFrame.of(sent) + ", and receive " + LinkFrame.of(answer));
        tell(sent);
        expect(LinkFrame.of(answer));
    }

    /** For a first frame, which a device that has left its linking mode by now rightly ignores. */
    void begin(String sent, String answer, EasyAction arm) {
        bench.step("Send " + LinkFrame.of(sent) + ", and receive " + LinkFrame.of(answer));
        tell(sent);
        if (!answerWaits(bench.parameter(RfBench.ANSWER_TIME))) {
            bench.instruct(arm);
            tell(sent);
        }
        expect(LinkFrame.of(answer));
    }

    /** For a frame that the device sends when it has waited in vain. */
    void receiveAfterTimeOut(String frame) {
        bench.step("Receive " + LinkFrame.of(frame));
        answerWaits(bench.declared(EasyDeclaration.LINK_TIME_OUT));
        expect(LinkFrame.of(frame));
    }

    private boolean answerWaits(Duration patience) {
        return bench.await(() -> bench.radio().unread().stream().map(Heard::new).anyMatch(RfBench::isAnswer), patience);
    }

    void send(String sent) {
        bench.step("Send " + LinkFrame.of(sent));
        tell(sent);
    }

    /** It listens for a quarter of the time-out, since an early answer may look just like that to the next frame. */
    void sendOutOfTurn(String sent) {
        bench.step("Send " + LinkFrame.of(sent) + " out of turn, and receive nothing");
        tell(sent);
        answerWaits(Collections.min(List.of(
                bench.declared(EasyDeclaration.LINK_TIME_OUT).dividedBy(4), bench.parameter(RfBench.SILENCE_TIME))));
        bench.check(bench.radio().unread().stream()
                .filter(received -> RfBench.isAnswer(new Heard(received)))
                .findFirst()
                .map(early -> early.check("Answer", "none", early.dissect().summary(), false))
                .orElseGet(() -> new Check("Answer", "none", "none", true, null, null)));
    }

    void receive(String frame) {
        bench.step("Receive " + LinkFrame.of(frame));
        expect(LinkFrame.of(frame));
    }

    void sendInVain(String sent) {
        bench.step("Send " + LinkFrame.of(sent) + ", and receive nothing");
        tell(sent);
        bench.expectSilence();
    }

    void sendTooLate(String sent) {
        bench.step("Wait until the link sequence has timed out");
        outwait();
        sendInVain(sent);
    }

    /** Within the present step, as is the next. */
    void tell(String sent) {
        bench.tell(LinkFrame.of(sent).from(partner));
    }

    void outwait() {
        Duration timeOut = bench.declared(EasyDeclaration.LINK_TIME_OUT);
        bench.pause(timeOut.plus(timeOut.dividedBy(5)).plusSeconds(1));
        bench.radio().skipUnread();
    }

    private void expect(LinkFrame frame) {
        Expected expected = RfBench.exactly(frame.from(device)).named("Link frame");
        Optional<Heard> heard = bench.next(RfBench::isAnswer);
        // An actuator goes on by itself behind its features, so their loss would look like a wrong frame.
        boolean overtaken = frame.code() == FEATURES
                && heard.flatMap(LinkFrame::in)
                        .filter(it -> it.code() != FEATURES)
                        .isPresent();
        if (heard.isEmpty() || overtaken) {
            bench.presupposeShield(frame.toString());
        }
        bench.check(expected, heard.map(Heard::received), bench.radio(), bench.parameter(RfBench.ANSWER_TIME));
    }
}
