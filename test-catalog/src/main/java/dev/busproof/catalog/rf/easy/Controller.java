package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.result.Check;

/**
 * The tester's point-to-point requests to one device. Octets are in hex as the text prints them, and a property is its
 * object index and its id. No method begins a step.
 */
record Controller(EasyBench bench, Party device, RfMode mode) {

    private static final String DATA = "rf.tpdu.data";

    /** FunctionPropertyCommand. The result begins with the return code. */
    void command(String property, String data, String result) {
        ask("02 C7 " + property + " " + data, "02 C9 " + property + " " + result);
    }

    /** FunctionPropertyStateRead. */
    void readState(String property, String data, String result) {
        ask("02 C8 " + property + " " + data, "02 C9 " + property + " " + result);
    }

    /** The same for a result that is not known beforehand. */
    Answer fetchState(String property, String data) {
        return fetch("02 C8 " + property + " " + data, "02 C9", property);
    }

    /** Gives the data behind a return code of 00. */
    Octets fetchData(String property, String data, int length) {
        Answer answer = fetchState(property, data);
        Octets result = answer.rest();
        bench.check(answer.check("00 and " + length + " octets", result.length() == 1 + length && result.u8(0) == 0));
        return result.from(1);
    }

    Answer tryCommand(String property, String data) {
        return fetch("02 C7 " + property + " " + data, "02 C9", property);
    }

    void readValue(String property, String value) {
        ask("03 D5 " + property + " 10 01", "03 D6 " + property + " 10 01 " + value);
    }

    void writeValue(String property, String value) {
        ask("03 D7 " + property + " 10 01 " + value, "03 D6 " + property + " 10 01 " + value);
    }

    int fetchValue(String property) {
        Answer answer = fetch("03 D5 " + property + " 10 01", "03 D6", property + " 10 01");
        bench.check(answer.check("a value of one octet", answer.rest().length() == 1));
        return answer.rest().u8(0);
    }

    /** Checks for a PropertyValueResponse with no element, and any start index. */
    void refusedValue(String service, String property, String value) {
        Answer answer = fetch(service + " " + property + " 10 01 " + value, "03 D6", property);
        bench.check(answer.check(
                "a count of 0 and no data",
                answer.rest().length() == 2 && answer.rest().u8(0) >> 4 == 0));
    }

    /** @param rest what follows the part that is known */
    record Answer(Heard heard, Octets rest) {
        Check check(String expected, boolean holds) {
            return heard.received().fieldCheck(DATA, expected, holds);
        }
    }

    private void ask(String request, String answer) {
        bench.ask(() -> emission(request), RfBench.like(answerOf(answer)));
    }

    private Answer fetch(String request, String service, String head) {
        Expected expected = RfBench.like(answerOf(service + " " + head + " 00 00"))
                .only("rf.serial-or-domain", "rf.source", "rf.destination", "rf.tpdu.apci");
        Heard heard = bench.ask(() -> emission(request), expected);
        Octets data = heard.frame().tpdu().encode().from(2);
        Octets known = Octets.fromHex(head);
        bench.check(heard.received()
                .fieldCheck(
                        DATA,
                        known + " first",
                        data.length() >= known.length()
                                && data.slice(0, known.length()).equals(known)));
        return new Answer(heard, data.from(known.length()));
    }

    private Emission emission(String request) {
        return bench.emission(tester().to(device, Party.tpdu(request)), mode);
    }

    private RfFrame answerOf(String hex) {
        return device.to(tester(), Party.tpdu(hex));
    }

    private Party tester() {
        return Party.MASTER.withDomain(device.domain());
    }
}
