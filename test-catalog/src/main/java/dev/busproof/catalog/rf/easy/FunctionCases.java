package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.easy.Sample.master;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** The function properties of the sample application: KNX 8/2/5, 3.6.3 and 6. */
final class FunctionCases {

    private static final String VALUE = "00 3E";
    private static final String ADDRESSES = "00 42";
    private static final String SERIAL_NUMBER = "00 0B";
    private static final String ZEROS = "00 00 00 00 00 00 00 00";

    /** Channel index, channel code, number in the channel and handle, which is also the group address. */
    private static final List<String> OBJECTS = List.of(
            "00 0123 00 E000",
            "00 0123 01 E001",
            "01 0201 00 E100",
            "01 0201 01 E101",
            "01 0201 02 E102",
            "01 0201 03 E103",
            "02 0401 00 E200",
            "02 0401 01 E201",
            "02 0401 02 E202",
            "02 0401 03 E203");

    private static final Erratum ZERO_RUNS = new Erratum(
            "rf-zero-runs",
            "The three values of the object with eight octets are printed as runs of zeros of other lengths.",
            "Each has eight octets.");

    private static final Erratum PARAMETER_LENGTHS = new Erratum(
            "rf-parameter-lengths",
            "The parameter is written as one octet and read as two, and the test presumes that it is 0.",
            "Both lengths are kept as printed. The case sets the parameter to 0 first if it is not, and puts it back.");

    private FunctionCases() {}

    static List<TestCase> all() {
        return List.of(
                Sample.clause(RfSection.MANAGEMENT, "3.6.3", "Function property calls and their misuse")
                        .purpose(
                                "A function property runs when it is called, and is refused as a value. A plain property is"
                                        + " refused as a function.")
                        .steps(FunctionCases::calls),
                Sample.clause(RfSection.FUNCTIONS, "6.1", "Read and write object values")
                        .purpose("PID_PB_OBJVALUE reads and writes an object, and refuses a wrong handle or length.")
                        .errata(ZERO_RUNS)
                        .steps(FunctionCases::values),
                Sample.clause(RfSection.FUNCTIONS, "6.2", "Add, delete and read links")
                        .purpose("PID_PB_OBJLINK fills and frees a table of five links, and refuses a wrong handle.")
                        .errata(Sample.MEANS)
                        .steps(Sample.withoutLinks(FunctionCases::links)),
                Sample.clause(RfSection.FUNCTIONS, "6.3", "Read and write channel parameters")
                        .purpose("PID_PB_PARAMETERS serves a parameter, and refuses a wrong channel, number or length.")
                        .errata(PARAMETER_LENGTHS)
                        .steps(FunctionCases::parameters),
                Sample.clause(RfSection.FUNCTIONS, "6.4", "List the objects with their addresses")
                        .purpose(
                                "PID_PB_OBJADDR lists the ten objects, with channel 0 as the plain sensor, and takes no command.")
                        .dependsOn(EasyDeclaration.TEST_HOOKS)
                        .errata(Sample.CHANNELS)
                        .steps(FunctionCases::addresses));
    }

    private static void calls(EasyBench bench) {
        Controller controller = bench.controller();
        bench.findDevice();
        keepValue(bench, "E100", 1);
        for (String value : List.of("01", "00")) {
            write(bench, "E100", value, "00");
            read(bench, "E100", value);
        }
        bench.step("Read the function as a value, and receive a count of 0");
        controller.refusedValue("03 D5", VALUE, "");
        bench.step("Write the function as a value, and receive a count of 0");
        controller.refusedValue("03 D7", VALUE, "");
        bench.step("Call the serial number as a command, and receive no data");
        controller.command(SERIAL_NUMBER, "10 01", "");
        bench.step("Read the serial number as a function's state, and receive no data");
        controller.readState(SERIAL_NUMBER, "10 01", "");
    }

    private static void values(EasyBench bench) {
        bench.findDevice();
        keepValue(bench, "E100", 1);
        keepValue(bench, "E102", 8);
        bench.step("Read the object E1FF, which is not there, and receive FF");
        bench.controller().readState(VALUE, "E1FF", "FF");
        write(bench, "E100", "01", "00");
        read(bench, "E100", "01");
        write(bench, "E100", "01 02 03", "FF");
        read(bench, "E100", "01");
        write(bench, "E102", ZEROS, "00");
        read(bench, "E102", ZEROS);
        write(bench, "E102", "01 02 03 04 05 06 07 08 09", "FF");
        write(bench, "E102", "01 02 03 04 05 06 07", "FF");
        read(bench, "E102", ZEROS);
    }

