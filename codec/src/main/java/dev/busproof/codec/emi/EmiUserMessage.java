package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;

/** What concerns the application program alone: an event, an expired timer, or data of its own. */
public record EmiUserMessage(EmiType type, EmiService service, Octets content) implements ServiceMessage {
    private static final int BCU2_TIMER_PADDING = 5;

    static EmiUserMessage read(EmiType type, EmiService service, FieldReader in) {
        Octets content = in.upcoming();
        switch (service) {
            case U_EVENT_IND -> in.u8("Connection number", Integer::toString);
            case TM_TIMER_IND -> readTimer(in);
            default -> in.rest("Data");
        }
        return new EmiUserMessage(type, service, content.slice(0, content.length() - in.remaining()));
    }

    /** A control unit gives the number alone; a BCU 2 puts a parameter before it and zeros behind. */
    private static void readTimer(FieldReader in) {
        boolean numberAlone = in.remaining() <= 1;
        if (!numberAlone) {
            in.u8("Timer parameter", Hex::u8);
        }
        in.u8("Timer number", Integer::toString);
        if (!numberAlone) {
            in.octets("Padding", BCU2_TIMER_PADDING);
        }
    }

    @Override
    public String detail() {
        return switch (service) {
            case U_EVENT_IND -> "connection number " + content.u8(0);
            case TM_TIMER_IND -> "timer " + content.u8(content.length() == 1 ? 0 : 1);
            default -> content.toString();
        };
    }
}
