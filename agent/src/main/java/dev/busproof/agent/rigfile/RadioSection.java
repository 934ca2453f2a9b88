package dev.busproof.agent.rigfile;

import dev.busproof.agent.driver.RadioRig;
import dev.busproof.agent.driver.RadioWiring;
import dev.busproof.agent.driver.radio.CulDriver;
import dev.busproof.agent.driver.radio.RadioDriver;
import dev.busproof.agent.driver.radio.RtlSdrDriver;
import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.agent.driver.usb.Hid4JavaHost;
import dev.busproof.agent.driver.usb.RfStickDriver;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The section {@code radio} of a rig file. docs/rf-rigs.md has the format. */
final class RadioSection {
    private static final String CUL = "cul";
    private static final String USB = "usb";
    private static final String RTL_SDR = "rtl-sdr";
    private static final Pattern INDEX = Pattern.compile("\\d{1,2}");
    private static final Pattern SERIAL_NUMBER = Pattern.compile("\\w[\\w.-]{0,63}");
    private static final Pattern GAIN = Pattern.compile("(?i)\\+?\\d{1,2}([.,]\\d{1,3})?\\h*(dB)?");
    private static final Pattern PPM = Pattern.compile("(?i)[+\\-−]?\\d{1,3}\\h*(ppm)?");

    private RadioSection() {}

    static Rig read(YamlSection root, InstrumentSet instruments) {
        for (String key : List.of("bus", "lines", "load-switch")) {
            YamlValue wired = root.get(key);
            if (wired != null) {
                throw wired.mistake("'" + key + "' is for a device on a line, and this rig has 'radio'.");
            }
        }
        Optional.ofNullable(root.get("device")).ifPresent(device -> device.section("label"));
        YamlSection radio = root.require("radio").section("sender", "sniffer");
        RadioDriver sniffer = radio.has("sniffer") ? sniffer(radio.require("sniffer")) : null;
        RadioDriver sender = radio.has("sender") ? sender(radio.require("sender"), sniffer == null) : null;
        if (sender != null && sniffer != null && sender.name().equals(sniffer.name())) {
            throw radio.require("sniffer")
                    .mistake("This is the sender. Leave 'sniffer' out, and the sender listens too.");
        }
        boolean shielded = root.optional("shielded", Parameter::parseFlag).orElse(false);
        return new RadioRig(radio.whole().blaming(() -> new RadioWiring(sender, sniffer, shielded)), instruments);
    }

    private static RadioDriver sender(YamlValue value, boolean alone) {
        return switch (kindOf(value, CUL + ", " + USB)) {
            case CUL -> cul(value);
            case USB ->
                new RfStickDriver(
                        new Hid4JavaHost(), BusSection.usbChoice(value.section(USB, "serial-number", "path")), alone);
            default -> throw value.mistake("An RTL-SDR cannot send. Name it as 'sniffer'.");
        };
    }

    private static RadioDriver sniffer(YamlValue value) {
        return switch (kindOf(value, CUL + ", " + RTL_SDR)) {
            case CUL -> cul(value);
            case RTL_SDR -> rtlSdr(value.section(RTL_SDR, "gain", "ppm", "program"));
            default ->
                throw value.mistake(
                        "A USB stick drops the frames for others, so it is no sniffer. As 'sender' it hears its own answers.");
        };
    }

    /** A second kind is refused as an unknown key of the first. */
    private static String kindOf(YamlValue value, String choices) {
        return value.entries().keySet().stream()
                .filter(List.of(CUL, USB, RTL_SDR)::contains)
                .findFirst()
                .orElseThrow(() -> value.mistake(value.name() + " needs one of the keys " + choices + "."));
    }

    private static RadioDriver cul(YamlValue value) {
        YamlSection cul = value.section(CUL, "baud");
        return new CulDriver(new SerialSettings(
                cul.require(CUL).as(SerialSettings::parsePort),
                cul.optional("baud", SerialSettings::parseBaud).orElse(CulDriver.USUAL_BAUD)));
    }

    private static RadioDriver rtlSdr(YamlSection sdr) {
        return new RtlSdrDriver(
                sdr.optional("program", RigFile::text).orElse(RtlSdrDriver.USUAL_PROGRAM),
                sdr.require(RTL_SDR).as(RadioSection::receiver),
                sdr.optional("gain", RadioSection::gain).orElse(null),
                sdr.optional("ppm", RadioSection::ppm).orElse(0));
    }

    /** Nothing else is let through, since rtl_433 would take it for a host to connect to. */
    private static String receiver(String text) {
        if (INDEX.matcher(text).matches()) {
            return Integer.toString(Integer.parseInt(text));
        }
        if (!SERIAL_NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text
                    + "' is neither the index of an RTL-SDR, such as 0, nor its serial number, such as 00000001.");
        }
        return ":" + text;
    }

    private static BigDecimal gain(String text) {
        if (!GAIN.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a gain such as 20 dB. Leave 'gain' out for automatic gain.");
        }
        return new BigDecimal(text.replace(',', '.').replaceAll("[^\\d.]", ""));
    }

    private static int ppm(String text) {
        if (!PPM.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number of ppm from -999 to 999.");
        }
        return Integer.parseInt(text.replace('−', '-').replaceAll("[^\\d-]", ""));
    }
}
