package dev.busproof.catalog.tp1;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What is declared of an item on TP1, as far as cases depend on it. */
public final class Tp1Declaration {
    /** One item serves both suites, so that a declaration cannot say yes to one and no to the other. */
    public static final Parameter<Boolean> ON_TP1 = KnxIpDeclaration.TWISTED_PAIR;

    public static final Parameter<Boolean> STANDARD_LOAD = item(
            "standard-load",
            "Counts as one standard load on TP1",
            "The limit of 12 mA in 1.2.2.3 applies only then.",
            true);
    public static final Parameter<Boolean> REMOTE_POWERED = item(
            "remote-powered",
            "Is a remote powered TP1 device",
            "Only its transceiver is fed by the bus. 1.2.3.2 applies only then.",
            false);
    public static final Parameter<Boolean> BRIDGE =
            item("bridge", "Is a TP1 bridge", "It joins segments to one line, and has no address.", false);
    public static final Parameter<Boolean> GATEWAY =
            item("gateway", "Is a gateway to a network other than KNX", "1.3.4 applies only then.", false);
    public static final Parameter<Boolean> INSTALLATION = item(
            "installation",
            "Is a TP1 installation, not one device",
            "The rules for segments and topology apply only then.",
            false);

    public static final List<Parameter<?>> ITEMS =
            List.of(STANDARD_LOAD, REMOTE_POWERED, BRIDGE, GATEWAY, INSTALLATION);

    private Tp1Declaration() {}

    private static Parameter<Boolean> item(String name, String label, String help, boolean byDefault) {
        return Parameter.named("tp1." + name, label, help).flag(byDefault);
    }
}
