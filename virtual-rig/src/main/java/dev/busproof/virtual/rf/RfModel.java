package dev.busproof.virtual.rf;

import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.RfId;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The kinds of simulated RF device. Their addresses are those of KNX 8/2/5, 3.4.1 and 7. */
public enum RfModel {
    READY,
    TRANSMIT_ONLY,
    BIBAT,
    MULTI_ACTUATOR,
    MULTI_SENSOR,
    RETRANSMITTER;

    public void install(Site site, Predicate<Fault> seeded) {
        Applications.install(this, site, seeded);
    }

    public List<Fault> faults() {
        Stream<Fault> link = Stream.<RfFault[]>of(
                        SenderFault.values(),
                        ReceiverFault.values(),
                        AckFault.values(),
                        ManagementFault.values(),
                        RetransmitterFault.values())
                .flatMap(Stream::of)
                .filter(fault -> fault.scope().includes(this))
                .map(Fault.class::cast);
        return Stream.concat(Stream.concat(link, FrontEndFault.of(this)), Applications.faults(this).stream())
                .toList();
    }

    public Map<String, String> declaration() {
        var items = new TreeMap<>(Applications.declaration(this));
        items.putAll(FrontEnd.declaration(this));
        items.put("rf.device", "true");
        items.put("rf.serial", serial().toString());
        items.put("rf.domain", domain().toString());
        items.put("rf.address", address().toString());
        items.put("rf.end-device", Boolean.toString(this != RETRANSMITTER));
        items.put("rf.retransmitter", Boolean.toString(this == RETRANSMITTER));
        items.put("rf.receives", Boolean.toString(this != TRANSMIT_ONLY));
        items.put("rf.management", Boolean.toString(this != TRANSMIT_ONLY));
        items.put("rf.ready", Boolean.toString(Scope.READY_SENDERS.includes(this)));
        items.put("rf.bibat", Boolean.toString(this == BIBAT));
        items.put("rf.multi", Boolean.toString(hasMulti()));
        return items;
    }

    /** Says yes wherever some model does, so that every case applies. */
    public static Map<String, String> declarationOfAll() {
        var items = new TreeMap<String, String>();
        for (RfModel model : values()) {
            model.declaration()
                    .forEach((name, value) -> items.merge(name, value, (old, now) -> now.equals("true") ? now : old));
        }
        return items;
    }

    boolean hasMulti() {
        return isMultiEndDevice() || this == RETRANSMITTER;
    }

    boolean isMultiEndDevice() {
        return this == MULTI_ACTUATOR || this == MULTI_SENSOR;
    }

    RfId serial() {
        return RfId.parse(isMultiEndDevice() ? "00090040FF03" : "5F424455545F");
    }

    /** In the recordings of clause 7, point-to-point frames carry the device's serial number. */
    RfId domain() {
        return isMultiEndDevice() ? serial() : RfId.parse("4D4153544552");
    }

    IndividualAddress address() {
        return new IndividualAddress(isMultiEndDevice() ? 0x05FF : 0x1000);
    }
}
