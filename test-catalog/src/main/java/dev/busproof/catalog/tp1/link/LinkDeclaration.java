package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** What is declared of the link layer of a TP1 device, its parameters of KNX 3/2/2, 2.7 included. */
public final class LinkDeclaration {
    public static final Parameter<Boolean> LINK_LAYER = item(
                    "link-layer",
                    "Has a TP1 link layer that is to be tested",
                    "1.4, 1.5 and chapter 2 of KNX 3/2/2 apply only then.")
            .flag(false);
    public static final Parameter<Boolean> HOST_LINK = item(
                    "host-link",
                    "Lets a host use its TP1 link layer in cEMI",
                    "Requests, confirmations and indications can be seen only then.")
            .flag(false);
    public static final Parameter<Boolean> EXTENDED_FRAMES = item(
                    "extended-frames", "Sends and receives extended frames on TP1", "2.2.5 applies only then.")
            .flag(false);
    public static final Parameter<Boolean> POLL_MASTER = item(
                    "poll-master", "Is a poll master", "It polls when its host asks for that.")
            .flag(false);
    public static final Parameter<Boolean> POLL_SLAVE = item(
                    "poll-slave", "Is a poll slave", "It answers in one slot of one poll group.")
            .flag(false);
    public static final Parameter<Boolean> SENDS_BUSY = item(
                    "sends-busy", "Answers BUSY when its buffers are full", "2.4.1 leaves that free.")
            .flag(false);
    public static final Parameter<Boolean> MONITOR_MODE = item(
                    "monitor-mode", "Has a bus monitor mode on TP1", "2.4.3 applies only then.")
            .flag(false);
    public static final Parameter<Boolean> REPORTS_OWN_ADDRESS = item(
                    "reports-own-address",
                    "Shows that another device has used its address",
                    "It sets the bit for that in PID_DEVICE_CONTROL. 2.4.4 can be seen only then.")
            .flag(false);
    public static final Parameter<Boolean> STUCK_FLAG = item(
                    "stuck-flag",
                    "Lets a tool read and reset its stuck flag",
                    "The flag of 2.6 is a bit in memory that is served over a transport connection.")
            .flag(false);

    public static final Parameter<IndividualAddress> ADDRESS = item(
                    "address", "Individual address on TP1", "The device has it during the tests.")
            .individualAddress("1.1.10");
    public static final Parameter<GroupAddress> GROUP = item(
                    "group", "A group in its address table", "The device answers a read request to this group.")
            .groupAddress("1/1/10");
    public static final Parameter<Integer> LONGEST_FRAME = item(
                    "longest-frame",
                    "Largest length field that it can take",
                    "15 for a device without extended frames.")
            .integer("55", "15", "254");
    public static final Parameter<Integer> NAK_RETRY = item(
                    "nak-retry", "nak_retry", "How often it repeats after NAK or silence.")
            .integer("3", "0", "7");
    public static final Parameter<Integer> BUSY_RETRY =
            item("busy-retry", "busy_retry", "How often it repeats after BUSY.").integer("3", "0", "7");
    public static final Parameter<Integer> POLL_GROUP =
            item("poll-group", "Poll group", "The one in which it is a slave.").integer("0xFFFE", "0x0000", "0xFFFF");
    public static final Parameter<Integer> POLL_SLOT = item(
                    "poll-slot", "Poll slot", "The one in which it answers, from 0.")
            .integer("2", "0", "14");

    public static final List<Parameter<?>> ITEMS = List.of(
            LINK_LAYER,
            HOST_LINK,
            EXTENDED_FRAMES,
            POLL_MASTER,
            POLL_SLAVE,
            SENDS_BUSY,
            MONITOR_MODE,
            REPORTS_OWN_ADDRESS,
            STUCK_FLAG,
            ADDRESS,
            GROUP,
            LONGEST_FRAME,
            NAK_RETRY,
            BUSY_RETRY,
            POLL_GROUP,
            POLL_SLOT);

    private LinkDeclaration() {}

    private static Parameter.Name item(String name, String label, String help) {
        return Parameter.named("tp1." + name, label, help);
    }
}
