package dev.busproof.catalog.rf.bench;

import java.time.Duration;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.RfId;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What is declared of an RF device, as far as cases of all sections depend on it. */
public final class RfDeclaration {
    public static final Parameter<Boolean> DEVICE =
            flag("device", "Is a KNX RF device", "The RF suite applies only then.", false);
    public static final Parameter<Boolean> END_DEVICE = flag(
            "end-device", "Is an RF end device", "It sends telegrams of its own. A pure retransmitter is none.", true);
    public static final Parameter<Boolean> RETRANSMITTER =
            flag("retransmitter", "Is an RF retransmitter", "Clause 4 applies only then.", false);
    public static final Parameter<Boolean> RECEIVES =
            flag("receives", "Has an RF receiver", "No for a sensor that only transmits.", true);
    public static final Parameter<Boolean> MANAGEMENT = flag(
            "management",
            "Answers management requests over RF",
            "They are how cases learn that it has received a frame.",
            true);
    public static final Parameter<Boolean> CONNECTIONLESS = flag(
            "connectionless",
            "Has no transport connections on RF",
            "3.5 applies only then. Otherwise the transport tests of KNX 8/3/4 do.",
            true);
    public static final Parameter<Boolean> READY =
            flag("ready", "Is built for RF Ready alone", "No for Multi and for BiBat.", true);
    public static final Parameter<Boolean> BIBAT = flag("bibat", "Uses BiBat", "Or BiBat 2.", false);
    public static final Parameter<Boolean> MULTI = flag("multi", "Has RF Multi", "On fast or slow channels.", false);
    public static final Parameter<Boolean> SENDS_FAST = multi("sends-fast", "Sends on the fast RF channels");
    public static final Parameter<Boolean> SENDS_SLOW = multi("sends-slow", "Sends on the slow RF channels");
    public static final Parameter<Boolean> HEARS_FAST = multi("hears-fast", "Receives on the fast RF channels");
    public static final Parameter<Boolean> HEARS_SLOW = multi("hears-slow", "Receives on the slow RF channels");
    public static final Parameter<Boolean> FAST_ACK = multi("fast-ack", "Has Fast Ack");
    public static final Parameter<Boolean> F3 = multi("f3", "Uses the RF channel F3");
    public static final Parameter<Boolean> PERMANENT_RECEIVER =
            multi("permanent-receiver", "Can keep its RF receiver on at all times");
    public static final Parameter<Boolean> SLEEPING_RECEIVER =
            flag("sleeping-receiver", "Can let its RF receiver sleep", "For RF Multi; the text calls it NPRM.", false);
    public static final Parameter<Boolean> LTE = flag("lte", "Has LTE on RF", "Its frames have the formats 4 to 7.", false);
    public static final Parameter<Boolean> SIGNAL_STRENGTH =
            flag("signal-strength", "Notes the signal strength in what it repeats", "For a retransmitter.", true);

    public static final Parameter<RfId> SERIAL = Parameter.named(
                    "rf.serial", "RF serial number", "Twelve hex digits. Frames with another are a neighbour's.")
            .text("5F424455545F", RfId::parse);
    public static final Parameter<RfId> DOMAIN = Parameter.named(
                    "rf.domain", "RF domain address", "Twelve hex digits, as the device has them when the test begins.")
            .text("4D4153544552", RfId::parse);
    public static final Parameter<IndividualAddress> ADDRESS = Parameter.named(
                    "rf.address", "Individual address on RF", "KNX 8/2/5 has 1.0.0, and 0.5.255 in clause 7.")
            .individualAddress("1.0.0");
    public static final Parameter<Integer> MASK_VERSION = Parameter.named(
                    "rf.mask-version", "Mask version on RF", "Device descriptor type 0.")
            .integer("0x2010", "0", "0xFFFF");
    public static final Parameter<Octets> DESCRIPTOR = Parameter.named(
                    "rf.descriptor-2", "Device descriptor type 2", "14 octets in hex.")
            .text("0001ABCD003F0123020104010000", Octets::fromHex)
            .refusing(octets -> octets.length() != 14, "does not have 14 octets");
    public static final Parameter<Integer> MIN_COUNTER = Parameter.named(
                    "rf.min-counter", "Lower limit of the repeat counter", "A retransmitter repeats only above it.")
            .integer("0", "0", "5");
    public static final Parameter<Duration> LISTENING_TIME = Parameter.named(
                    "rf.listening-time", "Time that it listens before it talks", "For RF Multi, on top of the access time.")
            .duration("0ms", "0ms", "20ms");

    public static final List<Parameter<?>> ITEMS = List.of(
            DEVICE,
            END_DEVICE,
            RETRANSMITTER,
            RECEIVES,
            MANAGEMENT,
            CONNECTIONLESS,
            READY,
            BIBAT,
            MULTI,
            SENDS_FAST,
            SENDS_SLOW,
            HEARS_FAST,
            HEARS_SLOW,
            FAST_ACK,
            F3,
            PERMANENT_RECEIVER,
            SLEEPING_RECEIVER,
            LTE,
            SIGNAL_STRENGTH,
            SERIAL,
            DOMAIN,
            ADDRESS,
            MASK_VERSION,
            DESCRIPTOR,
            MIN_COUNTER,
 LISTENING_TIME);

    private RfDeclaration() {}

    public static Parameter<Boolean> flag(String name, String label, String help, boolean byDefault) {
        return Parameter.named("rf." + name, label, help).flag(byDefault);
    }

    private static Parameter<Boolean> multi(String name, String label) {
        return flag(name, label, "For RF Multi.", true);
    }
}
