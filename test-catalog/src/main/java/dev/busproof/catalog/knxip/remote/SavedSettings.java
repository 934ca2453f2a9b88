package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.Dib;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxAddresses;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.OtherDib;
import dev.busproof.codec.knxip.RemoteConfigurationRequest;
import dev.busproof.codec.knxip.RemoteDiagnosticResponse;
import dev.busproof.codec.knxip.RemoteResetRequest;
import dev.busproof.codec.knxip.Selector;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** The settings that 7.4 and 7.5 read beforehand and put back afterwards. */
final class SavedSettings {
    private static final Erratum RESTORING = new Erratum(
            "knxip-remote-restore",
            "The clean-up always writes the old configuration, without saying which blocks.",
            "It reads the settings, writes back the blocks that differ, and checks the result.");

    private final IpBench bench;
    private final RemoteTool tool;
    private final Received<KnxIpFrame> original;
    private Instant settledAt;

    private SavedSettings(IpBench bench, RemoteTool tool, Received<KnxIpFrame> original) {
        this.bench = bench;
        this.tool = tool;
        this.original = original;
        this.settledAt = bench.now();
    }

    static Clause<IpBench> usedBy(Clause<IpBench> clause) {
        return RemoteTool.usedBy(clause)
                .onlyIsolated()
                .parameters(RestartWatch.MAX_DEAD_TIME)
                .errata(RESTORING);
    }

    static SavedSettings prepare(IpBench bench) {
        SavedSettings saved = read(bench, RemoteTool.prepare(bench));
        ProgrammingMode.restoreAfterwards(bench, saved.tool.device());
        bench.restoreAfterwards("Wait for the device, and put its settings back", saved::restore);
        return saved;
    }

    /** For a case that owes its own clean-up. */
    static SavedSettings read(IpBench bench, RemoteTool tool) {
        bench.prepare("Read the settings by remote diagnosis");
        tool.showAlive(bench.answerTimeout());
        var saved = new SavedSettings(bench, tool, tool.diagnose());
        saved.ipConfig();
        return saved;
    }

    RemoteTool tool() {
        return tool;
    }

    IpConfig ipConfig() {
        return block(IpConfig.class, "ip-config");
    }

    <T extends Dib> T block(Class<T> type, String path) {
        return tool.block(original, type, path);
    }

    RemoteConfigurationRequest request(Selector selector, Dib... blocks) {
        return new RemoteConfigurationRequest(tool.hpai(), selector, Description.of(blocks));
    }

    /** Sends one block, and checks that a response comes. */
    Received<KnxIpFrame> write(Dib block) {
        tool.send(request(tool.ownMac(), block));
        return tool.expectResponse(tool.ownMac());
    }

    /** Comes with each reset request: the device may take a while to go down, and a clean-up that cuts in has to wait for that. */
    void noteReset() {
        settledAt = bench.now().plus(bench.parameter(RestartWatch.WINDOW));
    }

    /** The device has been seen to go down and come back, so a clean-up has no restart to wait for. */
    void noteReturn() {
        settledAt = bench.now();
    }

    void restore() {
        awaitSettled();
        List<Dib> present = blocksOf(tool.diagnose());
        for (Dib block : blocksOf(original)) {
            // Only a faulty device has taken the read-only blocks, so no answer is demanded.
            if (!(block instanceof OtherDib) && !present.contains(block)) {
                tool.send(request(tool.ownMac(), block));
                tool.port().next(bench.answerTimeout());
            }
        }
        if (!Objects.requireNonNull(tool.diagnose().telegram().source())
                .address()
                .equals(bench.device().address())) {
            // It runs on another address until it restarts with the one that is stored again.
            tool.send(new RemoteResetRequest(tool.ownMac(), RemoteResetRequest.RESTART));
            settledAt = bench.now().plus(bench.answerTimeout());
            awaitSettled();
        }
        checkRestored();
    }

    void checkRestored() {
        Received<KnxIpFrame> now = tool.diagnose();
        tool.checkBlock(now, ipConfig(), "ip-config");
        original.as(RemoteDiagnosticResponse.class)
                .description()
                .first(KnxAddresses.class)
                .ifPresent(addresses -> tool.checkBlock(now, addresses, "knx-addresses"));
    }

    private void awaitSettled() {
        bench.pause(Duration.between(bench.now(), settledAt));
        tool.showAlive(bench.parameter(RestartWatch.MAX_DEAD_TIME));
        tool.usePortAfresh();
    }

    private static List<Dib> blocksOf(Received<KnxIpFrame> response) {
        return response.as(RemoteDiagnosticResponse.class).description().blocks();
    }
}
