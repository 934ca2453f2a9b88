package dev.busproof.codec.link;

import dev.busproof.codec.Defect;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import java.util.Optional;

/**
 * What the application layer puts into a frame (KNX 3/3/7).
 *
 * @param apci ten bits; some services keep a small value in the lowest six
 */
public record Apdu(int apci, Octets data) {
    public Apdu {
        Range.check("The APCI", apci, 0x3FF);
    }

    public static Apdu of(ApplicationService service) {
        return of(service, Octets.EMPTY);
    }

    public static Apdu of(ApplicationService service, Octets data) {
        return new Apdu(service.code(), data);
    }

    public static Apdu of(ApplicationService service, int smallValue, Octets data) {
        return new Apdu(service.code() | Range.check("A small value", smallValue, 0x3F), data);
    }

    public static Apdu read(FieldReader in) {
        int apci = in.bits("APCI", 0x3FF, Apdu::describe);
        in.advance(2);
        ApplicationService service = ApplicationService.of(apci).orElse(null);
        if (service != null && in.remaining() < service.leastData()) {
            in.defect(
                    Defect.Kind.TRUNCATED,
                    service + " needs at least " + service.leastData() + " octets of data, and has " + in.remaining()
                            + ".");
        }
        return new Apdu(apci, in.rest("Data"));
    }

    private static String describe(int apci) {
        return Hex.u16(apci)
                + ApplicationService.of(apci).map(service -> " " + service).orElse("");
    }

    public Optional<ApplicationService> service() {
        return ApplicationService.of(apci);
    }

    public boolean is(ApplicationService service) {
        return service().equals(Optional.of(service));
    }

    /** A group value of up to six bits, a count of octets or a descriptor type, depending on the service. */
    public int smallValue() {
        return apci & 0x3F;
    }

    Octets encodeAfter(int tpci) {
        return new OctetWriter().u16(tpci << 10 | apci).octets(data).toOctets();
    }

    @Override
    public String toString() {
        String name = service().map(ApplicationService::toString).orElse("APCI " + Hex.u16(apci));
        if (!data.isEmpty()) {
            return name + " " + data;
        }
        return service().filter(ApplicationService::hasSmallValue).isPresent() ? name + " " + smallValue() : name;
    }
}
