package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.system.support.Command;
import dev.busproof.system.support.Outcome;
import dev.busproof.system.support.Tools;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Two network namespaces, joined by a cable and with no way out: one for a device and one for the tester. KNX software
 * multicasts and broadcasts, so it runs nowhere else.
 */
public final class Namespaces implements AutoCloseable {
    public static final String TESTER = "10.77.0.1";
    public static final String DEVICE = "10.77.0.2";
    public static final String INTERFACE = "eth0";

    private final String ip = Tools.require("ip").toString();
    private final String name = "busproof-" + UUID.randomUUID().toString().substring(0, 8);
    private final List<String> made = new ArrayList<>();

    private Namespaces() {}

    public static Namespaces create() {
        var namespaces = new Namespaces();
        try {
            namespaces.wire();
            return namespaces;
        } catch (RuntimeException | AssertionError problem) {
            namespaces.close();
            throw problem;
        }
    }

    /** What runs a command on the tester's side. */
    public List<String> tester() {
        return List.of(ip, "netns", "exec", name + "-tester");
    }

    public List<String> device() {
        return List.of(ip, "netns", "exec", name + "-device");
    }

    private void wire() {
        for (String side : List.of(name + "-tester", name + "-device")) {
            Outcome added = Command.of(ip, "netns", "add", side).run();
            Tools.require(
                    added.exitCode() == 0,
                    "Network namespaces cannot be made (" + added.err().strip() + ")");
            made.add(side);
        }
        configure(made.get(0), "link add " + INTERFACE + " type veth peer name " + INTERFACE + " netns " + made.get(1));
        address(made.get(0), TESTER);
        address(made.get(1), DEVICE);
    }

    private void address(String side, String address) {
        configure(side, "address add " + address + "/24 broadcast + dev " + INTERFACE);
        configure(side, "link set " + INTERFACE + " up");
        configure(side, "link set lo up");
        configure(side, "route add 224.0.0.0/4 dev " + INTERFACE);
    }

    private void configure(String side, String words) {
        Outcome outcome = Command.of(ip, "-n", side).with(words.split(" ")).run();
        assertThat(outcome.exitCode()).as("ip %s: %s", words, outcome.err()).isZero();
    }

    @Override
    public void close() {
        made.forEach(side -> Command.of(ip, "netns", "delete", side).run());
    }
}
