package dev.busproof.catalog.rf.link;

import dev.busproof.catalog.rf.bench.Heard;
import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.catalog.rf.bench.RfBench;
import dev.busproof.catalog.rf.bench.RfDeclaration;
import dev.busproof.catalog.rf.bench.RfSection;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.operator.RadioAction;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** KNX 8/2/5, 3.3.1: the fifteen checks of what an end device sends. */
final class SentFieldsCase {
    private static final int SERIES = 10;
    private static final int CONTROL_OFFSET = Blocks.FIRST + Blocks.CRC_LENGTH;

    private static final Erratum LISTENING = new Erratum(
            "rf-listening-time",
            "The access times of Multi leave out the time for listening before talking, which is not stated.",
            "The declared rf.listening-time is added to the upper limits.");
    private static final Erratum SHIELDED = new Erratum(
            "rf-fields-in-a-shield",
            "A frame with a wrong serial number or CRC cannot be told from a neighbour's.",
            "The case runs inside a shield, and takes every frame that the rig did not send for the device's.");

    private final LinkBench bench;
    private final Duration resolution;
    private final Map<RfMode, List<Heard>> series = new EnumMap<>(RfMode.class);

    private SentFieldsCase(LinkBench bench) {
        this.bench = bench;
        bench.setUp();
        this.resolution = bench.radio().stampAll();
    }

    static TestCase create() {
        return RfSection.FIELDS
                .listening("3.3.1", "Sent fields, CRCs, gaps and frame numbers", LinkBench::new)
                .appliesIf(RfDeclaration.END_DEVICE)
                .dependsOn(RfDeclaration.RECEIVES)
                .dependsOn(RfDeclaration.MULTI)
                .dependsOn(RfDeclaration.BIBAT)
                .needs(Equipment.RF_SENDER, Equipment.RF_RAW_SNIFFER, Equipment.RF_TIMING, Equipment.RF_SHIELDING)
                .assisted()
                .purpose(
                        "Each field of the device's frames is right, it keeps the access times, and it counts its frames.")
                .errata(LinkErrata.RANGES, LISTENING, SHIELDED)
                .steps(bench -> new SentFieldsCase(bench).run());
    }

    private void run() {
        collect();
        each("Length: it counts the octets from the C field on, without CRCs", this::checkLength);
        each("C field: 0x44", heard -> checkOctet(heard, 1, "rf.c-field", RfFrame.SEND_NO_REPLY));
        each("Escape: 0xFF", heard -> checkOctet(heard, 2, "rf.escape", RfFrame.ESCAPE));
        each("RF-info: 0x02, or 0x03 from a device that only transmits", this::checkInfo);
        RfId serial = bench.bdut().serial();
        each("Serial number: the declared one", heard -> field(heard, "rf.serial-or-domain", serial.toString()));
        each("Control: that of the mode", this::checkControl);
        IndividualAddress address = bench.bdut().address();
        each("Individual address: the declared one", heard -> field(heard, "rf.source", address.toString()));
        each("CRC: that of each block", this::checkCrcs);
        lengths();
        afterReception();
        gaps();
        frameNumbers();
        domainBit();
    }

    private void collect() {
        for (RfMode mode : bench.allModesSent()) {
            if (mode != RfMode.READY && !bench.has(Equipment.RF_MULTI_SNIFFER)) {
                bench.leaveOpen("Read frames as " + mode, "The rig lacks " + Equipment.RF_MULTI_SNIFFER.label() + ".");
                continue;
            }
            bench.prepare("Have the device send " + SERIES + " telegrams at once as " + mode);
            List<Heard> frames = cause(new RadioAction.SendTelegrams(SERIES, mode, 0), mode, SERIES);
            bench.presuppose(
                    new Check(
                            "Frames as " + mode, "" + SERIES, "" + frames.size(), frames.size() == SERIES, null, null),
                    "The device sent more than the prompt asked for.");
            frames.forEach(frame -> bench.presupposeRequest(frame, false));
            series.put(mode, frames);
        }
    }

    /** A Multi device may send each telegram in other modes too. Where the control octet is wrong, the channel tells. */
    private List<Heard> cause(DeviceAction action, RfMode mode, int least) {
        int mark = bench.log().mark();
        bench.instruct(action);
        bench.awaitQuiet(bench.parameter(RfBench.ANSWER_TIME));
        List<Heard> all = others(mark);
        List<Heard> inMode =
                all.stream().filter(heard -> heard.emission().mode() == mode).toList();
        List<Heard> frames = inMode.isEmpty() && !bench.declared(RfDeclaration.MULTI) ? all : inMode;
        bench.presuppose(
                new Check(
                        "Frames as " + mode,
                        least + " or more",
                        "" + frames.size(),
                        frames.size() >= least,
                        null,
                        null),
                "The device was not heard to send.");
        return frames;
    }

