package dev.busproof.system.peers;

import dev.busproof.catalog.Catalog;
import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Cancellation;
import dev.busproof.engine.bench.Runner;
import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.RunListener;
import dev.busproof.engine.result.StepResult;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.settings.Settings;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The waits of the text and the silence windows in the suite {@code knxip}, counted in a run on the virtual rig. */
final class DemandedWaits implements RunListener {
    private static final String SILENCE = "none for ";

    /** Its silence follows the second that the text gives for the repeat. In every other case it is a wait of the text. */
    private static final String SILENCE_AFTER_THE_WAIT = "5.2.7";

    private final List<TestCase> cases = Catalog.standard().select("knxip", List.of());
    private final Map<CaseId, Duration> silence = new HashMap<>();
    private int restarts;

    private DemandedWaits() {}

    static DemandedWaits count() {
        var waits = new DemandedWaits();
        Rig rig = VirtualRig.of(ReferenceDevice.IP_ROUTER);
        Runner.run(
                Catalog.standard().plan(waits.cases, rig.description(), Map.of(), Map.of(), 1),
                rig,
                waits,
                new Cancellation());
        return waits;
    }

    Duration time() {
        return cases.stream().map(this::timeOf).reduce(Duration.ZERO, Duration::plus);
    }

    int restarts() {
        return restarts;
    }

    @Override
    public void stepEnded(StepResult result) {
        List<String> expected = result.checks().stream().map(Check::expected).toList();
        if (expected.contains("a restart")
                || result.step().title().toLowerCase(Locale.ROOT).contains("restart the device")) {
            // A silence in such a step is the time for which the device is down, and no window.
            restarts++;
            return;
        }
        List<Duration> windows = expected.stream()
                .filter(text -> text.startsWith(SILENCE))
                .map(text -> Durations.parse(text.substring(SILENCE.length())))
                .toList();
        if (windows.isEmpty() && expected.contains("no restart")) {
            // 7.4.7 and 7.4.8 listen for an answer that may come or not.
            windows = List.of(new Settings(Map.of()).get(Timing.SILENCE_WINDOW));
        }
        windows.forEach(window -> silence.merge(result.step().caseId(), window, Duration::plus));
    }

    private Duration timeOf(TestCase testCase) {
        Duration text = testCase.description().waits();
        Duration windows = silence.getOrDefault(testCase.id(), Duration.ZERO);
        return testCase.id().clause().equals(SILENCE_AFTER_THE_WAIT)
                ? text.plus(windows)
                : Collections.max(List.of(text, windows));
    }
}
