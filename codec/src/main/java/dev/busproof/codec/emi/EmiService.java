package dev.busproof.codec.emi;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The services of EMI1 and EMI2, each with its usual code in the two. {@link EmiCodes} has those of one device. Where
 * services share a code and nothing else tells them apart, the first one here is meant.
 */
public enum EmiService {
    L_DATA_REQ("L_Data.req", EmiLayout.LINK, ExitLayer.LINK, 0x11, 0x11),
    L_DATA_CON("L_Data.con", EmiLayout.LINK, ExitLayer.LINK, 0x4E, 0x2E),
    L_DATA_IND("L_Data.ind", EmiLayout.LINK, ExitLayer.LINK, 0x49, 0x29),
    L_BUSMON_IND("L_Busmon.ind", EmiLayout.MONITOR, ExitLayer.MONITOR, 0x49, 0x2B),
    GET_VALUE_REQ("PC_Get_Value.req", EmiLayout.MEMORY, null, 0x4C, 0xAC),
    GET_VALUE_CON("PC_Get_Value.con", EmiLayout.MEMORY, null, 0x4B, 0xAB),
    SET_VALUE_REQ("PC_Set_Value.req", EmiLayout.MEMORY, null, 0x46, 0xA6),
    RESET_IND("LM_Reset.ind", EmiLayout.NONE, null, Code.NONE, 0xA0),
    IDENTIFY_REQ("PEI_Identify.req", EmiLayout.NONE, null, Code.NONE, 0xA7),
    IDENTIFY_CON("PEI_Identify.con", EmiLayout.IDENTITY, null, Code.NONE, 0xA8),
    SWITCH_REQ("PEI_Switch.req", EmiLayout.SWITCH, null, Code.NONE, 0xA9),
    L_PLAIN_DATA_REQ("L_PlainData.req", EmiLayout.PLAIN, ExitLayer.MONITOR, Code.NONE, 0x10),
    L_POLL_DATA_REQ("L_PollData.req", EmiLayout.POLL, ExitLayer.LINK, Code.NONE, 0x13),
    L_POLL_DATA_CON("L_PollData.con", EmiLayout.POLL, ExitLayer.LINK, Code.NONE, 0x25),
    L_SYSTEM_BROADCAST_REQ("L_Data_SystemBroadcast.req", EmiLayout.TO_ALL, ExitLayer.LINK, 0x15, 0x17),
    L_SYSTEM_BROADCAST_CON("L_Data_SystemBroadcast.con", EmiLayout.TO_ALL, ExitLayer.LINK, 0x4C, 0x26),
    L_SYSTEM_BROADCAST_IND("L_Data_SystemBroadcast.ind", EmiLayout.TO_ALL, ExitLayer.LINK, 0x4B, 0x28),
    N_INDIVIDUAL_REQ("N_Data_Individual.req", EmiLayout.TO_DEVICE, ExitLayer.NETWORK, Code.NONE, 0x21),
    N_INDIVIDUAL_CON("N_Data_Individual.con", EmiLayout.TO_DEVICE, ExitLayer.NETWORK, Code.NONE, 0x4E),
    N_INDIVIDUAL_IND("N_Data_Individual.ind", EmiLayout.TO_DEVICE, ExitLayer.NETWORK, Code.NONE, 0x49),
    N_GROUP_REQ("N_Data_Group.req", EmiLayout.TO_GROUP, ExitLayer.NETWORK, Code.NONE, 0x22),
    N_GROUP_CON("N_Data_Group.con", EmiLayout.TO_GROUP, ExitLayer.NETWORK, Code.NONE, 0x3E),
    N_GROUP_IND("N_Data_Group.ind", EmiLayout.TO_GROUP, ExitLayer.NETWORK, Code.NONE, 0x3A),
    N_BROADCAST_REQ("N_Data_Broadcast.req", EmiLayout.TO_ALL, ExitLayer.NETWORK, Code.NONE, 0x2C),
    N_BROADCAST_CON("N_Data_Broadcast.con", EmiLayout.TO_ALL, ExitLayer.NETWORK, Code.NONE, 0x4F),
    N_BROADCAST_IND("N_Data_Broadcast.ind", EmiLayout.TO_ALL, ExitLayer.NETWORK, Code.NONE, 0x4D),
    N_SYSTEM_BROADCAST_REQ("N_Data_SystemBroadcast.req", EmiLayout.TO_ALL, ExitLayer.NETWORK, Code.NONE, Code.UNKNOWN),
    N_SYSTEM_BROADCAST_CON("N_Data_SystemBroadcast.con", EmiLayout.TO_ALL, ExitLayer.NETWORK, Code.NONE, Code.UNKNOWN),
    N_SYSTEM_BROADCAST_IND("N_Data_SystemBroadcast.ind", EmiLayout.TO_ALL, ExitLayer.NETWORK, Code.NONE, Code.UNKNOWN),
    N_POLL_DATA_REQ("N_PollData.req", EmiLayout.POLL, ExitLayer.NETWORK, Code.NONE, 0x23),
    N_POLL_DATA_CON("N_PollData.con", EmiLayout.POLL, ExitLayer.NETWORK, Code.NONE, 0x35),
    T_CONNECT_REQ("T_Connect.req", EmiLayout.CONNECTION, ExitLayer.TRANSPORT, 0x23, 0x43),
    T_CONNECT_CON("T_Connect.con", EmiLayout.CONNECTION, ExitLayer.TRANSPORT, Code.NONE, 0x86),
    T_CONNECT_IND("T_Connect.ind", EmiLayout.CONNECTION, ExitLayer.TRANSPORT, 0x43, 0x85),
    T_DISCONNECT_REQ("T_Disconnect.req", EmiLayout.CONNECTION, ExitLayer.TRANSPORT, 0x24, 0x44),
    T_DISCONNECT_CON("T_Disconnect.con", EmiLayout.CONNECTION, ExitLayer.TRANSPORT, Code.NONE, 0x88),
    T_DISCONNECT_IND("T_Disconnect.ind", EmiLayout.CONNECTION, ExitLayer.TRANSPORT, 0x44, 0x87),
    T_CONNECTED_REQ("T_Data_Connected.req", EmiLayout.ON_CONNECTION, ExitLayer.TRANSPORT, 0x21, 0x41),
    T_CONNECTED_CON("T_Data_Connected.con", EmiLayout.ON_CONNECTION, ExitLayer.TRANSPORT, Code.NONE, 0x8E),
    T_CONNECTED_IND("T_Data_Connected.ind", EmiLayout.ON_CONNECTION, ExitLayer.TRANSPORT, 0x49, 0x89),
    T_GROUP_REQ("T_Data_Group.req", EmiLayout.BY_CONNECTION_NUMBER, ExitLayer.TRANSPORT, 0x22, 0x32),
    T_GROUP_CON("T_Data_Group.con", EmiLayout.BY_CONNECTION_NUMBER, ExitLayer.TRANSPORT, 0x4E, 0x7E),
    T_GROUP_IND("T_Data_Group.ind", EmiLayout.BY_CONNECTION_NUMBER, ExitLayer.TRANSPORT, 0x4A, 0x7A),
    T_BROADCAST_REQ("T_Data_Broadcast.req", EmiLayout.TO_ALL, ExitLayer.TRANSPORT, 0x2B, 0x4C),
    T_BROADCAST_CON("T_Data_Broadcast.con", EmiLayout.TO_ALL, ExitLayer.TRANSPORT, Code.NONE, 0x8F),
    T_BROADCAST_IND("T_Data_Broadcast.ind", EmiLayout.TO_ALL, ExitLayer.TRANSPORT, 0x48, 0x8D),
    T_SYSTEM_BROADCAST_REQ("T_Data_SystemBroadcast.req", EmiLayout.TO_ALL, ExitLayer.TRANSPORT, 0x25, Code.UNKNOWN),
    T_SYSTEM_BROADCAST_CON("T_Data_SystemBroadcast.con", EmiLayout.TO_ALL, ExitLayer.TRANSPORT, 0x4C, Code.UNKNOWN),
    T_SYSTEM_BROADCAST_IND("T_Data_SystemBroadcast.ind", EmiLayout.TO_ALL, ExitLayer.TRANSPORT, 0x4D, Code.UNKNOWN),
    T_INDIVIDUAL_REQ("T_Data_Individual.req", EmiLayout.TO_DEVICE, ExitLayer.TRANSPORT, 0x2A, 0x4A),
    T_INDIVIDUAL_CON("T_Data_Individual.con", EmiLayout.TO_DEVICE, ExitLayer.TRANSPORT, 0x4F, 0x9C),
    T_INDIVIDUAL_IND("T_Data_Individual.ind", EmiLayout.TO_DEVICE, ExitLayer.TRANSPORT, 0x42, 0x94),
    T_POLL_DATA_REQ("T_PollData.req", EmiLayout.POLL, ExitLayer.TRANSPORT, Code.NONE, 0x33),
    T_POLL_DATA_CON("T_PollData.con", EmiLayout.POLL, ExitLayer.TRANSPORT, Code.NONE, 0x75),
    M_CONNECT_IND("M_Connect.ind", EmiLayout.CONNECTION, ExitLayer.APPLICATION, Code.NONE, 0xD5),
    M_DISCONNECT_IND("M_Disconnect.ind", EmiLayout.CONNECTION, ExitLayer.APPLICATION, Code.NONE, 0xD7),
    M_USER_CONNECTED_REQ("M_User_Data_Connected.req", EmiLayout.ON_CONNECTION, ExitLayer.APPLICATION, 0x31, 0x82),
    M_USER_CONNECTED_CON("M_User_Data_Connected.con", EmiLayout.ON_CONNECTION, ExitLayer.APPLICATION, Code.NONE, 0xD1),
    M_USER_CONNECTED_IND("M_User_Data_Connected.ind", EmiLayout.ON_CONNECTION, ExitLayer.APPLICATION, 0x49, 0xD2),
    M_USER_INDIVIDUAL_REQ("M_User_Data_Individual.req", EmiLayout.TO_DEVICE, ExitLayer.APPLICATION, Code.NONE, 0x81),
    M_USER_INDIVIDUAL_CON("M_User_Data_Individual.con", EmiLayout.TO_DEVICE, ExitLayer.APPLICATION, Code.NONE, 0xDE),
    M_USER_INDIVIDUAL_IND("M_User_Data_Individual.ind", EmiLayout.TO_DEVICE, ExitLayer.APPLICATION, Code.NONE, 0xD9),
    M_INTERFACE_OBJECT_REQ(
            "M_InterfaceObj_Data.req", EmiLayout.INTERFACE_OBJECT, ExitLayer.APPLICATION, Code.NONE, 0x9A),
    M_INTERFACE_OBJECT_CON(
            "M_InterfaceObj_Data.con", EmiLayout.INTERFACE_OBJECT, ExitLayer.APPLICATION, Code.NONE, 0xDC),
    M_INTERFACE_OBJECT_IND(
            "M_InterfaceObj_Data.ind", EmiLayout.INTERFACE_OBJECT, ExitLayer.APPLICATION, Code.NONE, 0xD4),
    A_GROUP_REQ("A_Data_Group.req", EmiLayout.BY_ACCESS_POINT, ExitLayer.APPLICATION, Code.NONE, 0x72),
    A_GROUP_CON("A_Data_Group.con", EmiLayout.BY_ACCESS_POINT, ExitLayer.APPLICATION, Code.NONE, 0xEE),
    A_GROUP_IND("A_Data_Group.ind", EmiLayout.BY_ACCESS_POINT, ExitLayer.APPLICATION, Code.NONE, 0xEA),
    A_POLL_DATA_REQ("A_PollData.req", EmiLayout.POLL, ExitLayer.APPLICATION, Code.NONE, 0x73),
    A_POLL_DATA_CON("A_PollData.con", EmiLayout.POLL, ExitLayer.APPLICATION, Code.NONE, 0xE5),
    U_VALUE_READ_REQ("U_ValueRead.req", EmiLayout.GROUP_OBJECT, ExitLayer.APPLICATION, 0x35, 0x74),
    U_VALUE_READ_CON("U_ValueRead.con", EmiLayout.GROUP_OBJECT, ExitLayer.APPLICATION, 0x45, 0xE4),
    U_FLAGS_READ_REQ("U_FlagsRead.req", EmiLayout.GROUP_OBJECT, ExitLayer.APPLICATION, 0x37, 0x7C),
    U_FLAGS_READ_CON("U_FlagsRead.con", EmiLayout.GROUP_OBJECT, ExitLayer.APPLICATION, 0x47, 0xEC),
    U_VALUE_WRITE_REQ("U_ValueWrite.req", EmiLayout.GROUP_OBJECT, ExitLayer.APPLICATION, 0x36, 0x71),
    U_EVENT_IND("U_Event.ind", EmiLayout.EVENT, ExitLayer.APPLICATION, 0x4D, 0xE7),
    U_USER_DATA("U_UserData", EmiLayout.USER_DATA, ExitLayer.APPLICATION, Code.NONE, 0xD0),
    TM_TIMER_IND("TM_Timer.ind", EmiLayout.TIMER, null, Code.NONE, 0xC1);