    private List<Heard> others(int mark) {
        return bench.log().since(mark).stream()
                .filter(heard -> !heard.emission().byTester()
                        && heard.emission().octets().length() > CONTROL_OFFSET)
                .filter(heard -> !isRepeat(heard))
                .toList();
    }

    /** An end device may be a retransmitter too. */
    private static boolean isRepeat(Heard heard) {
        return heard.emission()
                .frame()
                .filter(frame -> frame.source().equals(Party.MASTER.address()))
                .isPresent();
    }

    private void each(String title, Consumer<Heard> check) {
        bench.step(title);
        series.values().stream().flatMap(List::stream).forEach(check);
    }

    private void checkLength(Heard heard) {
        Octets octets = heard.emission().octets();
        int counted = Blocks.withoutCrcs(octets).length() - 1;
        bench.check(heard.received()
                .fieldCheck("rf.length", "" + counted, Blocks.lengthOnAir(octets.u8(0)) == octets.length()));
    }

    private void checkOctet(Heard heard, int offset, String path, int value) {
        bench.check(heard.received()
                .fieldCheck(path, Hex.u8(value), heard.emission().octets().u8(offset) == value));
    }

    private void checkInfo(Heard heard) {
        RfInfo wanted = bench.declared(RfDeclaration.RECEIVES) ? RfInfo.BIDIRECTIONAL : RfInfo.TRANSMIT_ONLY;
        int sent = heard.emission().octets().u8(3);
        Check check = heard.received().fieldCheck("rf.rf-info", wanted.toString(), sent == wanted.raw());
        if (sent == (wanted.raw() & ~RfInfo.BIDIRECTIONAL.raw())) {
            bench.presuppose(check, "The device says that its battery is weak.");
        }
        bench.check(check);
    }

    private void checkControl(Heard heard) {
        int control = heard.emission().octets().u8(CONTROL_OFFSET);
        boolean multi = bench.declared(RfDeclaration.MULTI) && heard.emission().mode() != RfMode.READY;
        List<Integer> kinds = multi
                ? List.of(RfFrame.MULTI, RfFrame.MULTI_WITH_ACK)
                : bench.declared(RfDeclaration.BIBAT) ? List.of(RfFrame.READY, 0x40) : List.of(RfFrame.READY);
        boolean format = (control & 0x0F) == 0 || (control & 0x0C) == 0x04;
        String expected = kinds.stream().map(Hex::u8).collect(Collectors.joining(" or ")) + ", plus 4 to 7 for LTE";
        bench.check(heard.received().fieldCheck("rf.control", expected, format && kinds.contains(control & 0xF0)));
    }

    private void checkCrcs(Heard heard) {
        Octets octets = heard.emission().octets();
        Octets right = Blocks.withCrcs(Blocks.withoutCrcs(octets));
        List<Integer> offsets = Blocks.crcOffsets(octets.length());
        for (int block = 0; block < offsets.size(); block++) {
            String path = block == 0 ? "rf.crcs.crc" : "rf.crcs.crc-" + (block + 1);
            field(heard, path, Hex.u16(right.u16(offsets.get(block))));
        }
    }

    private void field(Heard heard, String path, String value) {
        boolean holds = heard.received()
                .dissect()
                .field(path)
                .filter(found -> found.value().equals(value))
                .isPresent();
        bench.check(heard.received().fieldCheck(path, value, holds));
    }

    private void lengths() {
        bench.step("Assembly: the CRCs stand in their places, from the shortest telegram to the longest");
        List<Heard> frames = cause(new RadioAction.SendAllLengths(RfMode.READY), RfMode.READY, 1);
        frames.forEach(this::checkLength);
        frames.forEach(this::checkCrcs);
        String lengths = frames.stream()
                .map(heard -> heard.emission().octets().u8(0))
                .distinct()
                .sorted()
                .map(Object::toString)
                .collect(Collectors.joining(", "));
        bench.measure("Lengths sent", lengths, "");
        bench.presuppose(
                new Check("Lengths sent", "two or more", lengths, lengths.contains(","), null, null),
                "The device sent telegrams of one length only.");
    }

