package dev.busproof.catalog.emi.upper;

import dev.busproof.codec.Octets;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What a manufacturer declares for chapters 6 to 9. Which profile needs which service is a matter of KNX Volume 6. */
final class UpperDeclaration {
    /** The two layouts of TM_Timer.ind. */
    enum TimerStyle {
        CONTROL_UNIT,
        BCU2
    }

    private static final int SERIAL_NUMBER_LENGTH = 6;
    private static final int LONGEST_MESSAGE = 23;

    static final Parameter<Boolean> APPLICATION_SERVICES = Parameter.named(
                    "emi.application-services",
                    "Gives its host the services of the management and the application layer",
                    "Chapter 6 and step 4 of 9.4 apply only then.")
            .flag(true);

    static final Parameter<Boolean> EXTERNAL_OBJECTS = Parameter.named(
                    "emi.external-objects",
                    "Runs a program that leaves interface objects to the host",
                    "Its callback must send M_InterfaceObj_Data.ind and .con. 6.7 applies only then.")
            .flag(false);

    static final Parameter<Integer> EXTERNAL_OBJECT_INDEX = Parameter.named(
                    "emi.external-object-index",
                    "Index of an interface object that the host holds",
                    "6.7 reads from it.")
            .integer("0", "0", "255");

    static final Parameter<Boolean> DOMAIN_MEDIUM = Parameter.named(
                    "emi.domain-medium", "Is made for a medium with domain addresses", "Chapter 7 applies only then.")
            .flag(false);

    static final Parameter<Boolean> GROUP_OBJECTS = Parameter.named(
                    "emi.group-objects", "Gives its host access to group objects", "8.1 to 8.4 apply only then.")
            .flag(true);

    static final Parameter<Boolean> BCU_MEMORY = Parameter.named(
                    "emi.bcu-memory",
                    "Has the system cells and tables of a BCU 1 or 2",
                    "If not, the operator stops the application program, and cases that load its tables are inconclusive.")
            .flag(true);

    static final Parameter<Integer> USER_RAM = Parameter.named(
                    "emi.user-ram",
                    "Start of 15 octets of user RAM",
                    "0x00CE in a BCU 1 or 2, and 0x0700 in a control unit 0701.")
            .integer("0x00CE", "0", "0xFFF1");

    static final Parameter<Integer> USER_EEPROM = Parameter.named(
                    "emi.user-eeprom",
                    "Start of 15 octets of user EEPROM",
                    "0x0120 in a BCU 1 or 2, and 0x4100 in a control unit 0701.")
            .integer("0x0120", "0", "0xFFF1");

    static final Parameter<Boolean> USER_DATA = Parameter.named(
                    "emi.user-data", "Runs a program that answers U_UserData", "8.5 applies only then.")
            .flag(false);

    static final Parameter<Octets> USER_DATA_REQUEST =
            message("request", "A U_UserData message for that program", "In hex, with its code.");

    static final Parameter<Octets> USER_DATA_ANSWER =
            message("answer", "What the program answers", "In hex, with its code. It must differ from the request.");

    static final Parameter<Octets> SERIAL_NUMBER = Parameter.named(
                    "emi.serial-number", "Its KNX serial number", "Six octets in hex. 9.3 cannot pass without it.")
            .text("", UpperDeclaration::octets)
            .refusing(value -> !value.isEmpty() && value.length() != SERIAL_NUMBER_LENGTH, "is not six octets long");

    static final Parameter<Boolean> TIMER = Parameter.named(
                    "emi.timer",
                    "Runs a program that can start a timer whose message goes to the host",
                    "9.5 applies only then.")
            .flag(false);

    static final Parameter<TimerStyle> TIMER_STYLE = Parameter.named(
                    "emi.timer-style",
                    "Layout of its TM_Timer.ind",
                    "A control unit gives the number alone; a BCU 2 gives seven octets.")
            .choice(TimerStyle.BCU2);

    static final Parameter<Integer> TIMER_NUMBER = Parameter.named(
                    "emi.timer-number", "Number of that timer", "9.5 expects it in TM_Timer.ind.")
            .integer("0", "0", "255");

    static final List<Parameter<?>> ITEMS = List.of(
            APPLICATION_SERVICES,
            EXTERNAL_OBJECTS,
            EXTERNAL_OBJECT_INDEX,
            DOMAIN_MEDIUM,
            GROUP_OBJECTS,
            BCU_MEMORY,
            USER_RAM,
            USER_EEPROM,
            USER_DATA,
            USER_DATA_REQUEST,
            USER_DATA_ANSWER,
            SERIAL_NUMBER,
            TIMER,
            TIMER_STYLE,
            TIMER_NUMBER);

    private UpperDeclaration() {}

    private static Parameter<Octets> message(String name, String label, String help) {
        return Parameter.named("emi.user-data-" + name, label, help)
                .text("", UpperDeclaration::octets)
                .refusing(value -> value.length() > LONGEST_MESSAGE, "has more than " + LONGEST_MESSAGE + " octets");
    }

    private static Octets octets(String hex) {
        return hex.isEmpty() ? Octets.EMPTY : Octets.fromHex(hex);
    }
}
