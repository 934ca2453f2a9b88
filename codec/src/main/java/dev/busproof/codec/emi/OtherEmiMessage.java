package dev.busproof.codec.emi;

import dev.busproof.codec.Octets;

/** A message without fields, or one whose fields we do not read. */
public record OtherEmiMessage(EmiType type, int code, Octets content) implements EmiMessage {
    @Override
    public String detail() {
        return content.toString();
    }
}