    private void afterReception() {
        if (!bench.declared(RfDeclaration.RECEIVES)) {
            return;
        }
        bench.step("Access after reception: it waits for the end of a stream of frames 10 ms apart");
        RfFrame busy = bench.tester()
                .toGroup(new GroupAddress(0xFFFF), Party.tpdu("00 80"))
                .withCounter(0);
        List<Emission> stream = List.of(bench.emission(busy, RfMode.READY), bench.emission(busy, RfMode.READY));
        int mark = bench.log().mark();
        bench.radio().sendEndlessly(Duration.ofMillis(10), stream);
        bench.pause(Duration.ofMillis(100));
        bench.instruct(new RadioAction.SendTelegrams(1, RfMode.READY, 0));
        bench.pause(Duration.ofMillis(300));
        bench.radio().clear();
        Instant end = bench.lastOwn(mark).end();
        bench.await(() -> !others(mark).isEmpty(), bench.parameter(RfBench.ANSWER_TIME));
        List<Heard> sent = others(mark).stream()
                .filter(heard -> heard.emission().mode() == RfMode.READY)
                .toList();
        bench.presuppose(
                new Check("Ready frames of the device", "at least one", "" + sent.size(), !sent.isEmpty(), null, null),
                "The device was not heard to send. Its frame may have collided with the tester's.");
        Gap.atLeastMillis(15).check(bench, resolution, "Time since the stream's end", end, sent.get(0));
        Duration waited = Duration.between(end, sent.get(0).start());
        bench.presuppose(
                sent.get(0)
                        .received()
                        .check(
                                "Time since the stream's end",
                                "up to 30 ms",
                                Emission.formatMillis(waited),
                                waited.minus(resolution).toMillis() <= 30),
                "The device may have been triggered only after the stream had ended.");
        bench.awaitQuiet(bench.parameter(RfBench.SILENCE_TIME));
    }

    private void gaps() {
        Duration listening = bench.declared(RfDeclaration.LISTENING_TIME);
        series.forEach((mode, frames) -> {
            Gap gap = switch (mode) {
                case READY -> bench.declared(RfDeclaration.RECEIVES) ? Gap.millis(15, 30) : Gap.millis(150, 160);
                case FAST -> Gap.millis(30, 50).longerBy(listening);
                case SLOW -> Gap.millis(60, 100).longerBy(listening);
            };
            if (mode != RfMode.READY || !bench.declared(RfDeclaration.BIBAT)) {
                bench.step("Access between its own telegrams as " + mode);
                presupposeNothingBetween(frames);
                gap.checkBetween(bench, resolution, frames);
            }
        });
    }

    private void presupposeNothingBetween(List<Heard> frames) {
        long span = frames.get(frames.size() - 1).number() - frames.get(0).number() + 1;
        bench.presuppose(
                new Check(
                        "Other frames between them",
                        "0",
                        "" + (span - frames.size()),
                        span == frames.size(),
                        null,
                        null),
                "The device did not send in this mode alone.");
    }

    private void frameNumbers() {
        bench.step("Frame number: it goes round from 0 to 7");
        for (List<Heard> frames : series.values()) {
            for (int i = 1; i < frames.size(); i++) {
                int next = (frames.get(i - 1).frame().lfn() + 1) % RfFrame.LFN_COUNT;
                field(frames.get(i), "rf.frame-number", Integer.toString(next));
            }
        }
    }

    private void domainBit() {
        if (bench.declared(RfDeclaration.RECEIVES) && bench.declared(RfDeclaration.MANAGEMENT)) {
            bench.step("Domain bit: it is set, with the domain address, in an IndividualAddressResponse");
            bench.restoreAfterwards(
                    "End the programming mode",
                    () -> bench.instruct(
                            Handling.PRESS_PROGRAMMING_BUTTON, "Switch the device's programming mode off."));
            bench.instruct(Handling.PRESS_PROGRAMMING_BUTTON, "Switch the device's programming mode on.");
            int mark = bench.log().mark();
            bench.radio().send(bench.plain(bench.tester().domainBroadcast(Party.tpdu("01 00"))));
            bench.await(() -> others(mark).stream().anyMatch(RfBench::isAnswer), bench.parameter(RfBench.ANSWER_TIME));
            Expected response = RfBench.like(bench.bdut().domainBroadcast(Party.tpdu("01 40")));
            Optional<Received<Emission>> answer =
                    others(mark).stream().filter(RfBench::isAnswer).findFirst().map(Heard::received);
            bench.check(response, answer, bench.radio(), bench.parameter(RfBench.ANSWER_TIME));
        }
        each(
                "Domain bit: it is clear, with the serial number, in a GroupValueWrite",
                heard -> field(heard, "rf.address-extension", "serial number"));
    }
}
