package dev.busproof.catalog.tp1.link;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.settings.Parameter;

/** Addresses that nobody on the line has. */
public final class Strangers {
    public static final Parameter<IndividualAddress> ADDRESS = Parameter.named(
                    "tp1-vacant-address",
                    "An individual address that nobody has",
                    "It lies on the device's line, and neither the device nor anybody else acknowledges it.")
            .individualAddress("1.1.249");
    public static final Parameter<GroupAddress> GROUP = Parameter.named(
                    "tp1-foreign-group",
                    "A group that nobody belongs to",
                    "It is not in the device's table, and switches nothing.")
            .groupAddress("13/7/249");

    private Strangers() {}
}
