package dev.busproof.catalog.knxip.remote;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.knxip.bench.Descriptions;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.Outage;
import dev.busproof.catalog.knxip.bench.ProgrammingMode;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.catalog.knxip.bench.SharedErrata;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.CurrentIpConfig;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxAddresses;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.RemoteDiagnosticRequest;
import dev.busproof.codec.knxip.RemoteDiagnosticResponse;
import dev.busproof.codec.knxip.Selector;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import java.util.List;
import java.util.function.Function;

/** Supplement H, 7.2 and 7.3. */
public final class DiagnosisCases {
    static final Erratum BLOCKS = new Erratum(
            "knxip-remote-blocks",
            "Responses are drawn with device information and service families, while 7.3.2 names three other blocks as mandatory, in a note that still awaits approval.",
            "The stored IP settings, the current ones and the KNX addresses must be there, in any order. An optional block that is declared and missing leaves the case open.");
    static final Erratum MODE_SELECTOR = new Erratum(
            "knxip-mode-selector",
            "The selector for the programming mode is printed with length 8 in responses, and one request with it has a total length of 0x16.",
            "The selector has two octets, and that request 0x10.");

    private DiagnosisCases() {}

    public static List<TestCase> all() {
        return List.of(
                ignored(
                        Section.DIAGNOSIS.clause("7.2.1", "Diagnosis with a wrong total length"),
                        Flaw.totalLength("diagnosis", 0x16)),
                ignored(Section.DIAGNOSIS.clause("7.2.2", "Diagnosis without an endpoint"), Flaw.NO_ENDPOINT),
                ignored(Section.DIAGNOSIS.clause("7.2.3", "Diagnosis without a selector"), Flaw.NO_SELECTOR),
                ignored(
                        Section.DIAGNOSIS.clause("7.2.4", "Diagnosis with an undefined selector"),
                        Flaw.UNDEFINED_SELECTOR),
                byProgrammingMode(),
                byMacAddress(),
                byBroadcast(),
                unaskedResponse(),
                mandatoryBlocks());
    }

    static Clause<IpBench> withSilence(Clause<IpBench> clause) {
        return RestartWatch.usedBy(RemoteTool.usedBy(clause))
                .parameters(Timing.SILENCE_WINDOW)
                .errata(SharedErrata.LISTENING_TIME);
    }

    static TestCase ignored(Clause<IpBench> clause, Flaw flaw) {
        return flaw.declaredIn(withSilence(clause))
                .purpose("The device does not answer a request for diagnosis with " + flaw.words() + ".")
                .steps(bench -> {
                    RemoteTool tool = prepareAnswering(bench);
                    flaw.send(
                            bench,
                            tool,
                            Flaw.Parts.of(ServiceType.REMOTE_DIAGNOSTIC_REQUEST, tool, Octets.EMPTY),
                            "hear nothing",
                            () -> expectIgnored(bench, tool));
                });
    }

    static void expectIgnored(IpBench bench, RemoteTool tool) {
        RestartWatch.expectIgnored(bench, tool, bench.parameter(Timing.SILENCE_WINDOW));
    }

    private static RemoteTool prepareAnswering(IpBench bench) {
        RemoteTool tool = RemoteTool.prepare(bench);
        bench.prepare("See that a valid request for diagnosis is answered");
        tool.showAlive(bench.answerTimeout());
        return tool;
    }

    private static TestCase byProgrammingMode() {
        return withSilence(Section.DIAGNOSIS.clause("7.2.5", "Diagnosis by programming mode"))
                .purpose(
                        "The device answers the selector for the programming mode while the mode is on, and only then.")
                .onlyIsolated()
                .errata(BLOCKS, MODE_SELECTOR)
                .steps(bench -> {
                    RemoteTool tool = prepareAnswering(bench);
                    ProgrammingMode.restoreAfterwards(bench, tool.device());
                    answeredOnlyInProgrammingMode(
                            bench, tool, selector -> new RemoteDiagnosticRequest(tool.hpai(), selector));
                });
    }

    static void answeredOnlyInProgrammingMode(IpBench bench, RemoteTool tool, Function<Selector, KnxIpFrame> request) {
        ProgrammingMode.prepare(bench, true);
        bench.step("Select by programming mode, and receive the settings");
        tool.send(request.apply(Selector.PROGRAMMING_MODE));
        tool.expectFullResponse(Selector.PROGRAMMING_MODE);

        ProgrammingMode.prepare(bench, false);
        bench.step("Select by programming mode again, and hear nothing");
        tool.send(request.apply(Selector.PROGRAMMING_MODE));
        expectIgnored(bench, tool);
    }

