package dev.busproof.catalog.emi.bench;

import dev.busproof.catalog.emi.layers.MessageCodes;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The five codes of cEMI that are unconfirmed. Cases know only the usual ones, which are exchanged for the declared
 * ones at the link to the device; the trace has the octets as they were.
 */
public final class CemiCodes {
    private static final List<MessageCode> UNCONFIRMED = List.of(
            MessageCode.L_RAW_REQ,
            MessageCode.L_RAW_CON,
            MessageCode.L_RAW_IND,
            MessageCode.L_POLL_DATA_REQ,
            MessageCode.L_POLL_DATA_CON);

    public static final Parameter<Map<MessageCode, Integer>> ITEM = Parameter.named(
                    "emi.cemi-codes",
                    "Its own message codes in cEMI",
                    "Those of L_Raw and L_Poll_Data that differ from the usual ones, in hex: L_Raw.req=12 L_Raw.con=2C")
            .text("", CemiCodes::parse);

    private final Bench bench;
    private final Map<MessageCode, Integer> declared;
    private final Map<Integer, Integer> usualOfOwn = new HashMap<>();
    private final Set<MessageCode> seenWorking = new HashSet<>();

    public CemiCodes(Bench bench) {
        this.bench = bench;
        this.declared = bench.declared(ITEM);
        declared.forEach((service, own) -> usualOfOwn.put(own, service.code()));
        // A code that the device has given up must not pass for its service, so it takes the place of one now spare.
        for (MessageCode service : declared.keySet()) {
            int spare = service.code();
            while (declared.containsKey(new MessageCode(spare)) && !declared.containsValue(service.code())) {
                spare = own(new MessageCode(spare));
            }
            usualOfOwn.putIfAbsent(service.code(), spare);
        }
    }

    public Octets toDevice(Octets message) {
        return message.isEmpty() ? message : withCode(message, own(new MessageCode(message.u8(0))));
    }

    /** @param message not empty */
    public Octets fromDevice(Octets message) {
        Octets usual = withCode(message, usualOfOwn.getOrDefault(message.u8(0), message.u8(0)));
        seenWorking(new MessageCode(usual.u8(0)));
        return usual;
    }

    public void seenWorking(MessageCode service) {
        seenWorking.add(service);
    }

    /** Ends the case as inconclusive if this service's code may be why the check does not hold. */
    public void ruleOut(MessageCode service, Check failed) {
        boolean certain = !UNCONFIRMED.contains(service)
                || seenWorking.contains(service)
                || declared.containsKey(service)
                || bench.declared(MessageCodes.CONFIRMED);
        if (!certain) {
            bench.presuppose(failed, MessageCodes.doubt(service.code(), service.name(), ITEM));
        }
    }

    private int own(MessageCode service) {
        return declared.getOrDefault(service, service.code());
    }

    private static Octets withCode(Octets message, int code) {
        return Octets.of(code).plus(message.from(1));
    }

    private static Map<MessageCode, Integer> parse(String text) {
        Map<MessageCode, Integer> codes =
                MessageCodes.entries(text, "L_Raw.req=12", CemiCodes::serviceNamed, MessageCode::name);
        codes.forEach((service, own) -> requireFree(service, new MessageCode(own), codes));
        return codes;
    }

    private static void requireFree(MessageCode service, MessageCode own, Map<MessageCode, Integer> codes) {
        String refusal = service.name() + " cannot have the code " + Hex.u8(own.code());
        if (own.code() >= MessageCode.M_RESET_IND.code()) {
            throw new IllegalArgumentException(refusal + ": those from 0xF0 on are for management.");
        }
        if (own.isKnown() && !codes.containsKey(own)) {
            throw new IllegalArgumentException(refusal + ", which " + own.name() + " has.");
        }
        codes.forEach((other, code) -> {
            if (code == own.code() && !other.equals(service)) {
                throw new IllegalArgumentException(refusal + ", which " + other.name() + " has.");
            }
        });
    }

    private static MessageCode serviceNamed(String name) {
        return UNCONFIRMED.stream()
                .filter(service -> service.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is none of "
                        + String.join(
                                ", ",
                                UNCONFIRMED.stream().map(MessageCode::name).toList()) + "."));
    }
}
