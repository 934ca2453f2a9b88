package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Reading;
import dev.busproof.codec.trace.Sighting;
import dev.busproof.codec.trace.TraceReader;
import dev.busproof.codec.trace.TraceSink;
import dev.busproof.codec.trace.TraceTelegram;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Puts every telegram of a trace before every rule, in one pass and in bounded memory. */
public final class Analyzer implements TraceSink {
    private final Clocks clocks = new Clocks();
    private final List<Rule> rules;

    private final TraceSink listener;

    private Analyzer(Findings findings, TraceSink listener) {
        this.listener = listener;
        rules = List.of(
                // Goes first, as the decoder's defects are reported only where it has not explained them.
                new LineRule(findings),
                new FrameRule(findings),
                new ConnectionRule(findings),
                new AnswerRule(findings),
                new BusAckRule(findings),
                new TransportRule(findings));
    }

    /**
     * @param listener gets each telegram too
     * @throws TraceException if the file is no trace or breaks a limit
     */
    public static Analysis analyze(TraceReader reader, InputStream file, int keptPerKind, TraceSink listener)
            throws IOException {
        var findings = new Findings(keptPerKind);
        var analyzer = new Analyzer(findings, listener);
        Reading reading = reader.read(file, analyzer);
        analyzer.rules.forEach(Rule::end);
        return findings.of(reading);
    }

    @Override
    public void telegram(TraceTelegram telegram) {
        listener.telegram(telegram);
        var observed = new Observed(telegram, clocks.momentOf(telegram.seen()));
        for (Rule rule : rules) {
            rule.see(observed);
        }
    }

    @Override
    public void otherTraffic(Sighting seen) {
        clocks.advance(seen);
    }
}
