package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.bench.CemiCodes;
import dev.busproof.engine.bench.Bench;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** What a manufacturer declares of a cEMI server. KNX 8/6/3 calls it the PICS and PIXIT. */
final class CemiDeclaration {
    /** The communication mode in which a server takes and gives raw frames. */
    enum RawMode {
        RAW,
        LINK_LAYER
    }

    /** The communication mode in which a server starts. */
    enum StartMode {
        UNSTATED,
        LINK_LAYER,
        NO_LAYER
    }

    private static final String LIST = " Entries are object type/property=value in hex, with commas between them.";

    static final Parameter<Boolean> MONITOR = item(
                    "monitor", "has a bus monitor mode", "10.1.1 and 10.1.3 apply only then.")
            .flag(true);
    static final Parameter<Boolean> RAW =
            item("raw", "has L_Raw", "10.1.2 applies only then.").flag(false);
    static final Parameter<RawMode> RAW_MODE =
            item("raw-mode", "serves L_Raw in the mode", "The text names both.").choice(RawMode.RAW);
    static final Parameter<Boolean> POLL =
            item("poll", "has L_Poll_Data", "10.2.2 applies only then.").flag(false);
    static final Parameter<Integer> MAX_APDU = item(
                    "max-apdu", "takes an APDU of up to", "Its length in a frame. More than 15 means extended frames.")
            .integer("15", "15", "254");
    static final Parameter<Boolean> ADDRESS_TABLE = item(
                    "address-table",
                    "filters groups by its address table",
                    "The table is property 23 of object type 1. Say no if it acknowledges all groups.")
            .flag(false);
    static final Parameter<List<Integer>> MONITOR_INFO = item(
                    "monitor-info",
                    "adds to monitor and raw frames",
                    "The types of additional information, in hex, such as 03, 04.")
            .text("", CemiDeclaration::infoTypes);
    static final Parameter<List<Integer>> LINK_INFO = item(
                    "link-info", "adds to L_Data.ind", "The types of additional information, in hex, such as 06.")
            .text("", CemiDeclaration::infoTypes);
    static final Parameter<Boolean> DELAY = item(
                    "delay", "sends at a given time", "It obeys additional information of type 05 in requests.")
            .flag(false);
    static final Parameter<List<DeclaredProperty>> READ_ONLY = item(
                    "read-only",
                    "has the read-only properties",
                    "XX stands for any octet, and + joins the first elements of an array." + LIST)
            .text("0/1=0000, 8/1=0008, 8/51=XXXX", DeclaredProperty.Kind.READ::parse);
    static final Parameter<List<DeclaredProperty>> WRITABLE = item(
                    "writable",
                    "has the writable properties",
                    "Each with a harmless value, or several joined by |. + joins elements of an array whose length can be written."
                            + LIST)
            .text("8/52=00|01", DeclaredProperty.Kind.WRITTEN::parse);
    static final Parameter<List<DeclaredProperty>> REFUSED_WRITES = item(
                    "refused-writes",
                    "refuses the writes",
                    "One for each further error code that it has, which follows a colon: 0/54=80:02." + LIST)
            .text("", DeclaredProperty.Kind.REFUSED::parse);
    static final Parameter<Boolean> OTHER_OBJECTS = item(
                    "other-objects",
                    "has further interface objects",
                    "Beyond the device object and the cEMI server object. 10.7.4 applies only then.")
            .flag(false);
    static final Parameter<Boolean> NOTIFIES =
            item("notifies", "has M_PropInfo", "10.6.3 applies only then.").flag(false);
    static final Parameter<List<DeclaredProperty>> NOTIFIED = item(
                    "notified", "announces the properties", "Two if it has that many. XX stands for any octet." + LIST)
            .text("", DeclaredProperty.Kind.READ::parse);
    static final Parameter<Boolean> RESET_INDICATED = item(
                    "reset-indicated", "sends M_Reset.ind after M_Reset.req", "Not over KNXnet/IP.")
            .flag(false);
    static final Parameter<Boolean> POWER_UP_INDICATED = item(
                    "power-up-indicated",
                    "sends M_Reset.ind after power-up",
                    "Not over KNXnet/IP, or if USB powers it.")
            .flag(false);
    static final Parameter<StartMode> START_MODE = item(
                    "start-mode", "starts in the mode", "Its PID_COMM_MODE after a reset and after power-up.")
            .choice(StartMode.UNSTATED);
    static final Parameter<Boolean> FUNCTIONS = item(
                    "functions", "has function properties", "10.6.5 and 10.6.6 apply only then.")
            .flag(false);
    static final Parameter<List<DeclaredProperty>> COMMANDS = item(
                    "commands",
                    "answers the function commands",
                    "A right and a wrong one, each with its answer after a colon: 6/56=0001:0001, 6/56=0008:FF08. What they change is not put back."
                            + LIST)
            .text("", DeclaredProperty.Kind.ANSWERED::parse);
    static final Parameter<List<DeclaredProperty>> STATE_READS = item(
                    "state-reads",
                    "answers the function state reads",
                    "A right and a wrong one as for the commands, with their answers once those have been given."
                            + LIST)
            .text("", DeclaredProperty.Kind.ANSWERED::parse);

    static final List<Parameter<?>> ITEMS = List.of(
            MONITOR,
            RAW,
            RAW_MODE,
            POLL,
            CemiCodes.ITEM,
            MAX_APDU,
            ADDRESS_TABLE,
            MONITOR_INFO,
            LINK_INFO,
            DELAY,
            READ_ONLY,
            WRITABLE,
            REFUSED_WRITES,
            OTHER_OBJECTS,
            NOTIFIES,
            NOTIFIED,
            RESET_INDICATED,
            POWER_UP_INDICATED,
            START_MODE,
            FUNCTIONS,
            COMMANDS,
            STATE_READS);

    private CemiDeclaration() {}

    /** Ends the case as inconclusive where the declaration does not say enough for it. */
    static void require(Bench bench, Parameter<?> item, String wanted, boolean given) {
        bench.presuppose(
                new Check(item.name(), wanted, given ? wanted : "none", given, null, null),
                "The declaration does not say enough.");
    }

    private static Parameter.Name item(String name, String label, String help) {
        return Parameter.named("emi.cemi-" + name, "As a cEMI server, " + label, help);
    }

    private static List<Integer> infoTypes(String text) {
        return Stream.of(text.split("[,;\\s\\h]+"))
                .filter(type -> !type.isEmpty())
                .map(CemiDeclaration::infoType)
                .distinct()
                .toList();
    }

    private static int infoType(String text) {
        if (!text.matches("(?i)(0x)?\\p{XDigit}{1,2}h?")) {
            throw new IllegalArgumentException("'" + text + "' is not a type in hex, such as 04.");
        }
        return Integer.parseInt(text.replaceAll("(?i)0x|h", ""), 16);
    }
}
