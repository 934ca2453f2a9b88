package dev.busproof.codec.usb;

import dev.busproof.codec.Octets;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts transfers together from their reports, by the rules of KNX 9/3, 3.4.1.2.2. */
public final class ReportJoiner {
    private final Consumer<UsbTransfer> transfers;
    private final Consumer<String> losses;
    private Octets data = Octets.EMPTY;
    private int nextSequence = 1;

    /** @param losses told why, whenever a report or a part of a transfer is dropped */
    public ReportJoiner(Consumer<UsbTransfer> transfers, Consumer<String> losses) {
        this.transfers = transfers;
        this.losses = losses;
    }

    /** Reports with another identifier belong to some other function of the device, and are passed over. */
    public void add(Octets octets) {
        if (octets.isEmpty() || octets.u8(0) != HidReport.KNX_ID) {
            return;
        }
        HidReport report = Usb.DECODER.decode(octets).frame().orElse(null);
        if (report == null || report.data().length() > HidReport.MAX_DATA) {
            drop("a report has a wrong data length");
            return;
        }
        if (HidReport.starts(report.packetType()) && nextSequence != 1) {
            drop("a transfer began before the last had ended");
        }
        if (!isDue(report)) {
            drop("report " + report.detail() + " came out of turn");
            return;
        }
        data = data.plus(report.data());
        nextSequence++;
        if (report.packetType() == HidReport.WHOLE || report.packetType() == HidReport.LAST) {
            finish();
        }
    }

    private boolean isDue(HidReport report) {
        int type = report.packetType();
        boolean fits = nextSequence == 1 ? HidReport.starts(type) : type == HidReport.MIDDLE || type == HidReport.LAST;
        return fits && report.sequence() == nextSequence && nextSequence <= HidReport.MAX_SEQUENCE;
    }

    private void finish() {
        Optional<UsbTransfer> transfer = UsbTransfer.from(data);
        startOver();
        transfer.ifPresentOrElse(transfers, () -> losses.accept("a transfer has a wrong header"));
    }

    private void drop(String reason) {
        startOver();
        losses.accept(reason);
    }

    private void startOver() {
        data = Octets.EMPTY;
        nextSequence = 1;
    }
}