    /** What stands in place of a code. */
    private static final class Code {
        /** The type has no such service. */
        static final int NONE = -1;

        /** The type may have the service, but no source gives its code. */
        static final int UNKNOWN = -2;
    }

    private static final Set<EmiService> CONFIRMED = EnumSet.range(L_DATA_REQ, SWITCH_REQ);

    private final String label;
    private final EmiLayout layout;
    private final @Nullable ExitLayer layer;
    private final int emi1;
    private final int emi2;

    EmiService(String label, EmiLayout layout, @Nullable ExitLayer layer, int emi1, int emi2) {
        this.label = label;
        this.layout = layout;
        this.layer = layer;
        this.emi1 = emi1;
        this.emi2 = emi2;
    }

    /** @throws IllegalArgumentException if the service has no usual code in that type */
    public int codeIn(EmiType type) {
        return usualCode(type)
                .orElseThrow(() -> new IllegalArgumentException(type + " has no " + label + " of this form."));
    }

    public OptionalInt usualCode(EmiType type) {
        int code = lookUp(type);
        return code < 0 ? OptionalInt.empty() : OptionalInt.of(code);
    }

    /** Whether the type may have the service, be its code known or not. */
    public boolean existsIn(EmiType type) {
        return lookUp(type) != Code.NONE;
    }

    /** Whether programs that work with real devices use its codes. The others come from copies of a table. */
    public boolean isConfirmed() {
        return CONFIRMED.contains(this);
    }

    /** The layer that offers it; empty for a service that is there whichever layer is selected. */
    public Optional<ExitLayer> layer() {
        return Optional.ofNullable(layer);
    }

    public boolean isRequest() {
        return label.endsWith(".req");
    }

    public boolean isConfirmation() {
        return label.endsWith(".con");
    }

    EmiLayout layout() {
        return layout;
    }

    private int lookUp(EmiType type) {
        return switch (type) {
            case EMI1 -> emi1;
            case EMI2 -> emi2;
            case CEMI -> Code.NONE;
        };
    }

    @Override
    public String toString() {
        return label;
    }
}
