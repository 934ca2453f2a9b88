package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What is declared of the choices that KNX 3/2/2, 2.2 and 2.4 leave to a link layer. */
public final class ServiceDeclaration {
    public static final Parameter<Boolean> NON_SELECTIVE = item(
                    "non-selective-acknowledge",
                    "Can acknowledge every group frame on TP1",
                    "It may then acknowledge groups that are not in its table. 2.10-non-selective applies only then.")
            .flag(false);
    public static final Parameter<Boolean> SENDS_LTE = item(
                    "sends-lte", "Sends LTE frames for its host", "The formats 4 to 7 are asked for only then.")
            .flag(false);
    public static final Parameter<Boolean> POLL_VALUE_WRITABLE = item(
                    "poll-value-writable",
                    "As a poll slave, answers with an octet that is written to a group",
                    "Only then can 2.2.6.6 offer it the reserved value.")
            .flag(false);
    public static final Parameter<GroupAddress> POLL_VALUE_GROUP = item(
                    "poll-value-group", "Group for its poll answer", "Counts only if the answer can be written.")
            .groupAddress("1/1/11");

    public static final List<Parameter<?>> ITEMS =
            List.of(NON_SELECTIVE, SENDS_LTE, POLL_VALUE_WRITABLE, POLL_VALUE_GROUP);

    private ServiceDeclaration() {}

    private static Parameter.Name item(String name, String label, String help) {
        return Parameter.named("tp1." + name, label, help);
    }
}
