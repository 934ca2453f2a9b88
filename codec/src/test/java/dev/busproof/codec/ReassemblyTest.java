package dev.busproof.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.ft12.Ft12Control;
import dev.busproof.codec.ft12.Ft12Data;
import dev.busproof.codec.ft12.Ft12Frame;
import dev.busproof.codec.ft12.Ft12Noise;
import dev.busproof.codec.ft12.Ft12Splitter;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.codec.usb.UsbTransfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames that arrive in pieces: FT1.2 in characters, USB transfers in reports. */
class ReassemblyTest {
    private static final Ft12Data DATA =
            new Ft12Data(Ft12Control.data(true, true), Octets.fromHex("2900bce011fd1234030080e568"));

    private final List<UsbTransfer> joined = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();
    private final ReportJoiner joiner = new ReportJoiner(joined::add, losses::add);

    private static UsbTransfer transfer(int length) {
        return UsbTransfer.tunnel(EmiType.CEMI, new Frames(length).octets(length));
    }

    private static List<Octets> reports(UsbTransfer transfer) {
        return transfer.reports().stream().map(HidReport::encode).toList();
    }

    @Test
    void ft12FramesAreFoundHoweverTheCharactersAreCut() {
        var random = new Random(3671);
        var frames = new Frames(3671);
        List<Frame> sent =
                Stream.generate(() -> frames.of(Layer.FT12)).limit(300).toList();
        Octets line = sent.stream().map(Frame::encode).reduce(Octets.EMPTY, Octets::plus);
        var splitter = new Ft12Splitter();
        var found = new ArrayList<Frame>();
        while (!line.isEmpty()) {
            int cut = Math.min(line.length(), random.nextInt(1, 30));
            found.addAll(splitter.add(line.slice(0, cut)));
            line = line.from(cut);
        }
        assertThat(found).isEqualTo(sent);
    }

    @Test
    void afterAnyLostOrChangedCharacterTheRepeatIsFoundAndNothingElse() {
        Octets sound = DATA.encode();
        for (int at = 0; at < sound.length(); at++) {
            for (Octets damaged :
                    List.of(sound.slice(0, at).plus(sound.from(at + 1)), sound.with(at, sound.u8(at) ^ 4))) {
                assertThat(new Ft12Splitter().add(damaged.plus(sound)))
                        .as("%s", damaged)
                        .filteredOn(frame -> !(frame instanceof Ft12Noise))
                        .containsExactly(DATA);
            }
        }
    }

    @Test
    void aPauseEndsAnFt12FrameThatHasBegun() {
        var splitter = new Ft12Splitter();
        Octets begun = Octets.fromHex("68ffff68f3");
        assertThat(splitter.add(begun)).isEmpty();
        assertThat(splitter.pause()).containsExactly(new Ft12Noise(begun));
        assertThat(splitter.add(DATA.encode())).containsExactly(DATA);
    }

    @Test
    void transfersOfEveryLengthAreSplitIntoFullReportsAndJoinedAgain() {
        List<UsbTransfer> sent =
                IntStream.rangeClosed(1, 297).mapToObj(ReassemblyTest::transfer).toList();
        List<Octets> reports =
                sent.stream().flatMap(transfer -> reports(transfer).stream()).toList();
        reports.forEach(joiner::add);
        assertThat(reports).extracting(Octets::length).containsOnly(64);
        assertThat(joined).isEqualTo(sent);
        assertThat(losses).isEmpty();
    }

    /** KNX 9/3, 3.4.2.1, with the message code counted. */
    @Test
    void aLongTransferHasTheHeadersOfTheStandardsExample() {
        assertThat(reports(transfer(161)))
                .extracting(report -> report.slice(0, 3).toHex())
                .containsExactly("01153d", "01243d", "01362f");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aMissingReportLosesItsTransferAloneAndIsReported(int missing) {
        var reports = new ArrayList<>(reports(transfer(161)));
        reports.remove(missing);
        reports.addAll(reports(transfer(70)));
        reports.forEach(joiner::add);
        assertThat(joined).containsExactly(transfer(70));
        assertThat(losses).isNotEmpty();
    }

    @Test
    void dirtyPaddingAndForeignReportsDoNoHarm() {
        List<Octets> reports = reports(transfer(70));
        List.of(reports.get(0), Octets.of(2, 0x13, 0), reports.get(1).with(63, 0xFF))
                .forEach(joiner::add);
        assertThat(joined).containsExactly(transfer(70));
        assertThat(losses).isEmpty();
    }

    @Test
    void noInputMakesEitherThrow() {
        var frames = new Frames(3671);
        var splitter = new Ft12Splitter();
        int given = 0;
        int returned = 0;
        for (int i = 0; i < 3000; i++) {
            joiner.add(frames.damaged(Layer.USB));
            Octets characters = frames.damaged(Layer.FT12);
            given += characters.length();
            returned += length(splitter.add(characters));
        }
        assertThat(returned + length(splitter.pause())).isEqualTo(given);
        assertThat(losses).isNotEmpty();
    }

    private static int length(List<Ft12Frame> frames) {
        return frames.stream().mapToInt(frame -> frame.encode().length()).sum();
    }
}
