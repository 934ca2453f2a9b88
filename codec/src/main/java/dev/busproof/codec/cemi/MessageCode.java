package dev.busproof.codec.cemi;

import dev.busproof.codec.CodeNames;
import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Range;

/** The first octet of a cEMI message. */
public record MessageCode(int code) {
    private static final CodeNames NAMES = new CodeNames(Hex::u8);

    public static final MessageCode L_RAW_REQ = named(0x10, "L_Raw.req");
    public static final MessageCode L_DATA_REQ = named(0x11, "L_Data.req");
    public static final MessageCode L_POLL_DATA_REQ = named(0x13, "L_Poll_Data.req");
    public static final MessageCode L_POLL_DATA_CON = named(0x25, "L_Poll_Data.con");
    public static final MessageCode L_DATA_IND = named(0x29, "L_Data.ind");
    public static final MessageCode L_BUSMON_IND = named(0x2B, "L_Busmon.ind");
    public static final MessageCode L_RAW_IND = named(0x2D, "L_Raw.ind");
    public static final MessageCode L_DATA_CON = named(0x2E, "L_Data.con");
    public static final MessageCode L_RAW_CON = named(0x2F, "L_Raw.con");
    public static final MessageCode T_DATA_CONNECTED_REQ = named(0x41, "T_Data_Connected.req");
    public static final MessageCode T_DATA_INDIVIDUAL_REQ = named(0x4A, "T_Data_Individual.req");
    public static final MessageCode T_DATA_CONNECTED_IND = named(0x89, "T_Data_Connected.ind");
    public static final MessageCode T_DATA_INDIVIDUAL_IND = named(0x94, "T_Data_Individual.ind");
    public static final MessageCode M_RESET_IND = named(0xF0, "M_Reset.ind");
    public static final MessageCode M_RESET_REQ = named(0xF1, "M_Reset.req");
    public static final MessageCode M_PROP_WRITE_CON = named(0xF5, "M_PropWrite.con");
    public static final MessageCode M_PROP_WRITE_REQ = named(0xF6, "M_PropWrite.req");
    public static final MessageCode M_PROP_INFO_IND = named(0xF7, "M_PropInfo.ind");
    public static final MessageCode M_FUNC_PROP_COMMAND_REQ = named(0xF8, "M_FuncPropCommand.req");
    public static final MessageCode M_FUNC_PROP_STATE_READ_REQ = named(0xF9, "M_FuncPropStateRead.req");
    public static final MessageCode M_FUNC_PROP_CON = named(0xFA, "M_FuncPropStateResponse.con");
    public static final MessageCode M_PROP_READ_CON = named(0xFB, "M_PropRead.con");
    public static final MessageCode M_PROP_READ_REQ = named(0xFC, "M_PropRead.req");

    public MessageCode {
        Range.check("A message code", code, 0xFF);
    }

    private static MessageCode named(int code, String name) {
        return new MessageCode(NAMES.name(code, name));
    }

    static MessageCode read(FieldReader in) {
        return new MessageCode(in.u8("Message code", NAMES::describe));
    }

    public boolean isKnown() {
        return NAMES.has(code);
    }

    public String name() {
        return NAMES.nameOf(code);
    }

    @Override
    public String toString() {
        return NAMES.describe(code);
    }
}
