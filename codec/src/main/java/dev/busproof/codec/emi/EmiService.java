package dev.busproof.codec.emi;

import java.util.Arrays;
import java.util.Optional;

/**
 * The services of EMI1 and EMI2 that a host needs at the link layer. EMI1 gives its codes other meanings at other
 * layers; here they have those of the link layer.
 */
public enum EmiService {
    L_DATA_REQ("L_Data.req", 0x11, 0x11),
    L_DATA_CON("L_Data.con", 0x4E, 0x2E),
    L_DATA_IND("L_Data.ind", 0x49, 0x29),
    L_BUSMON_IND("L_Busmon.ind", 0x2B),
    GET_VALUE_REQ("PC_Get_Value.req", 0x4C, 0xAC),
    GET_VALUE_CON("PC_Get_Value.con", 0x4B, 0xAB),
    SET_VALUE_REQ("PC_Set_Value.req", 0x46, 0xA6),
    RESET_IND("LM_Reset.ind", 0xA0),
    IDENTIFY_REQ("PEI_Identify.req", 0xA7),
    IDENTIFY_CON("PEI_Identify.con", 0xA8),
    SWITCH_REQ("PEI_Switch.req", 0xA9);

    private static final int ABSENT = -1;

    private final String label;
    private final int emi1;
    private final int emi2;

    EmiService(String label, int emi2) {
        this(label, ABSENT, emi2);
    }

    EmiService(String label, int emi1, int emi2) {
        this.label = label;
        this.emi1 = emi1;
        this.emi2 = emi2;
    }

    static Optional<EmiService> of(EmiType type, int code) {
        return Arrays.stream(values())
                .filter(service -> service.lookUp(type) == code)
                .findFirst();
    }

    /** @throws IllegalArgumentException if that type has no such service */
    public int codeIn(EmiType type) {
        int code = lookUp(type);
        if (code == ABSENT) {
            throw new IllegalArgumentException(type + " has no " + label + " of this form.");
        }
        return code;
    }

    private int lookUp(EmiType type) {
        return switch (type) {
            case EMI1 -> emi1;
            case EMI2 -> emi2;
            case CEMI -> ABSENT;
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
