package dev.busproof.cli.run;

import dev.busproof.agent.driver.Discovery;
import dev.busproof.agent.driver.Hosts;
import dev.busproof.agent.driver.LabRig;
import dev.busproof.agent.driver.Wiring;
import dev.busproof.agent.rigfile.NamedRig;
import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.agent.rigfile.RigFileException;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.Ids;
import dev.busproof.engine.rig.Rig;
import dev.busproof.virtual.Pace;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which rig a run uses. */
final class Target {
    private static final String TUNNEL = "tunnel";

    @Option(names = "--rig", paramLabel = "FILE", description = "The rig that this YAML file describes.")
    private @Nullable Path file;

    @Option(
            names = "--virtual",
            paramLabel = "DEVICE",
            description =
                    "A simulated device: ip-router, ip-interface, coupler, usb-interface, usb-cemi, serial-interface, emi-usb, emi-serial, cemi-serial, cemi-ip or dead.")
    private @Nullable String virtual;

    @Option(
            names = "--fault",
            paramLabel = "NAME",
            description = "With --virtual: seeds a firmware mistake. 'busproof selftest --faults' lists them.")
    private List<String> faults = new ArrayList<>();

    @Option(
            names = "--device",
            paramLabel = "HOST[:PORT]",
            description = "A real KNXnet/IP device. Its declaration is read from its description.")
    private @Nullable String device;

    @Option(
            names = "--bus",
            paramLabel = TUNNEL,
            description = "With --device: a tunnel of the device itself stands in for the bus.")
    private @Nullable String bus;

    @Option(
            names = "--interface",
            paramLabel = "NAME",
            description = "With --device: the network interface to use, by name or address.")
    private @Nullable String networkInterface;

    @Option(
            names = "--discovery",
            paramLabel = "HOW",
            description =
                    "With --device: multicast, unicast or none. Default: multicast if the device is on the local subnet, else none.")
    private @Nullable String discovery;

    @Option(
            names = "--isolated",
            description =
                    "Declares that the rig is apart from any installation. Only then do cases write to the bus or change settings.")
    private boolean isolated;

    /** @throws IllegalArgumentException with a sentence for the user */
    Rig rig() throws RigFileException {
        if (Stream.of(file, virtual, device).filter(Objects::nonNull).count() != 1) {
            throw new IllegalArgumentException("Name one target: --rig FILE, --virtual DEVICE or --device HOST.");
        }
        if (virtual == null && !faults.isEmpty()) {
            throw new IllegalArgumentException("--fault goes with --virtual.");
        }
        if (device == null && Stream.of(bus, networkInterface, discovery).anyMatch(Objects::nonNull)) {
            throw new IllegalArgumentException("--bus, --interface and --discovery go with --device.");
        }
        Rig rig = file != null
                ? RigFile.load(file)
                : virtual != null ? virtualRig(virtual) : labRig(Objects.requireNonNull(device));
        return isolated ? new NamedRig(rig, rig.description().asIsolated()) : rig;
    }

    boolean isNamed() {
        return Stream.of(file, virtual, device).anyMatch(Objects::nonNull);
    }

    boolean declaresItself() {
        return device != null;
    }

    private Rig virtualRig(String id) {
        ReferenceDevice reference = ReferenceDevice.byId(id);
        return new VirtualRig(reference, faults.stream().map(reference::fault).toList(), Pace.FAST);
    }

    private Rig labRig(String host) {
        if (bus != null && !bus.equals(TUNNEL)) {
            throw new IllegalArgumentException("--bus takes only 'tunnel'. For another interface, write a rig file.");
        }
        Endpoint address = Hosts.parse(host);
        return new LabRig(new Wiring(
                address,
                networkInterface,
                discovery == null ? null : Ids.parse(Discovery.class, discovery),
                bus == null ? null : address,
                false));
    }
}
