package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RemoteResetRequest;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;

/** Supplement H, 7.5.9 and 1.5. */
final class MasterResetCase {
    private static final Erratum FACTORY_SETTINGS = new Erratum(
            "knxip-factory-settings",
            "The IP settings must differ after a master reset, which they do not if the device had its factory settings. A device that cannot be found afterwards is called a likely success.",
            "The stored gateway is changed first, and shown to survive a restart. A device that is not found again leaves the case open. The operator agrees beforehand, and downloads the device's configuration afterwards.");

    private MasterResetCase() {}

    static TestCase masterReset() {
        return ResetCases.clause("7.5.9", "Master reset")
                .purpose(
                        "The device restarts with its factory settings, and restarts again with its old IP settings. It loses its configuration, so the case runs only when asked for by name.")
                .assisted()
                .onlyByName()
                .needs(Equipment.MULTICAST)
                .errata(FACTORY_SETTINGS, ResetCases.NO_RETURN)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.read(bench, RemoteTool.prepare(bench));
                    RemoteTool tool = saved.tool();
                    bench.prepare("Have the operator agree");
                    bench.instruct(
                            Handling.STAND_BY,
                            "The device is about to lose its whole configuration. See that the segment has a DHCP server, and that you can download the configuration again.");
                    ProgrammingMode.restoreAfterwards(bench, tool.device());
                    bench.restoreAfterwards("Have the operator commission the device", () -> commission(bench, saved));
                    bench.releaseAfterwards("Put back what can be put back remotely", saved::restore);
                    IpConfig marked = prepareOwnSettings(bench, saved);

                    bench.step("Send a master reset, and see the device go down");
                    Outage seen = ResetCases.reset(
                            bench,
                            saved,
                            new RemoteResetRequest(tool.ownMac(), RemoteResetRequest.MASTER_RESET),
                            tool::send);
                    bench.presuppose(
                            seen.back(), "The device has gone down, and cannot be found again at any IP address.");

                    bench.step("Read the stored IP settings, and find them changed");
                    Received<KnxIpFrame> after = tool.diagnose();
                    bench.check(after.fieldCheck(
                            "ip-config",
                            "other settings than " + marked,
                            !tool.block(after, IpConfig.class, "ip-config").equals(marked)));

                    bench.prepare("Write the old IP settings");
                    saved.write(saved.ipConfig());
                    ResetCases.expectRestart(bench, saved, "by the device's MAC address", tool.ownMac());
                });
    }

    /** No factory knows the tester's address, and a gateway does not matter on the device's own segment. */
    private static IpConfig prepareOwnSettings(IpBench bench, SavedSettings saved) {
        RemoteTool tool = saved.tool();
        bench.prepare("Store the tester's address as the gateway, and see that it survives a restart");
        IpConfig marked = saved.ipConfig().withGateway(tool.hpai().endpoint().address());
        saved.write(marked);
        bench.check(ResetCases.reset(
                        bench, saved, new RemoteResetRequest(tool.ownMac(), RemoteResetRequest.RESTART), tool::send)
                .back());
        tool.checkBlock(tool.diagnose(), marked, "ip-config");
        return marked;
    }

    private static void commission(IpBench bench, SavedSettings saved) {
        bench.instruct(
                Handling.COMMISSION,
                "Download the device's configuration again, with its addresses, IP settings and filter table, and wait until it has restarted.");
        bench.recover();
        saved.tool().usePortAfresh();
        saved.checkRestored();
    }
}
