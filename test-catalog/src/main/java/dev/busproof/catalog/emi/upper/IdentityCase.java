package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.IDENTIFY_CON;
import static dev.busproof.codec.emi.EmiService.IDENTIFY_REQ;
import static dev.busproof.codec.emi.EmiService.L_DATA_CON;
import static dev.busproof.codec.emi.EmiService.L_DATA_REQ;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.tp1.Tp1Data;
import dev.busproof.engine.bench.WireLog;
import dev.busproof.engine.cases.TestCase;

/** KNX 8/6/3, 9.3. */
final class IdentityCase {
    private IdentityCase() {}

    static TestCase create() {
        return LayerRig.clause(
                        EmiSection.OTHER,
                        "9.3",
                        "Device reports its address and serial number",
                        IDENTIFY_REQ,
                        IDENTIFY_CON)
                .purpose(
                        "The device tells its host the individual address that it has on the line, and its serial number.")
                .errata(UpperErrata.IDENTITY_SOURCE)
                .steps(LayerRig.inEachRound(rig -> {
                    IndividualAddress address = addressOnLine(rig);
                    Octets serialNumber = rig.bench().declared(UpperDeclaration.SERIAL_NUMBER);

                    rig.step("Send PEI_Identify.req, and receive that address and the serial number");
                    rig.user().send(IDENTIFY_REQ, Octets.EMPTY);
                    String serial = serialNumber.isEmpty() ? "XXXX XXXX XXXX" : serialNumber.toString();
                    rig.user().expect(IDENTIFY_CON, address.octets() + " " + serial + " ...");
                    if (serialNumber.isEmpty()) {
                        rig.bench()
                                .leaveOpen(
                                        "Compare the serial number",
                                        "The declaration lacks " + UpperDeclaration.SERIAL_NUMBER.name() + ".");
                    }
                }));
    }

    /** Not every device with EMI2 shows its address in memory. */
    private static IndividualAddress addressOnLine(LayerRig rig) {
        rig.prepare("Have the device send a frame, and take its address from that");
        rig.select(ExitLayer.LINK);
        rig.user().send(L_DATA_REQ, "0C 0000 FFFF E1 0000");
        WireLog.Seen seen = rig.bus()
                .await(
                        "a read of the group FFFF",
                        IdentityCase::isGroupRead,
                        rig.bench().frameTimeout());
        rig.user().await(L_DATA_CON, rig.bench().frameTimeout());
        IndividualAddress source =
                seen.ifIs(Tp1Data.class).orElseThrow().frame().source();
        rig.bench()
                .check(seen.received()
                        .check(
                                "Source of the frame",
                                "an address",
                                source.toString(),
                                !source.equals(IndividualAddress.UNSET)));
        return source;
    }

    private static boolean isGroupRead(WireLog.Seen seen) {
        return seen.ifIs(Tp1Data.class)
                .filter(data -> data.frame().destination().equals(new GroupAddress(0xFFFF)))
                .isPresent();
    }
}
