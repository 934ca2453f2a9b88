package dev.busproof.codec.emi;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import java.util.OptionalInt;

/** A message of EMI1 or EMI2, which differ in their codes but not in their layouts. */
public sealed interface EmiMessage extends Frame permits ServiceMessage, OtherEmiMessage {
    EmiType type();

    /** The usual one. {@link EmiCodes#encode} puts that of a particular device in its place. */
    int code();

    /** What follows the code. */
    Octets content();

    default boolean is(EmiService service) {
        return service.usualCode(type()).equals(OptionalInt.of(code()));
    }

    @Override
    default Layer layer() {
        return type().layer();
    }

    @Override
    default Octets encode() {
        return Octets.of(code()).plus(content());
    }

    @Override
    default String name() {
        return EmiCodes.usual(type())
                .serviceOf(encode(), ExitLayer.LINK)
                .map(EmiService::toString)
                .orElse(Hex.u8(code()));
    }
}
