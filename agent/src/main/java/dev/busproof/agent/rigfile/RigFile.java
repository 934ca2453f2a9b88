package dev.busproof.agent.rigfile;

import dev.busproof.agent.driver.Discovery;
import dev.busproof.agent.driver.Hosts;
import dev.busproof.agent.driver.LabRig;
import dev.busproof.agent.driver.LoadSwitching;
import dev.busproof.agent.driver.Wiring;
import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.catalog.Catalog;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.engine.Ids;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.settings.ParameterSet;
import dev.busproof.engine.yaml.FileMistake;
import dev.busproof.engine.yaml.YamlSection;
import dev.busproof.engine.yaml.YamlValue;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Hands;
import dev.busproof.virtual.Pace;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the YAML file that describes a rig. docs/rigs.md has the format. */
public final class RigFile {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,62}");
    private static final int MAX_TEXT = 500;
    private static final int MAX_NESTING = 10;
    private static final int MAX_ALIASES = 10;

    private final YamlSection root;

    private RigFile(YamlSection root) {
        this.root = root;
    }

    public static Rig load(Path file) throws RigFileException {
        try {
            return read(file);
        } catch (FileMistake e) {
            throw new RigFileException(String.valueOf(e.getMessage()));
        }
    }

    private static Rig read(Path file) {
        return new RigFile(YamlValue.parse(file.toString(), TextFile.read(file), MAX_NESTING, MAX_ALIASES)
                        .section(
                                "name",
                                "description",
                                "isolated",
                                "simulated",
                                "device",
                                "bus",
                                "lines",
                                "load-switch",
                                "radio",
                                "shielded",
                                "instruments",
                                "equipment",
                                "virtual",
                                "declaration",
                                "parameters"))
                .rig();
    }

    private Rig rig() {
        String name = root.require("name").as(RigFile::name);
        Map<String, String> parameters =
                settings("parameters", Catalog.standard().parameters());
        Map<String, String> declaration =
                settings("declaration", Catalog.standard().declaration());
        YamlValue virtual = root.get("virtual");
        InstrumentSet instruments = InstrumentSection.read(root.get("instruments"));
        Rig rig = virtual == null ? realRig(instruments) : virtualRig(virtual);
        RigDescription own = rig.description();
        String device = Optional.ofNullable(root.entriesOf("device").get("label"))
                .filter(label -> !label.isBlank())
                .map(label -> label.as(RigFile::text))
                .map(label -> rig instanceof LabRig ? label + " at " + own.device() : label)
                .orElse(own.device());
        return new NamedRig(
                rig,
                new RigDescription(
                        name,
                        root.optional("description", RigFile::text).orElse(own.description()),
                        device,
                        root.optional("simulated", Parameter::parseFlag).orElse(false) || own.simulated(),
                        root.optional("isolated", Parameter::parseFlag).orElse(own.isolated()),
                        own.equipment(),
                        merged(own.declaration(), declaration),
                        merged(own.parameters(), parameters),
                        InstrumentSection.inventory(root.get("equipment"), instruments)));
    }

    /** A reference device brings a declaration of its own. */
    private static Map<String, String> merged(Map<String, String> base, Map<String, String> ofFile) {
        var values = new TreeMap<>(base);
        values.putAll(ofFile);
        return Collections.unmodifiableMap(values);
    }

    private Rig realRig(InstrumentSet instruments) {
        if (root.has("radio")) {
            return RadioSection.read(root, instruments);
        }
        if (root.has("shielded")) {
            throw root.require("shielded").mistake("'shielded' is for a rig that has 'radio'.");
        }
        if (!root.has("device") && !root.has("lines")) {
            throw root.whole().mistake("The file needs 'device' for a real rig, or 'virtual' for a simulated one.");
        }
        return LineRigSections.describeOne(root) ? LineRigSections.read(root, instruments) : labRig(instruments);
    }

    private Rig labRig(InstrumentSet instruments) {
        YamlSection device = root.require("device").section("address", "label", "interface", "discovery");
        Endpoint address = device.require("address").as(Hosts::parse);
        BusSection bus = BusSection.read(root.get("bus"));
        LoadSwitching switching =
                root.optional("load-switch", RigFile::switching).orElse(LoadSwitching.NONE);
        if (switching != LoadSwitching.NONE && !bus.isApartFrom(address)) {
            throw root.require("load-switch")
                    .mistake(
                            "A load switch needs a 'bus' interface other than the device, since it cuts the device from the line.");
        }
        return new LabRig(
                new Wiring(
                        address,
                        device.optional("interface", RigFile::text).orElse(null),
                        device.optional("discovery", id -> Ids.parse(Discovery.class, id))
                                .orElse(null),
                        bus.tunnel(),
                        bus.driver(),
                        switching),
                instruments);
    }

    private static LoadSwitching switching(String text) {
        if (text.equalsIgnoreCase(Ids.of(LoadSwitching.OPERATOR))) {
            return LoadSwitching.OPERATOR;
        }
        try {
            return Parameter.parseFlag(text) ? LoadSwitching.OVER_BUS : LoadSwitching.NONE;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("'" + text + "' is not one of true, false, operator.", e);
        }
    }

    private Rig virtualRig(YamlValue value) {
        for (String key : List.of("device", "bus", "lines", "load-switch", "radio", "shielded", "instruments")) {
            YamlValue real = root.get(key);
            if (real != null) {
                throw real.mistake(
                        "'" + key + "' is for real rigs, and line " + value.line() + " makes this one virtual.");
            }
        }
        YamlSection virtual = value.section("device", "faults", "pace", "hands");
        ReferenceDevice device = virtual.require("device").as(ReferenceDevice::byId);
        var faults = new ArrayList<Fault>();
        YamlValue listed = virtual.get("faults");
        for (YamlValue fault : listed == null ? List.<YamlValue>of() : listed.items()) {
            faults.add(fault.as(device::fault));
        }
        return new VirtualRig(
                device,
                faults,
                virtual.optional("pace", id -> Ids.parse(Pace.class, id)).orElse(Pace.FAST),
                virtual.optional("hands", id -> Ids.parse(Hands.class, id)).orElse(Hands.SIMULATED));
    }

    private Map<String, String> settings(String key, ParameterSet known) {
        var values = new TreeMap<String, String>();
        YamlValue section = root.get(key);
        if (section != null) {
            for (Map.Entry<String, YamlValue> entry : section.entries().entrySet()) {
                values.put(entry.getKey(), entry.getValue().as(text -> {
                    known.check(entry.getKey(), text);
                    return text;
                }));
            }
        }
        return Collections.unmodifiableMap(values);
    }

    private static String name(String text) {
        if (!NAME.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' cannot name a rig. Use up to 63 letters, digits, dots, dashes and underscores, and start with a letter or digit.");
        }
        return text;
    }

    static String text(String text) {
        if (text.length() > MAX_TEXT) {
            throw new IllegalArgumentException(
                    "The text has " + text.length() + " characters; the limit is " + MAX_TEXT + ".");
        }
        return text;
    }
}
