package dev.busproof.codec.cemi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.Range;
import java.util.List;

/**
 * Reads, writes, confirms or announces elements of a property.
 *
 * @param count the number of elements; 0 in a confirmation means refusal, and the data is then an error code
 * @param start the first element; element 0 holds the number of elements
 */
public record PropertyMessage(MessageCode code, Property property, int instance, int count, int start, Octets data)
        implements CemiMessage {
    static final List<MessageCode> CODES = List.of(
            MessageCode.M_PROP_READ_REQ,
            MessageCode.M_PROP_READ_CON,
            MessageCode.M_PROP_WRITE_REQ,
            MessageCode.M_PROP_WRITE_CON,
            MessageCode.M_PROP_INFO_IND);

    public PropertyMessage {
        Range.check("The number of elements", count, 15);
        Range.check("The start index", start, 0xFFF);
    }

    /** Asks for one element of the first instance. */
    public static PropertyMessage read(Property property, int element) {
        return new PropertyMessage(MessageCode.M_PROP_READ_REQ, property, 1, 1, element, Octets.EMPTY);
    }

    public static PropertyMessage write(Property property, Octets value) {
        return write(property, 1, value);
    }

    public static PropertyMessage write(Property property, int element, Octets value) {
        return new PropertyMessage(MessageCode.M_PROP_WRITE_REQ, property, 1, 1, element, value);
    }

    public static PropertyMessage info(Property property, Octets value) {
        return new PropertyMessage(MessageCode.M_PROP_INFO_IND, property, 1, 1, 1, value);
    }

    static PropertyMessage read(MessageCode code, FieldReader in) {
        int objectType = in.u16("Object type", Property::describeObjectType);
        int instance = in.u8("Instance", Integer::toString);
        int id = in.u8("Property", value -> new Property(objectType, value).describeId());
        int count = in.bits("Elements", 0xF000, Integer::toString);
        int start = in.bits("Start index", 0x0FFF, Integer::toString);
        in.advance(2);
        var message = new PropertyMessage(code, new Property(objectType, id), instance, count, start, in.upcoming());
        if (message.isRefusal()) {
            PropertyError.read(in);
        } else if (!code.equals(MessageCode.M_PROP_READ_REQ) && !code.equals(MessageCode.M_PROP_WRITE_CON)) {
            in.rest("Data");
        }
        return message;
    }

    /** The positive confirmation of this request. That of a write has no data. */
    public PropertyMessage confirmed(Octets value) {
        return new PropertyMessage(confirmationCode(), property, instance, count, start, value);
    }

    public PropertyMessage refused(PropertyError error) {
        return new PropertyMessage(confirmationCode(), property, instance, 0, start, Octets.of(error.code()));
    }

    public boolean isRefusal() {
        return count == 0 && (code.equals(MessageCode.M_PROP_READ_CON) || code.equals(MessageCode.M_PROP_WRITE_CON));
    }

    private MessageCode confirmationCode() {
        return code.equals(MessageCode.M_PROP_WRITE_REQ) ? MessageCode.M_PROP_WRITE_CON : MessageCode.M_PROP_READ_CON;
    }

    @Override
    public Octets encode() {
        return new OctetWriter()
                .u8(code.code())
                .u16(property.objectType())
                .u8(instance)
                .u8(property.id())
                .u16(count << 12 | start)
                .octets(data)
                .toOctets();
    }

    @Override
    public String detail() {
        String subject = property + (start == 1 ? "" : "[" + start + "]");
        if (data.isEmpty()) {
            return subject;
        }
        return isRefusal() ? subject + " refused: " + new PropertyError(data.u8(0)) : subject + " = " + data;
    }
}
