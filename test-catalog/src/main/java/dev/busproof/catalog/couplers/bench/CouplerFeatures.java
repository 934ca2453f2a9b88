package dev.busproof.catalog.couplers.bench;

import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What is declared of a TP1 coupler beyond that it is one. */
public final class CouplerFeatures {
    static final Parameter<Boolean> ROUTING_PROPERTIES = item(
            "routing-properties",
            "As a coupler, is set up through its router object",
            "Routing and the filter table are then set over the bus, as on mask 0912. Otherwise the operator is asked.",
            true);
    static final Parameter<Boolean> SERVICE_PROPERTY = item(
            "service-property",
            "As a coupler, has its services in PID_COUPL_SERV_CONTROL",
            "Say yes only if bits 0 to 4 are source check, heartbeat, update, read and line status. Otherwise the operator is asked.",
            false);
    static final Parameter<Boolean> LTE_PROPERTIES = item(
            "lte-properties",
            "As a coupler, has its LTE properties laid out as Busproof assumes",
            "The manual gives that layout. Otherwise the operator is asked.",
            false);
    static final Parameter<Boolean> RESTART_TO_APPLY = item(
            "restart-to-apply",
            "As a coupler, needs a restart after a change of settings",
            "If so, each preparation ends with one.",
            true);

    public static final List<Parameter<Boolean>> ITEMS = List.of(
            item(
                    "per-direction",
                    "As a coupler, can be set for each direction and group range apart",
                    "Steps that block one direction alone run only then.",
                    true),
            item(
                    "load-state",
                    "As a coupler, has a filter table with a load state",
                    "Mask 0912 and later. 4.7.3.1.3.3 and 4.7.5.8 apply only then.",
                    true),
            item(
                    "extended-frames",
                    "As a coupler, routes extended frames",
                    "4.7.3.2 and 4.7.4.2 apply only then.",
                    true),
            item("lte", "As a coupler, routes LTE frames", "4.7.3.2.2 applies only then.", true),
            item(
                    "before-2014",
                    "As a coupler, was designed before 2014",
                    "It may then route reserved formats that stand in its LTE table.",
                    false),
            item(
                    "inverted-line-status",
                    "As a coupler from before 2008, inverts the line status",
                    "4.7.5.4 then expects 1 for a powered line.",
                    false),
            item(
                    "subnet-read",
                    "As a coupler, answers reads of the subnet address",
                    "4.7.5.1 applies only then.",
                    true),
            item(
                    "router-search",
                    "As a coupler, answers a search for router objects",
                    "4.7.5.2 applies only then.",
                    true),
            item("subnet-update", "As a coupler, announces a new subnet address", "4.7.5.3 applies only then.", true),
            item(
                    "subnet-update-at-power-up",
                    "As a coupler, announces its subnet address at power-up",
                    "An optional step of 4.7.5.3.",
                    false),
            item(
                    "subnet-heartbeat",
                    "As a coupler, announces its subnet address daily",
                    "An optional step of 4.7.5.3, which then takes up to two days.",
                    false),
            item(
                    "line-status",
                    "As a coupler, keeps working without power on the sub line",
                    "4.7.5.4 applies only then.",
                    false),
            item(
                    "source-check",
                    "As a coupler, corrects senders with a wrong subnet address",
                    "4.7.5.5 and 4.7.5.6 apply only then.",
                    true),
            ROUTING_PROPERTIES,
            SERVICE_PROPERTY,
            LTE_PROPERTIES,
            RESTART_TO_APPLY);

    private CouplerFeatures() {}

    private static Parameter<Boolean> item(String name, String label, String help, boolean byDefault) {
        return Parameter.named("couplers." + name, label, help).flag(byDefault);
    }
}
