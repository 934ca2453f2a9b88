package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.Octets;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.sequence.SequenceBench;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The feature services of KNX 9/3, 3.5.3.2, for one feature. */
record FeatureDialogue(UsbBench bench, Feature feature) {
    /** Checks that a response with this value comes in time. */
    void expectValue(Octets value) {
        get(response(value));
    }

    /** Checks that a response with a value of this length comes in time, and gives the value. */
    Octets expectLength(int length) {
        Received<HidReport> answer =
                get(response(Octets.copyOf(new byte[length])).any("value"));
        return answer.telegram().octets().slice(Reports.BODY + 1, Reports.BODY + 1 + length);
    }

    void expectNoValue() {
        expectIgnored(FeatureService.GET, Octets.EMPTY);
    }

    void send(FeatureService service, Octets value) {
        bench.usb().skipUnread();
        bench.send(UsbTransfer.feature(service, feature, value));
    }

    /** The sign of life asks for a feature too, so its answer has been taken out before the queue is looked at again. */
    void expectIgnored(FeatureService service, Octets value) {
        send(service, value);
        Duration window = UsbBench.FEATURE_TIMEOUT.plus(bench.parameter(SequenceBench.QUIET_WINDOW));
        bench.pause(window);
        bench.checkAbsence(
                "Feature service",
                "none for " + Durations.format(window),
                () -> bench.usb().unread().stream()
                        .filter(report -> Reports.isFeature(report)
                                && (feature == Feature.BUS_CONNECTION
                                        || !Reports.isFeature(report, FeatureService.INFO, Feature.BUS_CONNECTION)))
                        .findFirst(),
                bench.usb()::confirmWorking,
                bench.signOfLife(),
                bench.frameTimeout());
    }

    /** Checks that the interface tells of this value unasked. */
    void expectInfo(Octets value, Duration timeout) {
        check(
                report(FeatureService.INFO, value).named("Feature info"),
                bench.usb().next(Reports::isFeature, timeout),
                timeout);
    }

    private Received<HidReport> get(Expected expected) {
        send(FeatureService.GET, Octets.EMPTY);
        Instant asked = bench.now();
        Optional<Received<HidReport>> answer = bench.usb()
                .next(
                        report -> Reports.isFeature(report)
                                && !Reports.isFeature(report, FeatureService.INFO, Feature.BUS_CONNECTION),
                        bench.frameTimeout().plus(UsbBench.FEATURE_TIMEOUT));
        Received<HidReport> response = check(expected, answer, UsbBench.FEATURE_TIMEOUT);
        // It may have been stamped while the request was still being written.
        bench.check(response.timeCheck(
                "Time to the response",
                response.at().isBefore(asked) ? response.at() : asked,
                Duration.ZERO,
                UsbBench.FEATURE_TIMEOUT));
        return response;
    }

    private Received<HidReport> check(Expected expected, Optional<Received<HidReport>> answer, Duration waited) {
        return bench.check(expected, answer, bench.usb(), waited);
    }

    private Expected response(Octets value) {
        return report(FeatureService.RESPONSE, value).named("Feature response");
    }

    private Expected report(FeatureService service, Octets value) {
        return bench.usb()
                .expected(UsbTransfer.feature(service, feature, value).reports().get(0));
    }
}