    private static TestCase byMacAddress() {
        return withSilence(Section.DIAGNOSIS.clause("7.2.6", "Diagnosis by MAC address"))
                .purpose("The device answers the selector with its own MAC address, and no other.")
                .errata(BLOCKS)
                .steps(bench -> {
                    RemoteTool tool = RemoteTool.prepare(bench);
                    answeredOnlyForOwnMac(bench, tool, selector -> new RemoteDiagnosticRequest(tool.hpai(), selector));
                });
    }

    static void answeredOnlyForOwnMac(IpBench bench, RemoteTool tool, Function<Selector, KnxIpFrame> request) {
        bench.step("Select by the device's MAC address, and receive the settings");
        tool.send(request.apply(tool.ownMac()));
        tool.expectFullResponse(tool.ownMac());
        tool.showAlive(bench.answerTimeout());

        bench.step("Select by that address with all bits inverted, and hear nothing");
        tool.send(request.apply(tool.otherMac()));
        expectIgnored(bench, tool);
    }

    private static TestCase byBroadcast() {
        return RemoteTool.usedBy(Section.DIAGNOSIS.clause("7.2.7", "Diagnosis by broadcast"))
                .purpose("The device answers a request for diagnosis that is sent to 255.255.255.255.")
                .needs(Equipment.MULTICAST)
                .errata(BLOCKS)
                .steps(bench -> {
                    RemoteTool tool = RemoteTool.prepare(bench);

                    bench.step("Broadcast a request, and receive the settings");
                    tool.broadcast(new RemoteDiagnosticRequest(tool.hpai(), tool.ownMac()));
                    tool.expectFullResponse(tool.ownMac());
                });
    }

    private static TestCase unaskedResponse() {
        return Outage.ruledOutBy(Section.DIAGNOSTIC_RESPONSE.clause("7.3.1", "Diagnostic response sent to the device"))
                .purpose("The device does not answer a diagnostic response that reaches its control endpoint.")
                .appliesIf(KnxIpDeclaration.REMOTE_CONFIGURATION)
                .parameters(Timing.SILENCE_WINDOW)
                .errata(SharedErrata.LISTENING_TIME)
                .steps(bench -> {
                    bench.prepare("Read the description");
                    Received<KnxIpFrame> own = bench.client().describe();

                    bench.step("Send the device a response with its own blocks and hear nothing");
                    bench.client()
                            .control()
                            .send(responseLike(own, bench.device().address()));
                    bench.expectIgnored(bench.client().ports(), bench.parameter(Timing.SILENCE_WINDOW));
                });
    }

    /** With the mandatory blocks, so that the device has no other reason to ignore it. */
    private static KnxIpFrame responseLike(Received<KnxIpFrame> description, Ipv4Address address) {
        DeviceInfo info = Descriptions.deviceInfo(description);
        Ipv4Address mask = Ipv4Address.parse("255.255.255.0");
        return new RemoteDiagnosticResponse(
                Selector.mac(info.macAddress()),
                Description.of(
                        info,
                        description
                                .as(DescriptionResponse.class)
                                .description()
                                .families()
                                .orElseThrow(),
                        new IpConfig(address, mask, Ipv4Address.ANY, 0, IpConfig.MANUAL),
                        new CurrentIpConfig(address, mask, Ipv4Address.ANY, Ipv4Address.ANY, IpConfig.MANUAL),
                        new KnxAddresses(info.address(), List.of())));
    }

    private static TestCase mandatoryBlocks() {
        return RemoteTool.usedBy(Section.DIAGNOSTIC_RESPONSE.clause("7.3.2", "Blocks of the diagnostic response"))
                .purpose("The response holds the stored IP settings, the current ones and the KNX addresses.")
                .errata(BLOCKS)
                .steps(bench -> {
                    RemoteTool tool = RemoteTool.prepare(bench);

                    bench.step("Ask for diagnosis, and receive the three mandatory blocks");
                    tool.send(new RemoteDiagnosticRequest(tool.hpai(), tool.ownMac()));
                    tool.expectFullResponse(tool.ownMac());
                });
    }
}
