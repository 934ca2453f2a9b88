package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.codec.Octets;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RemoteResetRequest;
import dev.busproof.codec.knxip.Selector;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.function.Consumer;

/** Supplement H, 7.5. */
public final class ResetCases {
    private static final Parameter<Integer> RESET_MODE = Parameter.named(
                    "undefined-reset-mode", "Undefined reset mode", "Stands in a reset request in place of 1 or 2.")
            .integer("0x00", "0x00", "0xFF")
            .refusing(
                    mode -> mode == RemoteResetRequest.RESTART || mode == RemoteResetRequest.MASTER_RESET,
                    "is a defined reset mode");

    private static final Erratum PROSE = new Erratum(
            "knxip-reset-prose",
            "The description names a configuration request, while the frame is a reset request.",
            "A reset request is sent.");
    static final Erratum NO_RETURN = new Erratum(
            "knxip-no-return",
            "A device that is not back in time ends the run with a fatal error, and no verdict is named.",
            "It has not restarted but stopped, and fails. Where requests go to its IP address alone, it may have a new one, and the case stays open.");

    private ResetCases() {}

    public static List<TestCase> all() {
        return List.of(
                ignored(clause("7.5.1", "Reset with a wrong total length"), Flaw.totalLength("reset", 0x10)),
                ignored(clause("7.5.2", "Reset without a selector"), Flaw.NO_SELECTOR),
                ignored(
                        clause("7.5.3", "Reset with an undefined selector").errata(Flaw.MODE_ON),
                        Flaw.UNDEFINED_SELECTOR),
                byProgrammingMode(),
                byMacAddress(),
                ignored(
                        clause("7.5.6", "Reset without a mode").errata(PROSE),
                        Flaw.of("no reset mode", parts -> parts.withRest(Octets.EMPTY))),
                ignored(
                        clause("7.5.7", "Reset with an undefined mode").errata(PROSE),
                        new Flaw(
                                "an undefined reset mode",
                                List.of(RESET_MODE),
                                (bench, parts) -> List.of(parts.withRest(Octets.of(bench.parameter(RESET_MODE), 0))
                                        .frame()
                                        .encode()))),
                restart(),
                MasterResetCase.masterReset(),
                byBroadcast());
    }

    static Clause<IpBench> clause(String number, String title) {
        return RestartWatch.usedBy(SavedSettings.usedBy(Section.REMOTE_RESET.clause(number, title)))
                .parameters(RestartWatch.WINDOW);
    }

    private static TestCase ignored(Clause<IpBench> clause, Flaw flaw) {
        return flaw.declaredIn(clause)
                .purpose("The device does not restart on a reset request with " + flaw.words() + ".")
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    flaw.prepareDevice(bench);
                    Flaw.Parts valid = Flaw.Parts.of(
                            ServiceType.REMOTE_RESET_REQUEST, saved.tool(), Octets.of(RemoteResetRequest.RESTART, 0));
                    flaw.send(bench, saved.tool(), valid, "see no restart", () -> expectIgnored(bench, saved));
                });
    }

    private static TestCase byProgrammingMode() {
        return clause("7.5.4", "Reset by programming mode")
                .purpose(
                        "The device restarts on the selector for the programming mode while the mode is on, and only then.")
                .errata(NO_RETURN)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    saved.tool().prepareAloneInProgrammingMode();
                    ProgrammingMode.prepare(bench, true);
                    expectRestart(bench, saved, "by programming mode", Selector.PROGRAMMING_MODE);
                    ProgrammingMode.prepare(bench, false);
                    expectNoRestart(bench, saved, "by programming mode again", Selector.PROGRAMMING_MODE);
                });
    }

    private static TestCase byMacAddress() {
        return clause("7.5.5", "Reset by MAC address")
                .purpose("The device restarts on the selector with its own MAC address, and on no other.")
                .errata(NO_RETURN)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    expectRestart(
                            bench,
                            saved,
                            "by the device's MAC address",
                            saved.tool().ownMac());
                    expectNoRestart(
                            bench,
                            saved,
                            "by that address with all bits inverted",
                            saved.tool().otherMac());
                });
    }

    private static TestCase restart() {
        return clause("7.5.8", "Restart")
                .purpose("The device restarts, and has the same stored IP settings afterwards.")
                .errata(NO_RETURN)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    IpConfig before = saved.ipConfig();
                    expectRestart(
                            bench,
                            saved,
                            "by the device's MAC address",
                            saved.tool().ownMac());

                    bench.step("Read the stored IP settings, and find them unchanged");
                    saved.tool().checkBlock(saved.tool().diagnose(), before, "ip-config");
                });
    }

    private static TestCase byBroadcast() {
        return clause("7.5.10", "Reset by broadcast")
                .purpose("The device restarts on a reset request that is sent to 255.255.255.255.")
                .needs(Equipment.MULTICAST)
                .errata(NO_RETURN)
                .steps(bench -> {
                    SavedSettings saved = SavedSettings.prepare(bench);
                    RemoteTool tool = saved.tool();

                    bench.step("Broadcast a reset request, and see the device go down and come back");
                    expectReturn(
                            bench,
                            tool,
                            reset(
                                    bench,
                                    saved,
                                    new RemoteResetRequest(tool.ownMac(), RemoteResetRequest.RESTART),
                                    tool::broadcast));
                });
    }

    /** Sends the request, and checks that the device goes down. */
    static Outage reset(IpBench bench, SavedSettings saved, RemoteResetRequest request, Consumer<KnxIpFrame> way) {
        Outage seen = RestartWatch.expectRestart(bench, saved.tool(), () -> {
            saved.noteReset();
            way.accept(request);
        });
        if (seen.back().passed()) {
            saved.noteReturn();
        }
        return seen;
    }

    static void expectRestart(IpBench bench, SavedSettings saved, String how, Selector selector) {
        bench.step("Select " + how + " for a restart, and see the device go down and come back");
        expectReturn(
                bench,
                saved.tool(),
                reset(bench, saved, new RemoteResetRequest(selector, RemoteResetRequest.RESTART), saved.tool()::send));
    }

    /** The reset request itself must not have been answered. */
    private static void expectReturn(IpBench bench, RemoteTool tool, Outage seen) {
        if (!bench.has(Equipment.MULTICAST)) {
            bench.presuppose(
                    seen.back(),
                    "The device is not back at its IP address, and without multicast it cannot be found at another.");
        }
        bench.check(seen.back());
        tool.checkSilence(seen.watched());
    }

    private static void expectNoRestart(IpBench bench, SavedSettings saved, String how, Selector selector) {
        bench.step("Select " + how + " for a restart, and see none");
        saved.tool().send(new RemoteResetRequest(selector, RemoteResetRequest.RESTART));
        expectIgnored(bench, saved);
    }

    private static void expectIgnored(IpBench bench, SavedSettings saved) {
        saved.noteReset();
        RestartWatch.expectIgnored(bench, saved.tool(), bench.parameter(RestartWatch.WINDOW));
    }
}
