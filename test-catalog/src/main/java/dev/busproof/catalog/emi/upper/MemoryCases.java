package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.GET_VALUE_CON;
import static dev.busproof.codec.emi.EmiService.GET_VALUE_REQ;
import static dev.busproof.codec.emi.EmiService.SET_VALUE_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;

/** KNX 8/6/3, 9.1 and 9.2. */
final class MemoryCases {
    private static final Octets LONGEST = Octets.fromHex("11 22 33 44 55 66 77 88 99 AA BB CC DD EE FF");
    private static final Octets SHORTEST = Octets.of(0x12);

    private static final Parameter<Duration> WRITE_TIME = Parameter.named(
                    "local-write-time",
                    "Time for a write to the device's memory",
                    "PC_Set_Value.req is not confirmed, so the tester waits this long before it reads the cells.")
            .duration("500 ms", "0 ms", "5 s");

    private MemoryCases() {}

    static TestCase read() {
        return clause("9.1", "Read device memory locally", GET_VALUE_REQ, GET_VALUE_CON)
                .purpose("The device gives its host 1 octet, and 15 octets, of its memory.")
                .steps(LayerRig.inEachRound(rig -> {
                    int start = rig.bench().declared(UpperDeclaration.USER_EEPROM);
                    Application.disable(rig);
                    rig.prepare("Fill 15 octets of EEPROM");
                    rig.memory().load("the user EEPROM", start, LONGEST);

                    rig.step("Read the first of them");
                    expectContent(rig, start, LONGEST.slice(0, 1));

                    rig.step("Read all 15");
                    expectContent(rig, start, LONGEST);
                }));
    }

    static TestCase write() {
        return clause("9.2", "Write RAM and EEPROM locally", SET_VALUE_REQ, GET_VALUE_REQ, GET_VALUE_CON)
                .purpose("The device lets its host write 1 octet, and 15 octets, to RAM and to EEPROM.")
                .parameters(WRITE_TIME)
                .steps(LayerRig.inEachRound(rig -> {
                    int ram = rig.bench().declared(UpperDeclaration.USER_RAM);
                    int eeprom = rig.bench().declared(UpperDeclaration.USER_EEPROM);
                    Octets zeros = Octets.copyOf(new byte[LONGEST.length()]);
                    Application.disable(rig);
                    rig.prepare("Clear 15 octets of RAM and of EEPROM");
                    rig.memory().load("the user RAM", ram, zeros);
                    rig.memory().load("the user EEPROM", eeprom, zeros);

                    write(rig, "1 octet to RAM", ram, SHORTEST);
                    write(rig, "15 octets to RAM", ram, LONGEST);
                    write(rig, "1 octet to EEPROM", eeprom, SHORTEST);
                    write(rig, "15 octets to EEPROM", eeprom, LONGEST);
                }));
    }

    private static void write(LayerRig rig, String what, int address, Octets data) {
        rig.step("Write " + what + ", and read the same back");
        rig.user().send(EmiMemory.set(rig.bench().format(), address, data));
        rig.bench().pause(rig.bench().parameter(WRITE_TIME));
        expectContent(rig, address, data);
    }

    private static void expectContent(LayerRig rig, int address, Octets data) {
        EmiMemory request = EmiMemory.get(rig.bench().format(), address, data.length());
        rig.user().send(request);
        rig.user().expect(GET_VALUE_CON, request.content() + " " + data);
    }

    private static Clause<EmiBench> clause(String number, String title, EmiService... services) {
        return LayerRig.clause(EmiSection.OTHER, number, title, services).dependsOn(UpperDeclaration.BCU_MEMORY);
    }
}
