package dev.busproof.codec.rf;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;

/**
 * An FT3 frame that is no KNX data frame: a meter's, or one that keeps BiBat's time.
 *
 * @param content from the length octet on, without CRCs
 */
public record OtherRfFrame(Octets content) implements RfMessage {
    static OtherRfFrame read(FieldReader in, Octets content) {
        in.u8("C field", Hex::u8);
        in.u8("Escape", Hex::u8);
        in.rest("Content");
        return new OtherRfFrame(content);
    }

    @Override
    public Octets encode() {
        return Blocks.withCrcs(content);
    }

    @Override
    public String name() {
        return content.u8(2) == RfFrame.ESCAPE ? "BiBat control frame" : "FT3 frame of another system";
    }

    @Override
    public String detail() {
        return content.from(1).toString();
    }
}
