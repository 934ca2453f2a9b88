package dev.busproof.codec.link;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The application services that we can name, each with the least data that must follow its APCI. */
public enum ApplicationService {
    GROUP_VALUE_READ(0x000, false, 0, "GroupValueRead"),
    GROUP_VALUE_RESPONSE(0x040, true, 0, "GroupValueResponse"),
    GROUP_VALUE_WRITE(0x080, true, 0, "GroupValueWrite"),
    INDIVIDUAL_ADDRESS_WRITE(0x0C0, false, 2, "IndividualAddressWrite"),
    INDIVIDUAL_ADDRESS_READ(0x100, false, 0, "IndividualAddressRead"),
    INDIVIDUAL_ADDRESS_RESPONSE(0x140, false, 0, "IndividualAddressResponse"),
    ADC_READ(0x180, true, 1, "AdcRead"),
    MEMORY_READ(0x200, true, 2, "MemoryRead"),
    MEMORY_RESPONSE(0x240, true, 2, "MemoryResponse"),
    MEMORY_WRITE(0x280, true, 2, "MemoryWrite"),
    FUNCTION_PROPERTY_COMMAND(0x2C7, false, 2, "FunctionPropertyCommand"),
    FUNCTION_PROPERTY_STATE_READ(0x2C8, false, 2, "FunctionPropertyStateRead"),
    FUNCTION_PROPERTY_STATE_RESPONSE(0x2C9, false, 2, "FunctionPropertyStateResponse"),
    DEVICE_DESCRIPTOR_READ(0x300, true, 0, "DeviceDescriptorRead"),
    DEVICE_DESCRIPTOR_RESPONSE(0x340, true, 0, "DeviceDescriptorResponse"),
    RESTART(0x380, false, 0, "Restart"),
    MASTER_RESET(0x381, false, 2, "MasterReset"),
    AUTHORIZE_REQUEST(0x3D1, false, 5, "AuthorizeRequest"),
    AUTHORIZE_RESPONSE(0x3D2, false, 1, "AuthorizeResponse"),
    PROPERTY_VALUE_READ(0x3D5, false, 4, "PropertyValueRead"),
    PROPERTY_VALUE_RESPONSE(0x3D6, false, 4, "PropertyValueResponse"),
    PROPERTY_VALUE_WRITE(0x3D7, false, 4, "PropertyValueWrite"),
    PROPERTY_DESCRIPTION_READ(0x3D8, false, 3, "PropertyDescriptionRead"),
    PROPERTY_DESCRIPTION_RESPONSE(0x3D9, false, 7, "PropertyDescriptionResponse"),
    NETWORK_PARAMETER_READ(0x3DA, false, 3, "NetworkParameterRead"),
    NETWORK_PARAMETER_RESPONSE(0x3DB, false, 3, "NetworkParameterResponse"),
    SERIAL_NUMBER_READ(0x3DC, false, 6, "IndividualAddressSerialNumberRead"),
    SERIAL_NUMBER_RESPONSE(0x3DD, false, 6, "IndividualAddressSerialNumberResponse"),
    SERIAL_NUMBER_WRITE(0x3DE, false, 8, "IndividualAddressSerialNumberWrite"),
    NETWORK_PARAMETER_WRITE(0x3E4, false, 3, "NetworkParameterWrite"),
    DOMAIN_SERIAL_NUMBER_READ(0x3EC, false, 6, "DomainAddressSerialNumberRead"),
    DOMAIN_SERIAL_NUMBER_RESPONSE(0x3ED, false, 6, "DomainAddressSerialNumberResponse"),
    DOMAIN_SERIAL_NUMBER_WRITE(0x3EE, false, 8, "DomainAddressSerialNumberWrite"),
    /** Its data holds at least a control field, a sequence number of six octets and a MAC of four. */
    SECURE_SERVICE(0x3F1, false, 11, "SecureService");

    private static final Map<Integer, ApplicationService> BY_CODE =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(service -> service.code, service -> service));

    private final int code;
    private final boolean hasSmallValue;
    private final int leastData;
    private final String label;

    ApplicationService(int code, boolean hasSmallValue, int leastData, String label) {
        this.code = code;
        this.hasSmallValue = hasSmallValue;
        this.leastData = leastData;
        this.label = label;
    }

    static Optional<ApplicationService> of(int apci) {
        ApplicationService byFourBits = BY_CODE.get(apci & 0x3C0);
        return Optional.ofNullable(byFourBits != null && byFourBits.hasSmallValue ? byFourBits : BY_CODE.get(apci));
    }

    int code() {
        return code;
    }

    boolean hasSmallValue() {
        return hasSmallValue;
    }

    public int leastData() {
        return leastData;
    }

    @Override
    public String toString() {
        return label;
    }
}
