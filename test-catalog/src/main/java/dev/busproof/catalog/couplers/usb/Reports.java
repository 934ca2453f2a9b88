package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.Octets;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.codec.usb.UsbTransfer;
import dev.busproof.engine.bench.Received;
import java.util.ArrayList;
import java.util.Optional;

/** Reads what a report is from its octets alone, so that one with defects is still found and then judged. */
final class Reports {
    static final int SEQUENCE_AND_TYPE = 1;
    static final int DATA_LENGTH = 2;
    static final int VERSION = 3;
    static final int HEADER_LENGTH = 4;
    static final int BODY_LENGTH = 5;
    static final int PROTOCOL = 7;
    static final int SELECTOR = 8;
    static final int MANUFACTURER = 9;
    static final int BODY = 11;

    static final int TUNNEL = 0x01;
    static final int FEATURES = 0x0F;

    private Reports() {}

    static boolean isFeature(Received<HidReport> report) {
        Octets octets = report.telegram().octets();
        return octets.length() > BODY && (octets.u8(SEQUENCE_AND_TYPE) & 1) != 0 && octets.u8(PROTOCOL) == FEATURES;
    }

    static boolean isFeature(Received<HidReport> report, FeatureService service, Feature feature) {
        Octets octets = report.telegram().octets();
        return isFeature(report) && octets.u8(SELECTOR) == service.id() && octets.u8(BODY) == feature.id();
    }

    /** Empty unless the report holds a whole transfer. */
    static Optional<UsbTransfer> transferIn(Received<HidReport> report) {
        var found = new ArrayList<UsbTransfer>();
        new ReportJoiner(found::add, loss -> {}).add(report.telegram().octets());
        return found.stream().findFirst();
    }
}
