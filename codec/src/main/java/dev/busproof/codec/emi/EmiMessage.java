package dev.busproof.codec.emi;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import java.util.Optional;

/** A message of EMI1 or EMI2, which differ in their codes but not in their layouts. */
public sealed interface EmiMessage extends Frame
        permits EmiData, EmiMonitorIndication, EmiMemory, EmiIdentity, EmiSwitch, OtherEmiMessage {
    EmiType type();

    int code();

    /** What follows the code. */
    Octets content();

    default boolean is(EmiService service) {
        return EmiService.of(type(), code()).equals(Optional.of(service));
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
        return EmiService.of(type(), code()).map(EmiService::toString).orElse(Hex.u8(code()));
    }
}
