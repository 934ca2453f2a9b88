package dev.busproof.engine.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.usb.HidReport;
import dev.busproof.codec.usb.Usb;
import dev.busproof.engine.result.Telegram;
import dev.busproof.engine.rig.HostLink;
import org.jspecify.annotations.Nullable;

/** The USB side of a device under test. */
public final class HostPort extends Port<HidReport> {
    private final HostLink link;

    HostPort(HostLink link, Traffic traffic) {
        super("usb", Layer.USB, Usb.DECODER, link, traffic);
        this.link = link;
    }

    /** Fills the report up with zeros. */
    public Telegram send(Octets report) {
        Octets whole = report.plus(Octets.copyOf(new byte[HidReport.SIZE - report.length()]));
        return transmit(null, null, whole, () -> link.send(whole));
    }

    /** The report, with any number of zeros after its data. */
    public Expected expected(HidReport report) {
        return Expected.frame(report).without("padding");
    }

    @Override
    @Nullable
    Endpoint receivingEndpoint() {
        return null;
    }

    /** Reports with another identifier belong to some other function of the device. */
    @Override
    boolean concernsCase(@Nullable Endpoint source, Octets octets) {
        return !octets.isEmpty() && octets.u8(0) == HidReport.KNX_ID;
    }
}
