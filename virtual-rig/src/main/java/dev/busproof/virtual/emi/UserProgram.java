package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiUserMessage;
import dev.busproof.codec.emi.ServiceMessage;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The application program in the device. It answers user data with the same octets inverted, and has a button that
 * starts a timer whose message goes to the host.
 */
final class UserProgram {
    private static final int TIMER_NUMBER = 1;
    private static final int TIMER_PARAMETER = 0x08;
    private static final Duration TIMER_RUNS = Duration.ofSeconds(1);

    private final Firmware firmware;

    UserProgram(Firmware firmware) {
        this.firmware = firmware;
    }

    /** What its author tells the lab. */
    static Map<String, String> declaration() {
        return Map.of(
                "emi.external-objects", "true",
                "emi.user-data", "true",
                "emi.user-data-request", "D0 12 34 56",
                "emi.user-data-answer", "D0 ED CB A9",
                "emi.timer", "true",
                "emi.timer-number", Integer.toString(TIMER_NUMBER));
    }

    void receive(ServiceMessage message) {
        if (firmware.programRuns() && message.is(EmiService.U_USER_DATA)) {
            Octets data = message.content();
            int[] inverted = IntStream.range(0, data.length())
                    .map(i -> data.u8(i) ^ 0xFF)
                    .toArray();
            tellHost(EmiService.U_USER_DATA, Octets.of(inverted));
        }
    }

    void startTimer() {
        Octets fields = firmware.has(UpperFault.TIMER_FIELDS_SWAPPED)
                ? Octets.of(TIMER_NUMBER, TIMER_PARAMETER)
                : Octets.of(TIMER_PARAMETER, TIMER_NUMBER);
        if (firmware.programRuns() && !firmware.has(UpperFault.TIMER_MESSAGE_KEPT_INSIDE)) {
            firmware.scheduler()
                    .after(TIMER_RUNS, () -> tellHost(EmiService.TM_TIMER_IND, fields.plus(Octets.of(0, 0, 0, 0, 0))));
        }
    }

    private void tellHost(EmiService service, Octets content) {
        firmware.post(Part.HOST, new EmiUserMessage(Firmware.INTERNAL, service, content));
    }
}
