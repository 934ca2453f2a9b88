package dev.busproof.catalog.rf.physical;

import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The analogue tests: KNX 8/2/5, 3.1 and 4.1.1. */
public final class PhysicalSuite {
    private record Row(String number, String title, String purpose, Survey survey, List<Erratum> errata) {
        TestCase forEndDevices() {
            return survey.end(RfSection.PHYSICAL
                    .offAir(number, title, PhysicalBench::new)
                    .purpose(purpose)
                    .appliesIf(RfDeclaration.END_DEVICE)
                    .errata(errata.toArray(Erratum[]::new)));
        }
    }

    private PhysicalSuite() {}

    public static List<TestCase> cases() {
        List<Row> rows = rows();
        return Stream.of(
                        ReportCases.all().stream(),
                        rows.stream().map(Row::forEndDevices),
                        Stream.of(retransmitter(rows)))
                .flatMap(Function.identity())
                .toList();
    }

    public static List<Parameter<?>> declaration() {
        return PhysicalDeclaration.ITEMS;
    }

    private static List<Row> rows() {
        return List.of(
                new Row(
                        "3.1.2",
                        "Bit errors 3 dB above sensitivity",
                        "At most one bit in 10,000 is wrong on each channel. The rate is the count of missed telegrams,"
                                + " divided by all bits that were sent.",
                        Survey.ofReceiver(ReceiverLimits.errorRate()),
                        List.of(PhysicalErrata.LEVEL)),
                new Row(
                        "3.1.3",
                        "Carrier accuracy over temperature",
                        "Each centre frequency is within 25 ppm, and one stays so over the whole range of temperatures."
                                + " Where the device has no plain carrier, the centre is the mean of its two frequencies."
                                + " The maker's report on ageing is an item of rf/3.1.1.",
                        Survey.ofTransmitter(TransmitterLimits.carrier()),
                        List.of()),
                new Row(
                        "3.1.4",
                        "Radiated power within limits",
                        "The effective radiated power, measured as in EN 300 220-1, is within Table 1 on each channel."
                                + " The figures of a report on that standard may be entered on a sheet.",
                        Survey.ofTransmitter(TransmitterLimits.power()),
                        List.of()),
                new Row(
                        "3.1.6",
                        "FSK deviation and signal shape",
                        "Short and long pulses of a telegram reach the deviation of Table 1, and overshoot it only briefly.",
                        Survey.ofTransmitter(TransmitterLimits.deviation()),
                        List.of(PhysicalErrata.MASK)),
                new Row(
                        "3.1.7",
                        "Occupied bandwidth including drift",
                        "The modulation range of EN 300 220-1 stays within each channel at all temperatures.",
                        Survey.ofTransmitter(TransmitterLimits.bandwidth()),
                        List.of(PhysicalErrata.RANGE)),
                new Row(
                        "3.1.8",
                        "Sent chip rate over temperature",
                        "Each chip rate is within 1.5 % at all temperatures. Where the chips cannot be reached, a sheet"
                                + " takes the maker's calculation. The report on ageing is an item of rf/3.1.1.",
                        Survey.ofTransmitter(TransmitterLimits.chipRate()),
                        List.of()),
                new Row(
                        "3.1.9",
                        "Edge jitter of sent chips",
                        "Each pulse after the first of the preamble is within 5 µs of its length. The demodulator may"
                                + " add up to 0.5 µs, which belongs in the uncertainty.",
                        Survey.ofTransmitter(TransmitterLimits.jitter()),
                        List.of()),
                new Row(
                        "3.1.11",
                        "Reception with carrier offset",
                        "The bit error rate of 3.1.2 is kept with the carrier off by 25 ppm, and by 60 ppm for meters.",
                        Survey.ofReceiver(ReceiverLimits.carrierOffsets()),
                        List.of(PhysicalErrata.LEVEL)),
                new Row(
                        "3.1.12",
                        "Reception with chip rate offset",
                        "The bit error rate of 3.1.2 is kept with each chip rate off by 2 %.",
                        Survey.ofReceiver(ReceiverLimits.chipRateOffsets()),
                        List.of(PhysicalErrata.LEVEL)),
                new Row(
                        "3.1.13",
                        "Radiated receiver sensitivity",
                        "From the best direction, the bit error rate of 3.1.2 is kept down to -80 dBm or less.",
                        Survey.ofReceiver(ReceiverLimits.sensitivity()),
                        List.of()));
    }

    private static TestCase retransmitter(List<Row> rows) {
        return rows.stream()
                .map(Row::survey)
                .reduce(Survey::plus)
                .orElseThrow()
                .end(RfSection.RETRANSMITTERS
                        .offAir("4.1.1", "Repeat clause 3.1 on a retransmitter", PhysicalBench::new)
                        .purpose("A retransmitter meets all that 3.1 has measured of an end device. The checklists"
                                + " rf/3.1.1, rf/3.1.5 and rf/3.1.10 apply to it as they are.")
                        .appliesIf(RfDeclaration.RETRANSMITTER)
                        .errata(rows.stream()
                                .flatMap(row -> row.errata().stream())
                                .toArray(Erratum[]::new)));
    }
}
