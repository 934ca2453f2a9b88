package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.codec.Hex;
import dev.busproof.engine.bench.Expected;
import java.time.Duration;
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

    void send(String sent) {
        bench.step("Send " + LinkFrame.of(sent));
        tell(sent);
    }

    /** An answer to it would be taken for that to the next frame, and so be found out. */
    void sendOutOfTurn(String sent) {
        bench.step("Send " + LinkFrame.of(sent) + " out of turn");
        tell(sent);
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
