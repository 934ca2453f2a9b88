package dev.busproof.catalog.tp1.link;

import dev.busproof.catalog.emi.bench.Carrier;
import dev.busproof.catalog.emi.bench.CemiCodes;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.CaseContext;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The tester as the user of the device's link layer, in cEMI (KNX 3/2/2, 2.11). A tunnel would have an address of its own, so it takes USB or FT1.2. */
public final class LinkHost {
    /** Values of PID_COMM_MODE. */
    public static final Octets LINK_LAYER = Octets.of(0x00);

    public static final Octets MONITOR = Octets.of(0x01);

    private static final Property COMM_MODE = new Property(8, 52);

    private final LinkBench bench;
    private final List<HostMessage> unread = new ArrayList<>();
    private final CemiCodes codes;
    private final Carrier carrier;

    LinkHost(LinkBench bench, CaseContext context) {
        this.bench = bench;
        this.codes = new CemiCodes(bench);
        this.carrier = Carrier.open(bench, context, bench.responseTime(), (frame, octets) -> {
            if (!octets.isEmpty()) {
                unread.add(new HostMessage(frame, EmiType.CEMI, codes.fromDevice(octets)));
            }
        });
    }

    void takeOver() {
        connect();
        Octets former = exchange(PropertyMessage.read(COMM_MODE, 1), MessageCode.M_PROP_READ_CON)
                .data();
        bench.restoreAfterwards("Put the communication mode back", () -> select(former));
        select(LINK_LAYER);
    }

    /** After the device has been without power. */
    public void takeOverAgain() {
        connect();
        select(LINK_LAYER);
    }

    private void connect() {
        bench.check(carrier.ask(bench.parameter(Timing.RESTART_TIMEOUT)));
        carrier.select(EmiType.CEMI);
    }

    public void select(Octets mode) {
        exchange(PropertyMessage.write(COMM_MODE, mode), MessageCode.M_PROP_WRITE_CON);
        unread.clear();
    }

    /** L_Data.req that allows repetitions. */
    public void request(LinkFrame frame) {
        send(LData.request(frame));
    }

    public void send(Frame message) {
        send(message.name(), message.encode());
    }

    public void send(String name, Octets message) {
        carrier.send(name, codes.toDevice(message));
    }

    /** Takes all messages with this code that have come by now. */
    public List<HostMessage> takeAll(MessageCode code) {
        bench.pause(Duration.ZERO);
        carrier.confirmWorking();
        List<HostMessage> found =
                unread.stream().filter(message -> message.code() == code.code()).toList();
        unread.removeAll(found);
        return found;
    }

    /** Takes the oldest message with this code, and checks that one comes in time. */
    public HostMessage await(MessageCode code) {
        Predicate<HostMessage> wanted = message -> message.code() == code.code();
        if (!bench.await(() -> unread.stream().anyMatch(wanted), bench.responseTime())) {
            carrier.confirmWorking();
            Check missing = bench.missing(code.toString(), "it within " + Durations.format(bench.responseTime()));
            codes.ruleOut(code, missing);
            bench.check(missing);
        }
        HostMessage found = unread.stream().filter(wanted).findFirst().orElseThrow();
        unread.remove(found);
        return found;
    }

    /** Takes the next L_Data.con, and gives a check on its status. */
    public Check confirmed(boolean positively) {
        HostMessage message = await(MessageCode.L_DATA_CON);
        String expected = positively ? "positive" : "negative";
        String received = message.ifIs(LData.class)
                .map(data -> data.flags().failed() ? "negative" : "positive")
                .orElse(message.octets().toString());
        return message.check("L_Data.con", expected, received, received.equals(expected));
    }

    /** Drops the queued messages, which are in the trace all the same. */
    public void skipUnread() {
        bench.pause(Duration.ZERO);
        unread.clear();
    }

    private PropertyMessage exchange(PropertyMessage request, MessageCode confirmation) {
        takeAll(confirmation);
        send(request);
        HostMessage message = await(confirmation);
        Optional<PropertyMessage> answer = message.ifIs(PropertyMessage.class).filter(it -> !it.isRefusal());
        bench.check(message.check(
                "Communication mode",
                "a positive confirmation",
                message.octets().toString(),
                answer.isPresent()));
        return answer.orElseThrow();
    }
}
