package dev.busproof.codec.cemi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import java.util.List;
import java.util.OptionalInt;

/**
 * Calls a function property, asks for its state, or answers either.
 *
 * @param data in an answer, the return code and what follows it; empty if the property is no function
 */
public record FunctionMessage(MessageCode code, Property property, int instance, Octets data) implements CemiMessage {
    static final List<MessageCode> CODES = List.of(
            MessageCode.M_FUNC_PROP_COMMAND_REQ, MessageCode.M_FUNC_PROP_STATE_READ_REQ, MessageCode.M_FUNC_PROP_CON);

    static FunctionMessage read(MessageCode code, FieldReader in) {
        int objectType = in.u16("Object type", Property::describeObjectType);
        int instance = in.u8("Instance", Integer::toString);
        int id = in.u8("Property", value -> new Property(objectType, value).describeId());
        var message = new FunctionMessage(code, new Property(objectType, id), instance, in.upcoming());
        if (message.returnCode().isPresent()) {
            in.u8("Return code", Hex::u8);
        }
        in.rest("Data");
        return message;
    }

    public FunctionMessage answered(Octets result) {
        return new FunctionMessage(MessageCode.M_FUNC_PROP_CON, property, instance, result);
    }

    public OptionalInt returnCode() {
        return code.equals(MessageCode.M_FUNC_PROP_CON) && !data.isEmpty()
                ? OptionalInt.of(data.u8(0))
                : OptionalInt.empty();
    }

    @Override
    public Octets encode() {
        return new OctetWriter()
                .u8(code.code())
                .u16(property.objectType())
                .u8(instance)
                .u8(property.id())
                .octets(data)
                .toOctets();
    }

    @Override
    public String detail() {
        if (!code.equals(MessageCode.M_FUNC_PROP_CON)) {
            return (property + " " + data).strip();
        }
        return property + (data.isEmpty() ? " is no function" : " returns " + data);
    }
}
