package dev.busproof.agent.rigfile;

import dev.busproof.agent.driver.Hosts;
import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.serial.Ft12Driver;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.agent.driver.serial.TpUartChip;
import dev.busproof.agent.driver.serial.TpUartDriver;
import dev.busproof.agent.driver.usb.Hid4JavaHost;
import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.agent.driver.usb.UsbDriver;
import dev.busproof.agent.driver.usb.UsbId;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.Ids;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The section {@code bus} of a rig file. One of its keys names the kind of interface, and with it the other keys.
 *
 * @param tunnel null unless it is a KNXnet/IP interface
 * @param driver null unless it is on USB or a serial port
 */
record BusSection(@Nullable Endpoint tunnel, @Nullable BusDriver driver) {
    private static final List<String> KINDS = List.of("tunnel", "usb", "ft12", "tpuart");

    /** The tester's address in the rig of Supplement H, 1.2. */
    static final IndividualAddress USUAL_ADDRESS = IndividualAddress.of(1, 1, 2);

    static BusSection read(@Nullable YamlValue bus) {
        return read(bus, USUAL_ADDRESS, List.of());
    }

    /**
     * @param usual the address of a TP-UART for which none is given
     * @param more keys that the caller reads
     */
    static BusSection read(@Nullable YamlValue bus, IndividualAddress usual, List<String> more) {
        if (bus == null) {
            return new BusSection(null, null);
        }
        return switch (kindOf(bus)) {
            case "tunnel" ->
                new BusSection(section(bus, more, "tunnel").require("tunnel").as(Hosts::parse), null);
            case "usb" ->
                new BusSection(null, usb(section(bus, more, "usb", "serial-number", "path", "emi", "address")));
            case "ft12" -> new BusSection(null, ft12(section(bus, more, "ft12", "emi", "baud", "address")));
            default -> new BusSection(null, tpUart(section(bus, more, "tpuart", "chip", "baud", "address"), usual));
        };
    }

    /** Whether the tester stays on the line while the device is cut from it. */
    boolean isApartFrom(Endpoint device) {
        return driver != null || (tunnel != null && !tunnel.equals(device));
    }

    private static YamlSection section(YamlValue bus, List<String> more, String... keys) {
        return bus.section(Stream.concat(Stream.of(keys), more.stream()).toList());
    }

    private static String kindOf(YamlValue bus) {
        Map<String, YamlValue> entries = bus.entries();
        List<String> named = entries.keySet().stream().filter(KINDS::contains).toList();
        if (named.isEmpty()) {
            throw bus.mistake(bus.name() + " needs one of the keys " + String.join(", ", KINDS) + ".");
        }
        if (named.size() > 1) {
            throw Objects.requireNonNull(entries.get(named.get(1)))
                    .mistake("A rig has one bus interface, and '" + named.get(0) + "' already names one.");
        }
        return named.get(0);
    }

    static UsbChoice usbChoice(YamlSection bus) {
        return new UsbChoice(
                bus.require("usb").as(UsbId::parse),
                bus.optional("serial-number", RigFile::text).orElse(null),
                bus.optional("path", RigFile::text).orElse(null));
    }

    private static BusDriver usb(YamlSection bus) {
        return new UsbDriver(
                new Hid4JavaHost(),
                usbChoice(bus),
                bus.optional("emi", id -> Ids.parse(EmiType.class, id)).orElse(null),
                address(bus).orElse(null));
    }

    private static BusDriver ft12(YamlSection bus) {
        SerialSettings serial = serial(bus, "ft12");
        if (bus.get("emi") == null) {
            throw bus.require("ft12")
                    .mistake("An FT1.2 interface needs 'emi: emi2' or 'emi: cemi'; its data sheet says which.");
        }
        return new Ft12Driver(
                serial,
                bus.require("emi").as(BusSection::serialEmi),
                address(bus).orElse(null));
    }

    private static BusDriver tpUart(YamlSection bus, IndividualAddress usual) {
        return new TpUartDriver(
                serial(bus, "tpuart"),
                bus.optional("chip", id -> Ids.parse(TpUartChip.class, id)).orElse(TpUartChip.TPUART),
                address(bus).orElse(usual));
    }

    static SerialSettings serial(YamlSection bus, String kind) {
        return new SerialSettings(
                bus.require(kind).as(SerialSettings::parsePort),
                bus.optional("baud", SerialSettings::parseBaud).orElse(SerialSettings.USUAL_BAUD));
    }

    private static EmiType serialEmi(String id) {
        return Stream.of(EmiType.EMI2, EmiType.CEMI)
                .filter(type -> Ids.of(type).equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("FT1.2 carries emi2 or cemi, not '" + id + "'."));
    }

    private static Optional<IndividualAddress> address(YamlSection bus) {
        return bus.optional("address", text -> {
            IndividualAddress address = IndividualAddress.parse(text);
            if (address.device() == 0) {
                throw new IllegalArgumentException(address + " is a coupler's address; the tester needs a device's.");
            }
            return address;
        });
    }
}
