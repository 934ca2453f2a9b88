package dev.busproof.codec.analysis;

import dev.busproof.codec.knxip.ServiceType;
import java.time.Duration;

/** How long the standard lets an answer take. */
enum Deadline {
    TUNNELLING(ServiceType.TUNNELLING_ACK, 1, "KNX 3/8/4, 2.6"),
    MANAGEMENT(ServiceType.DEVICE_CONFIGURATION_ACK, 10, "KNX 3/8/3, 2.3.2"),
    HEARTBEAT(ServiceType.CONNECTIONSTATE_RESPONSE, 10, "KNX 3/8/2, 5.4"),
    CONNECT(ServiceType.CONNECT_RESPONSE, 10, "KNX 3/8/1, CONNECT_REQUEST_TIMEOUT");

    private final int answer;
    private final Duration limit;
    private final String clause;

    Deadline(ServiceType answer, int seconds, String clause) {
        this.answer = answer.code();
        this.limit = Duration.ofSeconds(seconds);
        this.clause = clause;
    }

    static Deadline ofData(IpHead head) {
        return head.isManagement() ? MANAGEMENT : TUNNELLING;
    }

    String answer() {
        return new ServiceType(answer).name();
    }

    Duration limit() {
        return limit;
    }

    String clause() {
        return clause;
    }

    /** The start of a sentence. */
    String noAnswer() {
        return "No " + answer() + " follows within " + limit.toSeconds() + " s";
    }

    void reportLate(Mark request, Mark answered, Findings findings) {
        findings.add(
                Finding.Kind.LATE_ANSWER,
                answered,
                () -> new Findings.Text(
                        "The " + answer() + " comes " + request.timeUntil(answered) + " after its request, telegram "
                                + request.number() + ". The limit is " + limit.toSeconds() + " s.",
                        clause,
                        request,
                        null));
    }
}
