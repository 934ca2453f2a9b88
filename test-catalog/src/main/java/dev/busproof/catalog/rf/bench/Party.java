package dev.busproof.catalog.rf.bench;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;

/** Somebody on the air: a device under test, or a part that the tester plays. */
public record Party(RfId serial, RfId domain, IndividualAddress address) {
    /** KNX 8/2/5, 3.4.1. The serial number spells MASTER. */
    public static final Party MASTER =
            new Party(RfId.parse("4D4153544552"), RfId.parse("4D4153544552"), new IndividualAddress(0xAFFE));

    /** @param hex from the TPCI on */
    public static Tpdu tpdu(String hex) {
        return new Tpdu.Malformed(Octets.fromHex(hex));
    }

    public Party withSerial(RfId other) {
        return new Party(other, domain, address);
    }

    public Party withDomain(RfId other) {
        return new Party(serial, other, address);
    }

    /** Point to point, in this party's domain. */
    public RfFrame to(Party other, Tpdu tpdu) {
        return RfFrame.inDomain(domain, address, other.address, tpdu);
    }

    public RfFrame toGroup(GroupAddress group, Tpdu tpdu) {
        return RfFrame.fromSerial(serial, address, group, tpdu);
    }

    public RfFrame systemBroadcast(Tpdu tpdu) {
        return toGroup(GroupAddress.BROADCAST, tpdu);
    }

    public RfFrame domainBroadcast(Tpdu tpdu) {
        return RfFrame.inDomain(domain, address, GroupAddress.BROADCAST, tpdu);
    }
}
