package dev.busproof.virtual.coupler;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.Fault;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** What a coupler keeps over a restart, and the role that its address gives it (KNX 3/3/3 and 3/5/1). */
final class CouplerState {
    static final Octets SERIAL_NUMBER = Octets.fromHex("FF FF 00 00 00 03");

    /** The values of a two-bit routing setting. */
    static final int PASS = 1;

    static final int BLOCK = 2;

    /** The bits of PID_COUPL_SERV_CONTROL. */
    enum Service {
        SOURCE_CHECK(0x01),
        HEARTBEAT(0x02),
        UPDATE(0x04),
        READ(0x08),
        LINE_STATUS(0x10);

        private final int bit;

        Service(int bit) {
            this.bit = bit;
        }
    }

    private final Predicate<Fault> seeded;

    IndividualAddress address = IndividualAddress.of(15, 15, 0);
    boolean programmingMode;
    boolean subLinePowered = true;

    /** PID_MAIN_LCCONFIG and PID_SUB_LCCONFIG, by the side that a frame comes from. */
    final int[] lineConfig = {0x77, 0x77};
    /** PID_MAIN_LCGRPCONFIG and PID_SUB_LCGRPCONFIG. */
    final int[] groupConfig = {0x17, 0x17};

    int services = Service.UPDATE.bit | Service.READ.bit;
    int lteSelect = 0x0F;

    final LoadState filterState = new LoadState();
    final BitSet filter = new BitSet();
    final LoadState lteState = new LoadState();
    final List<Octets> lteTable = new ArrayList<>();

    /** It comes to the test with a few groups in its table, as after a download. */
    CouplerState(Predicate<Fault> seeded) {
        this.seeded = seeded;
        filter.set(0x0901, 0x0905);
        filter.set(0x1234);
    }

    boolean has(Fault fault) {
        return seeded.test(fault);
    }

    boolean offers(Service service) {
        return (services & service.bit) != 0;
    }

    boolean isRepeater() {
        return address.device() != 0;
    }

    boolean isBackboneCoupler() {
        return (address.raw() & 0x0FFF) == 0;
    }

    /** Whether this address belongs on the sub side. */
    boolean isBelow(int other) {
        boolean wholeArea = isBackboneCoupler()
                ? !has(CouplerFault.BACKBONE_COUPLER_COMPARES_LINE)
                : has(CouplerFault.LINE_COUPLER_COMPARES_AREA_ONLY);
        return ((other ^ address.raw()) & (wholeArea ? 0xF000 : 0xFF00)) == 0;
    }

    int subnetOf(Side side) {
        if (side == Side.SUB) {
            return address.subnet();
        }
        return isBackboneCoupler() ? 0 : address.subnet() & 0xF0;
    }
}
