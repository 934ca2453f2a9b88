package dev.busproof.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WireTest {
    private static final UUID RUN = UUID.fromString("00000000-0000-0000-0000-000000000001");
    private static final Instant AT = Instant.parse("2026-01-02T03:04:05.123456789Z");
    private static final RigInfo RIG =
            new RigInfo("bench", "", "192.0.2.2:3671", false, true, List.of("ip"), Map.of("a", "b"), Map.of());

    static Stream<Progress> progress() {
        var check = new Check("CONNECT_RESPONSE", "0x00", "0x24", false, 2L, "status");
        var telegram = new Telegram(1, AT, "knxip/3.4.1", 1, "bus", Direction.SENT, "cemi", null, null, "1100");
        return Stream.of(
                new Progress.RunStarted(RIG, "0.1.0", Map.of(), Map.of("repeats", "3")),
                new Progress.CaseStarted("knxip/3.4.1", AT),
                new Progress.StepStarted("knxip/3.4.1", 1, Phase.CLEAN_UP, "Close", AT),
                new Progress.Telegrams(List.of(telegram)),
                new Progress.StepEnded("knxip/3.4.1", 1, List.of(check), null, AT),
                new Progress.CaseEnded("knxip/3.4.1", Verdict.NOT_RUN, "", new Finding(1, check), List.of(), null, AT),
                new Progress.RunEnded(Ending.FINISHED, ""));
    }

    @ParameterizedTest
    @MethodSource("progress")
    void eventsSurviveTheWire(Progress progress) throws Exception {
        Event event = new Event.RunEvent("pc", RUN, 1, 7, AT, progress);
        assertThat(Wire.readEvent(Wire.write(event))).isEqualTo(event);
    }

    @Test
    void commandsKeepTheirFormAndUnknownPropertiesAreSkipped() throws Exception {
        var command = new Command.CancelRun("pc", RUN, 1);
        String json = "{\"version\":1,\"type\":\"cancel-run\",\"agent\":\"pc\",\"run\":\"" + RUN + "\",\"attempt\":1";

        assertThat(Wire.write(command)).asString(StandardCharsets.UTF_8).isEqualTo(json + "}");
        assertThat(Wire.readCommand(bytes(json + ",\"later\":true}"))).isEqualTo(command);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nonsense                                                   | cannot be read
            []                                                         | no version
            {"version":2,"type":"cancel-run"}                          | version 2
            {"version":1,"type":"reboot"}                              | reboot
            {"version":1,"type":"cancel-run","agent":"pc","attempt":1} | run
            """)
    void anUnreadableMessageNamesItsCause(String message, String cause) {
        assertThatThrownBy(() -> Wire.readCommand(bytes(message)))
                .isInstanceOf(UnreadableMessageException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anOversizedMessageIsRefusedUnread() {
        assertThatThrownBy(() -> Wire.readEvent(new byte[Wire.MAX_BYTES + 1])).hasMessageContaining("limit");
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
