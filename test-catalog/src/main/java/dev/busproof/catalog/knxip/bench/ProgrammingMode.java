package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.engine.bench.Received;

/** Switches the programming mode over IP, for cases whose subject is something else. */
public final class ProgrammingMode {
    private ProgrammingMode() {}

    /** Owes the step that puts the mode back as the description has it now. A restart switches it off. */
    public static void restoreAfterwards(IpBench bench, DeviceInfo now) {
        bench.restoreAfterwards("Put the programming mode back", () -> {
            bench.recover();
            if (Descriptions.deviceInfo(bench.client().describe()).programmingMode() != now.programmingMode()) {
                write(bench, now.programmingMode());
            }
        });
    }

    public static void prepare(IpBench bench, boolean on) {
        bench.prepare("Switch the programming mode " + (on ? "on" : "off") + " over a management connection");
        write(bench, on);
        bench.noteProgrammingMode(on);
    }

    public static void expectInDescription(IpBench bench, boolean on) {
        Received<KnxIpFrame> description = bench.client().describe();
        bench.check(description.fieldCheck(
                "device-info.device-status",
                "programming mode " + (on ? "on" : "off"),
                Descriptions.deviceInfo(description).programmingMode() == on));
    }

    private static void write(IpBench bench, boolean on) {
        ManagementConnection connection = ManagementConnection.open(bench);
        connection.write(Property.PROGMODE, Octets.of(on ? 1 : 0));
        connection.close();
        expectInDescription(bench, on);
    }
}
