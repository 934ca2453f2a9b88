package dev.busproof.catalog.emi.layers;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiCodes;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.emi.ServiceMessage;
import dev.busproof.engine.Durations;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The direct side of the rig: it exchanges services with the device under the device's own codes. Contents are those
 * behind the code, and expected ones are written as a {@link Vector}.
 */
public final class LocalUser {
    private final EmiBench bench;
    private final EmiCodes codes;
    private final Set<EmiService> seenWorking = EnumSet.noneOf(EmiService.class);
    private final Set<EmiService> unanswered = EnumSet.noneOf(EmiService.class);

    LocalUser(EmiBench bench) {
        this.bench = bench;
        this.codes = MessageCodes.of(bench, bench.format());
    }

    /** Whether the service has a code in this round's format. */
    public boolean has(EmiService service) {
        return codes.has(service);
    }

    public void send(EmiService service, String content) {
        send(service, Octets.fromHex(content));
    }

    public void send(ServiceMessage message) {
        send(message.service(), message.content());
    }

    public void send(EmiService service, Octets content) {
        bench.host().send(service.toString(), encode(service, content));
        unanswered.add(service);
    }

    /** Checks the next message of the service. Messages of other services stay queued. */
    public HostMessage expect(EmiService service, String content) {
        return check(service, content, await(service, bench.frameTimeout()));
    }

    /** Checks that a message of the service comes, whatever it holds. */
    public HostMessage await(EmiService service, Duration timeout) {
        Long stimulus = bench.lastSentNumber();
        Optional<HostMessage> found = bench.host().take(is(service), timeout);
        if (found.isEmpty()) {
            String expected = "it, with the code " + Hex.u8(codeOf(service)) + ", within " + Durations.format(timeout);
            Check missing = bench.host().unread().stream()
                    .findFirst()
                    .map(other -> other.check(service.toString(), expected, describe(other, service), false))
                    .orElseGet(() -> new Check(service.toString(), expected, "nothing", false, stimulus, null));
            ruleOutCode(service, missing);
            reportMissing(missing);
        }
        seenWorking.add(service);
        noteReaction();
        return found.orElseThrow();
    }

    public HostMessage check(EmiService service, String content, HostMessage message) {
        Check check = new Vector(content)
                .compare(
                        service.toString(),
                        message.octets().from(1),
                        message.carrier().telegram().number(),
                        octets -> Emi.dissect(bench.format(), service, octets));
        bench.check(message.located(check));
        return message;
    }

    /**
     * Checks the confirmation of a frame, if the format has one.
     *
     * @param content what follows the control field, which must tell what became of the frame on the line
     */
    public void expectConfirmation(EmiService service, Transmission frame, String content) {
        Optional<HostMessage> confirmation =
                has(service) ? Optional.of(await(service, bench.frameTimeout())) : Optional.empty();
        String control = frame.confirmingControl();
        confirmation.ifPresent(message -> check(service, control + " " + content, message));
    }

    /** As {@link #expect}, but passes over a confirmation that the format lacks. */
    public void expectConfirmation(EmiService service, String content) {
        if (has(service)) {
            expect(service, content);
        }
    }

    /** Checks that no message of the service comes, and that the device still answers. */
    public void expectNone(EmiService service, Duration window) {
        bench.host().expectSilence(service.toString(), is(service), window);
    }

    /** The same for messages of any service. */
    public void expectSilence(Duration window) {
        bench.host().expectSilence("Message", any -> true, window);
    }

    public Predicate<HostMessage> is(EmiService service) {
        int code = codeOf(service);
        return message -> message.code() == code;
    }

    /** The device has understood the requests so far. */
    void noteReaction() {
        seenWorking.addAll(unanswered);
        unanswered.clear();
    }

    /** Charges a missing reaction to the device, unless it may not have understood a request. */
    void reportMissing(Check missing) {
        unanswered.forEach(request -> ruleOutCode(request, missing));
        bench.check(missing);
    }

    private void ruleOutCode(EmiService service, Check missing) {
        if (!seenWorking.contains(service) && !MessageCodes.isCertain(bench, bench.format(), service)) {
            bench.presuppose(
                    missing,
                    "The code " + Hex.u8(codeOf(service)) + " for " + service
                            + " is unconfirmed. Look it up in KNX 3/6/3, and declare "
                            + MessageCodes.item(bench.format()).name() + " or " + MessageCodes.CONFIRMED.name() + ".");
        }
    }

    private String describe(HostMessage message, EmiService awaited) {
        return codes.serviceOf(message.octets(), awaited.layer().orElse(ExitLayer.LINK))
                .map(service -> service + " (" + message.octets() + ")")
                .orElseGet(message.octets()::toString);
    }

    private int codeOf(EmiService service) {
        return encode(service, Octets.EMPTY).u8(0);
    }

    private Octets encode(EmiService service, Octets content) {
        if (!has(service)) {
            bench.presuppose(
                    new Check("Code of " + service + " in " + bench.format(), "one", "none", false, null, null),
                    "Declare it in " + MessageCodes.item(bench.format()).name() + ".");
        }
        return codes.encode(service, content);
    }
}
