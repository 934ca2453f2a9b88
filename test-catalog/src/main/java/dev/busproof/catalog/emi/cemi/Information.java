package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.AdditionalInfo;
import dev.busproof.engine.bench.WireLog;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tests of additional information, which 10.1.3 and 10.2.3 make alike with different services. */
final class Information {
    private static final Duration BASELINE = Duration.ofSeconds(1);
    private static final Duration LEAD = Duration.ofMillis(1500);
    private static final Duration EARLY = Duration.ofMillis(300);
    private static final Duration LATE = Duration.ofMillis(500);
    private static final long COUNTER_RANGE = 1L << 32;

    private Information() {}

    /** @param report has a frame sent, and gives the device's report of it */
    static void expectDeclared(EmiBench bench, List<Integer> types, Supplier<HostMessage> report) {
        List<HostMessage> reports = Stream.generate(report).limit(3).toList();
        for (int type : types) {
            Set<Octets> values = reports.stream()
                    .map(message -> block(bench, message, type).data())
                    .collect(Collectors.toSet());
            if (type == AdditionalInfo.TIME_STAMP || type == AdditionalInfo.EXTENDED_TIME_STAMP) {
                bench.check(reports.get(2)
                        .check(
                                AdditionalInfo.describe(type),
                                "one that advances",
                                values.size() > 1 ? "one that advances" : values + " each time",
                                values.size() > 1));
            }
        }
        reports.forEach(message -> presupposeAllDeclared(bench, types, message));
    }

    /** Every type that the device has is to be tested. */
    private static void presupposeAllDeclared(EmiBench bench, List<Integer> types, HostMessage message) {
        BusAccess.information(message).stream()
                .filter(block -> !types.contains(block.type()))
                .findFirst()
                .ifPresent(block -> bench.presuppose(
                        message.check("Additional information", "only the declared types", block.toString(), false),
                        "The declaration lacks a type that the device has."));
    }

    private static AdditionalInfo block(EmiBench bench, HostMessage message, int type) {
        Optional<AdditionalInfo> block = BusAccess.information(message).stream()
                .filter(it -> it.type() == type)
                .findFirst();
        Optional<Integer> length = AdditionalInfo.lengthOf(type);
        bench.check(message.check(
                "Additional information",
                AdditionalInfo.describe(type)
                        + length.map(octets -> " of length " + octets).orElse(""),
                block.map(AdditionalInfo::toString).orElse("none of this type"),
                block.filter(it -> length.map(octets -> octets == it.data().length())
                                .orElse(true))
                        .isPresent()));
        return block.orElseThrow();
    }

    /**
     * Does nothing unless the device is declared to obey a delay.
     *
     * @param reported the types in the reports
     * @param send has the device send a frame with this information, and gives the frame as the line showed it
     */
    static void expectDelay(
            EmiBench bench,
            String title,
            List<Integer> reported,
            Supplier<HostMessage> report,
            Function<AdditionalInfo, WireLog.Seen> send) {
        if (!bench.declared(CemiDeclaration.DELAY)) {
            return;
        }
        if (!reported.contains(AdditionalInfo.EXTENDED_TIME_STAMP)) {
            bench.leaveOpen(title, "Without extended time stamps the device's counter cannot be read.");
            return;
        }
        bench.prepare("Read the device's counter twice");
        HostMessage first = report.get();
        bench.pause(BASELINE);
        HostMessage second = report.get();
        long counter = counterIn(bench, second);
        long counted = Math.floorMod(counter - counterIn(bench, first), COUNTER_RANGE);
        bench.check(second.check("The counter", "one that advances", counted + " ticks more", counted > 0));
        Instant readAt = second.carrier().at();
        long ahead = counted
                * LEAD.toMillis()
                / Duration.between(first.carrier().at(), readAt).toMillis();

        bench.step(title);
        WireLog.Seen sent = send.apply(AdditionalInfo.ofTicks(AdditionalInfo.DELAY, counter + ahead));
        bench.check(sent.received()
                .timeCheck("Time from the counter's reading to the frame", readAt, LEAD.minus(EARLY), LEAD.plus(LATE)));
    }

    /** How much longer than usual to wait for a frame that may be delayed. */
    static Duration longestDelay() {
        return LEAD.plus(LATE);
    }

    /** The text's two, with that of RF in place of a delay that the device obeys. */
    static List<AdditionalInfo> unsupported(EmiBench bench) {
        return List.of(
                new AdditionalInfo(AdditionalInfo.POWERLINE, Octets.fromHex("00 01")),
                bench.declared(CemiDeclaration.DELAY)
                        ? new AdditionalInfo(AdditionalInfo.RADIO, Octets.fromHex("02 00 01 02 03 04 05 FF"))
                        : new AdditionalInfo(AdditionalInfo.DELAY, Octets.fromHex("00 00 FF FF")));
    }

    private static long counterIn(EmiBench bench, HostMessage message) {
        return block(bench, message, AdditionalInfo.EXTENDED_TIME_STAMP).ticks();
    }
}