    private static void keepValue(EasyBench bench, String handle, int length) {
        bench.prepare("Note the value of " + handle);
        Octets before = bench.controller().fetchData(VALUE, handle, length);
        bench.restoreAfterwards("Put the value of " + handle + " back", () -> {
            bench.settle();
            bench.controller().command(VALUE, handle + " " + before, "00");
        });
    }

    private static void write(EasyBench bench, String handle, String value, String code) {
        bench.step("Write " + value + " to the object " + handle + ", and receive " + code);
        bench.controller().command(VALUE, handle + " " + value, code);
    }

    private static void read(EasyBench bench, String handle, String value) {
        bench.step("Read the object " + handle + ", and receive " + value);
        bench.controller().readState(VALUE, handle, "00 " + value);
    }

    private static void links(Sample sample) {
        Table links = sample.links();
        Party other = sample.bench().partner("112233445566");
        links.add(master(0x1000, 0xE000));
        links.add(master(0x1100, 0xE100));
        links.add(master(0x1101, 0xE101));
        links.add(master(0x1200, 0xE200));
        links.add(master(0x1201, 0xE201));
        links.add(Entry.link(other, 0x1000, 0xE000), Result.TABLE_FULL);

        links.delete(master(0x1201, 0xE201));
        links.expectEndAt(4);
        links.add(Entry.link(other, 0x1000, 0xE000));
        links.delete(master(0x1000, 0xE000));

        links.add(Entry.link(other, 0x1000, 0xABCD), Result.UNKNOWN_OBJECT);
        links.delete(Entry.link(other, 0x1000, 0xABCD), Result.UNKNOWN_OBJECT);
        links.delete(Entry.link(other, 0x7777, 0xE000));
    }

    private static void parameters(EasyBench bench) {
        Controller controller = bench.controller();
        bench.findDevice();
        bench.prepare("Have parameter 1 of channel 2 at 0");
        // An answer of another form is left for the first step to judge.
        Octets found = controller.fetchState(Sample.PARAMETERS, "02 01").rest();
        int before = found.length() == 3 ? found.u8(2) : 0;
        bench.restoreAfterwards("Put the parameter back", () -> {
            bench.settle();
            controller.command(Sample.PARAMETERS, "02 01 " + Hex.u8(before), "00");
        });
        if (before != 0) {
            controller.command(Sample.PARAMETERS, "02 01 00", "00");
        }

        bench.step("Read parameter 1 of channel 2, and receive 0000");
        controller.readState(Sample.PARAMETERS, "02 01", "00 0000");
        bench.step("Read parameter 2 of channel 2, which is not there, and receive FF");
        controller.readState(Sample.PARAMETERS, "02 02", "FF");
        bench.step("Read parameter 1 of channel 3, which is not there, and receive FF");
        controller.readState(Sample.PARAMETERS, "03 01", "FF");
        bench.step("Write two octets to parameter 1 of channel 2, and receive FF");
        controller.command(Sample.PARAMETERS, "02 01 01 02", "FF");
        bench.step("Write 01 to it, and receive 00");
        controller.command(Sample.PARAMETERS, "02 01 01", "00");
        bench.step("Read it, and receive 0001");
        controller.readState(Sample.PARAMETERS, "02 01", "00 0001");
    }

    private static void addresses(EasyBench bench) {
        Controller controller = bench.controller();
        Sample sample = Sample.found(bench);
        if (sample.hasHooks()) {
            sample.usePlainSensor();
        } else {
            bench.prepare("See that channel 0 is not the generic sensor");
            Controller.Answer first = controller.fetchState(ADDRESSES, "00 00");
            bench.check(first.check(
                    "another code than 0ABC",
                    first.rest().length() < 5 || first.rest().u16(3) != 0x0ABC));
        }
        for (int index = 0; index < OBJECTS.size(); index++) {
            String object = OBJECTS.get(index);
            String handle = object.substring(object.lastIndexOf(' ') + 1);
            bench.step("Read object " + index + ", and receive " + handle + " with its channel");
            controller.readState(ADDRESSES, Hex.u16(index), String.join(" ", Hex.u16(index), object, handle));
        }
        bench.step("Read object 10, and receive FF for none");
        controller.readState(ADDRESSES, "00 0A", "FF");
        for (int index : List.of(0, 10)) {
            bench.step("Call the list as a command with the iterator " + index + ", and receive FF");
            controller.command(ADDRESSES, Hex.u16(index), "FF");
        }
    }
}
