package dev.busproof.codec.cemi;

import dev.busproof.codec.Hex;
import dev.busproof.codec.Range;
import java.util.HashMap;
import java.util.Map;

/** A property of an interface object. The same identifier means different things in different object types. */
public record Property(int objectType, int id) {
    public static final int DEVICE_OBJECT = 0;
    public static final int ADDRESS_TABLE_OBJECT = 1;
    public static final int ROUTER_OBJECT = 6;
    public static final int CEMI_SERVER_OBJECT = 8;
    public static final int KNXNETIP_PARAMETER_OBJECT = 11;

    private static final Map<Property, String> NAMES = new HashMap<>();

    public static final Property OBJECT_TYPE = ofDevice(1, "OBJECT_TYPE");
    public static final Property SERIAL_NUMBER = ofDevice(11, "SERIAL_NUMBER");
    public static final Property MANUFACTURER_ID = ofDevice(12, "MANUFACTURER_ID");
    public static final Property PROGMODE = ofDevice(54, "PROGMODE");
    public static final Property SUBNET_ADDR = ofDevice(57, "SUBNET_ADDR");
    public static final Property DEVICE_ADDR = ofDevice(58, "DEVICE_ADDR");

    public static final Property IO_LIST = ofDevice(71, "IO_LIST");

    public static final Property ADDRESS_TABLE = named(new Property(ADDRESS_TABLE_OBJECT, 23), "TABLE");
    public static final Property MEDIUM_TYPE = named(new Property(CEMI_SERVER_OBJECT, 51), "MEDIUM_TYPE");
    public static final Property COMM_MODE = named(new Property(CEMI_SERVER_OBJECT, 52), "COMM_MODE");
    public static final Property PROJECT_INSTALLATION_ID = ofIp(51, "PROJECT_INSTALLATION_ID");
    public static final Property KNX_INDIVIDUAL_ADDRESS = ofIp(52, "KNX_INDIVIDUAL_ADDRESS");
    public static final Property ADDITIONAL_INDIVIDUAL_ADDRESSES = ofIp(53, "ADDITIONAL_INDIVIDUAL_ADDRESSES");
    public static final Property CURRENT_IP_ASSIGNMENT_METHOD = ofIp(54, "CURRENT_IP_ASSIGNMENT_METHOD");
    public static final Property IP_ASSIGNMENT_METHOD = ofIp(55, "IP_ASSIGNMENT_METHOD");
    public static final Property CURRENT_IP_ADDRESS = ofIp(57, "CURRENT_IP_ADDRESS");
    public static final Property CURRENT_SUBNET_MASK = ofIp(58, "CURRENT_SUBNET_MASK");
    public static final Property CURRENT_DEFAULT_GATEWAY = ofIp(59, "CURRENT_DEFAULT_GATEWAY");
    public static final Property IP_ADDRESS = ofIp(60, "IP_ADDRESS");
    public static final Property SUBNET_MASK = ofIp(61, "SUBNET_MASK");
    public static final Property DEFAULT_GATEWAY = ofIp(62, "DEFAULT_GATEWAY");
    public static final Property MAC_ADDRESS = ofIp(64, "MAC_ADDRESS");
    public static final Property SYSTEM_SETUP_MULTICAST_ADDRESS = ofIp(65, "SYSTEM_SETUP_MULTICAST_ADDRESS");
    public static final Property ROUTING_MULTICAST_ADDRESS = ofIp(66, "ROUTING_MULTICAST_ADDRESS");
    public static final Property TTL = ofIp(67, "TTL");
    public static final Property KNXNETIP_DEVICE_CAPABILITIES = ofIp(68, "KNXNETIP_DEVICE_CAPABILITIES");
    public static final Property KNXNETIP_DEVICE_STATE = ofIp(69, "KNXNETIP_DEVICE_STATE");
    public static final Property MSG_TRANSMIT_TO_IP = ofIp(74, "MSG_TRANSMIT_TO_IP");
    public static final Property MSG_TRANSMIT_TO_KNX = ofIp(75, "MSG_TRANSMIT_TO_KNX");
    public static final Property FRIENDLY_NAME = ofIp(76, "FRIENDLY_NAME");

    public Property {
        Range.check("An object type", objectType, 0xFFFF);
        Range.check("A property identifier", id, 0xFF);
    }

    private static Property ofDevice(int id, String name) {
        return named(new Property(DEVICE_OBJECT, id), name);
    }

    private static Property ofIp(int id, String name) {
        return named(new Property(KNXNETIP_PARAMETER_OBJECT, id), name);
    }

    private static Property named(Property property, String name) {
        NAMES.put(property, "PID_" + name);
        return property;
    }

    static String describeObjectType(int type) {
        return Hex.u16(type)
                + switch (type) {
                    case DEVICE_OBJECT -> " device object";
                    case ADDRESS_TABLE_OBJECT -> " address table object";
                    case ROUTER_OBJECT -> " router object";
                    case CEMI_SERVER_OBJECT -> " cEMI server object";
                    case KNXNETIP_PARAMETER_OBJECT -> " KNXnet/IP parameter object";
                    default -> "";
                };
    }

    String describeId() {
        return (Hex.u8(id) + " " + NAMES.getOrDefault(this, "")).strip();
    }

    @Override
    public String toString() {
        return NAMES.getOrDefault(this, "property " + Hex.u8(id) + " of object type " + objectType);
    }
}
