package dev.busproof.codec.knxip;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.function.Function;

/** The pattern that most parts of a frame share: a length octet that counts itself, then the content. */
final class Structure {
    private Structure() {}

    static <T> T read(FieldReader in, String label, Function<FieldReader, T> content) {
        return in.group(label, structure -> {
            int length = structure.u8("Structure length", Integer::toString);
            return structure.within(Math.max(length - 1, 0), content);
        });
    }

    static Octets encode(OctetWriter content) {
        Octets octets = content.toOctets();
        return Octets.of(octets.length() + 1).plus(octets);
    }
}
