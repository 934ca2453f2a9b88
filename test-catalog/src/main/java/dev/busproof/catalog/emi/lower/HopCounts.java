package dev.busproof.catalog.emi.lower;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.catalog.emi.layers.Transmission;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;

/**
 * The three steps that KNX 8/6/3, 4.1 to 4.3 take with each data service of the network layer.
 *
 * @param toGroup the address type that the service has on the line; a request leaves it to the device
 * @param tpdu in hex
 */
record HopCounts(EmiService request, EmiService confirmation, EmiService indication, boolean toGroup, String tpdu) {
    private static final int CONFIGURED = 6;
    private static final int UNLIMITED = 7;

    Clause<EmiBench> clause(String number, String title) {
        return LayerRig.clause(EmiSection.NETWORK, number, title, request, confirmation, indication)
                .purpose(
                        "On " + request
                                + " the device sets the address type and its own hop count, but keeps a count of 7. It reports a frame with the count that it had.")
                .needs(Equipment.LINE_MONITOR, Equipment.SOURCE_OVERRIDE);
    }

    /**
     * Steps 1 and 2.
     *
     * @param confirmedSource what the confirmation holds in that place
     */
    void send(LayerRig rig, String destination, String confirmedSource) {
        rig.step("Send " + request + " with the hop counts 6 to 0, and see each sent and confirmed with 6");
        for (int hops = CONFIGURED; hops >= 0; hops--) {
            send(rig, destination, confirmedSource, hops, CONFIGURED);
        }

        rig.step("Send it with the hop count 7, and see it sent and confirmed with 7");
        send(rig, destination, confirmedSource, UNLIMITED, UNLIMITED);
    }

    /** Step 3. */
    void receive(LayerRig rig, String destination) {
        rig.step("Send frames with the hop counts 7 to 0, and receive " + indication + " with the same");
        for (int hops = UNLIMITED; hops >= 0; hops--) {
            String rest = " AFFE " + destination + " " + npdu(toGroup, hops);
            rig.bus().send("BC" + rest);
            rig.user().expect(indication, "%XXXX11XX" + rest);
        }
    }

    private void send(LayerRig rig, String destination, String confirmedSource, int requested, int sent) {
        String rest = destination + " " + npdu(toGroup, sent);
        rig.user().send(request, "0C 0000 " + destination + " " + npdu(false, requested));
        Transmission frame = rig.bus().expect("BC 1000 " + rest);
        rig.user().expectConfirmation(confirmation, frame, confirmedSource + " " + rest);
    }

    private String npdu(boolean group, int hops) {
        int length = Octets.fromHex(tpdu).length() - 1;
        return Octets.of((group ? 0x80 : 0) | hops << 4 | length) + " " + tpdu;
    }
}
