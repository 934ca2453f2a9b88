package dev.busproof.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.codec.usb.UsbTransfer;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tuwien.auto.calimero.KNXFormatException;
import tuwien.auto.calimero.serial.usb.CalimeroReports;

/** calimero-core reads our HID reports as we do, and we read its. */
class CalimeroReportsTest {
    private static final int TRANSFER_HEADER = 8;

    private static Octets message(int length) {
        byte[] octets = new byte[length];
        new Random(length).nextBytes(octets);
        return Octets.copyOf(octets);
    }

    private static void readAlike(UsbTransfer transfer) throws KNXFormatException {
        for (HidReport ours : transfer.reports()) {
            boolean start = ours.sequence() == 1;
            Octets body = start ? ours.data().from(TRANSFER_HEADER) : ours.data();
            CalimeroReports.Fields theirs = CalimeroReports.read(ours.encode().toArray());

            assertThat(theirs)
                    .as("%s", ours)
                    .isEqualTo(new CalimeroReports.Fields(
                            ours.sequence(),
                            ours.packetType(),
                            ours.data().length(),
                            start ? transfer.protocol() : -1,
                            start ? transfer.selector() : -1,
                            start ? transfer.body().length() : -1,
                            IntStream.range(0, body.length()).mapToObj(body::u8).toList()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void messagesOfEveryLength(EmiType type) throws KNXFormatException {
        for (int length = 1; length <= 264; length++) {
            readAlike(UsbTransfer.tunnel(type, message(length)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void featureServices(FeatureService service) throws KNXFormatException {
        for (Feature feature : Feature.values()) {
            readAlike(UsbTransfer.feature(service, feature, message(service == FeatureService.GET ? 0 : 2)));
        }
    }

    /** When calimero splits a message, it announces the length of the first part, and not of the whole as KNX 9/3, 3.6.3.3 has it. */
    @ParameterizedTest
    @EnumSource
    void weReadWhatCalimeroWritesInOneReport(EmiType type) {
        for (int length = 1; length <= 52; length++) {
            var joined = new ArrayList<Object>();
            var joiner = new ReportJoiner(joined::add, joined::add);
            CalimeroReports.tunnel(type.number(), message(length).toArray())
                    .forEach(report -> joiner.add(Octets.copyOf(report)));

            assertThat(joined).as("%d octets", length).containsExactly(UsbTransfer.tunnel(type, message(length)));
        }
    }
}
