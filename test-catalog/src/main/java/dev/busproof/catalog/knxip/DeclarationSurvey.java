package dev.busproof.catalog.knxip;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.RemoteTool;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.knxip.ConnectResponse;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.Dib;
import dev.busproof.codec.knxip.RemoteDiagnosticResponse;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Asks a device what it offers, to stand in for a declaration that nobody wrote. It changes nothing. */
public final class DeclarationSurvey {
    private static final Chapter CHAPTER =
            new Chapter(new Suite("survey", "Survey", "Busproof", "1"), "1", "Declaration");
    private static final Settings SHORT_WAITS =
            new Settings(Map.of(Timing.PRESENCE_TIMEOUT.name(), "2s", Timing.ANSWER_TIMEOUT.name(), "2s"));

    private final Rig rig;
    private final Set<Parameter<Boolean>> wanted;
    private final Map<String, String> items = new TreeMap<>();

    private DeclarationSurvey(Rig rig, Set<Parameter<Boolean>> wanted) {
        this.rig = rig;
        this.wanted = wanted;
    }

    /** Asks beyond the description only for what these cases depend on. An item that stays unclear is left out. */
    public static Map<String, String> of(Rig rig, List<TestCase> cases) {
        var survey = new DeclarationSurvey(
                rig,
                cases.stream()
                        .flatMap(testCase -> testCase.dependsOn().stream())
                        .collect(Collectors.toSet()));
        survey.ask(survey::readDescription);
        survey.askIf(
                KnxIpDeclaration.TUNNELLING,
                KnxIpDeclaration.RAW_TUNNEL,
                bench -> grants(bench, ConnectionInfo.RAW_LAYER));
        survey.askIf(
                KnxIpDeclaration.TUNNELLING,
                KnxIpDeclaration.MONITOR_TUNNEL,
                bench -> grants(bench, ConnectionInfo.MONITOR_LAYER));
        survey.askIf(
                KnxIpDeclaration.ROUTING,
                KnxIpDeclaration.COUNTER_TO_KNX,
                bench -> hasCounter(bench, Property.MSG_TRANSMIT_TO_KNX));
        survey.askIf(
                KnxIpDeclaration.ROUTING,
                KnxIpDeclaration.COUNTER_TO_IP,
                bench -> hasCounter(bench, Property.MSG_TRANSMIT_TO_IP));
        survey.askIf(
                KnxIpDeclaration.REMOTE_CONFIGURATION,
                KnxIpDeclaration.REMOTE_DEVICE_INFO,
                bench -> hasBlock(bench, DeviceInfo.class));
        survey.askIf(
                KnxIpDeclaration.REMOTE_CONFIGURATION,
                KnxIpDeclaration.REMOTE_FAMILIES,
                bench -> hasBlock(bench, ServiceFamilies.class));
        return survey.items;
    }

    private void readDescription(IpBench bench) {
        items.putAll(KnxIpDeclaration.readFrom(
                bench.client().describe().as(DescriptionResponse.class).description()));
    }

    private static Optional<Boolean> grants(IpBench bench, int layer) {
        return bench.client()
                .connect(ConnectionInfo.tunnel(layer))
                .flatMap(answer -> answer.ifIs(ConnectResponse.class))
                .map(ConnectResponse::status)
                .filter(status -> !status.equals(Status.NO_MORE_CONNECTIONS))
                .map(Status::isSuccess);
    }

    private static Optional<Boolean> hasCounter(IpBench bench, Property counter) {
        return Optional.of(bench.prepareManagement().tryRead(counter, 4).isPresent());
    }

    private static Optional<Boolean> hasBlock(IpBench bench, Class<? extends Dib> type) {
        if (!bench.has(Equipment.DISCOVERY)) {
            return Optional.empty();
        }
        return Optional.of(new RemoteTool(bench, bench.prepareDeviceInfo())
                .diagnose()
                .as(RemoteDiagnosticResponse.class)
                .description()
                .first(type)
                .isPresent());
    }

    private void askIf(
            Parameter<Boolean> family, Parameter<Boolean> item, Function<IpBench, Optional<Boolean>> question) {
        if (wanted.contains(item) && Boolean.parseBoolean(items.get(family.name()))) {
            ask(bench -> question.apply(bench).ifPresent(answer -> items.put(item.name(), answer.toString())));
        }
    }

    /** Each question is run like a case, for the clean-up, and so that one which goes wrong costs no other. */
    private void ask(Consumer<IpBench> question) {
        TestCase asking = IpBench.clause(CHAPTER, "question", "Survey").steps(question);
        Runner.run(
                new RunPlan(List.of(asking), SHORT_WAITS, new Settings(Map.of()), 0),
                rig,
                RunListener.NONE,
                new Cancellation());
    }
}
