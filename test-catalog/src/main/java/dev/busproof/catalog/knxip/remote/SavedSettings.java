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
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** The settings that 7.4 and 7.5 read beforehand and put back afterwards. */
final class SavedSettings {
    static final Parameter<Duration> MAX_DEAD_TIME = Parameter.named(
                    "max-dead-time",
                    "Longest time for a remote reset",
                    "How long to ask for a device that has been reset.")
            .duration("180s", "1s", "600s");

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
                .parameters(MAX_DEAD_TIME)
                .errata(RESTORING);
    }

    static SavedSettings prepare(IpBench bench) {
        return prepare(bench, RemoteTool.prepare(bench));
    }

    static SavedSettings prepare(IpBench bench, RemoteTool tool) {
        bench.prepare("Read the settings by remote diagnosis");
        tool.showAlive(bench.answerTimeout());
        var saved = new SavedSettings(bench, tool, tool.diagnose());
        saved.ipConfig();
        ProgrammingMode.restoreAfterwards(bench, tool.device());
        bench.restoreAfterwards("Wait for the device, and put its settings back", saved::restore);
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

    /** The device may go down within this time, so a clean-up that cuts in has to wait it out. */
    void expectUpsetFor(Duration time) {
        settledAt = bench.now().plus(time);
    }

    void awaitReturn() {
        tool.showAlive(bench.parameter(MAX_DEAD_TIME));
        settledAt = bench.now();
    }

    /** Writes back the blocks that differ, and checks those that a device must store. */
    void writeBack() {
        List<Dib> present = blocksOf(tool.diagnose());
        blocksOf(original).stream()
                .filter(block -> !(block instanceof OtherDib) && !present.contains(block))
                .forEach(this::write);
        Received<KnxIpFrame> now = tool.diagnose();
        tool.checkBlock(now, ipConfig(), "ip-config");
        original.as(RemoteDiagnosticResponse.class)
                .description()
                .first(KnxAddresses.class)
                .ifPresent(addresses -> tool.checkBlock(now, addresses, "knx-addresses"));
    }

    private void restore() {
        bench.pause(Duration.between(bench.now(), settledAt));
        awaitReturn();
        tool.usePortAfresh();
        writeBack();
        if (!Objects.requireNonNull(tool.diagnose().telegram().source())
                .address()
                .equals(bench.device().address())) {
            // It runs on another address until it restarts with the one that is stored again.
            tool.send(new RemoteResetRequest(tool.ownMac(), RemoteResetRequest.RESTART));
        }
    }

    private static List<Dib> blocksOf(Received<KnxIpFrame> response) {
        return response.as(RemoteDiagnosticResponse.class).description().blocks();
    }
}
