package dev.busproof.codec.knxip;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The block that lists the service families which a device offers. */
public record ServiceFamilies(List<Family> families) implements Dib {
    private static final CodeNames NAMES = new CodeNames(Hex::u8);

    public static final int CORE = NAMES.name(0x02, "core");
    public static final int MANAGEMENT = NAMES.name(0x03, "device management");
    public static final int TUNNELLING = NAMES.name(0x04, "tunnelling");
    public static final int ROUTING = NAMES.name(0x05, "routing");
    public static final int REMOTE_LOGGING = NAMES.name(0x06, "remote logging");
    public static final int REMOTE_CONFIGURATION = NAMES.name(0x07, "remote configuration");
    public static final int OBJECT_SERVER = NAMES.name(0x08, "object server");
    public static final int SECURITY = NAMES.name(0x09, "security");

    /** One family in one version. */
    public record Family(int id, int version) {
        @Override
        public String toString() {
            return NAMES.nameOf(id) + " v" + version;
        }
    }

    public ServiceFamilies {
        families = List.copyOf(families);
    }

    static ServiceFamilies read(FieldReader in) {
        var families = new ArrayList<Family>();
        while (in.remaining() > 0) {
            families.add(in.group(
                    "Family",
                    family -> new Family(family.u8("ID", NAMES::describe), family.u8("Version", Integer::toString))));
        }
        return new ServiceFamilies(families);
    }

    public boolean has(int id) {
        return families.stream().anyMatch(family -> family.id() == id);
    }

    @Override
    public Octets encode() {
        var content = new OctetWriter().u8(Description.SERVICE_FAMILIES);
        families.forEach(family -> content.u8(family.id()).u8(family.version()));
        return Structure.encode(content);
    }

    @Override
    public String toString() {
        return families.isEmpty()
                ? "no family"
                : families.stream().map(Family::toString).collect(Collectors.joining(", "));
    }
}
