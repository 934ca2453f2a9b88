package dev.busproof.catalog.couplers.usb;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import java.util.List;

/** Reports that must not bring a frame onto the line. */
record BadReport(String flaw, List<Octets> reports) {
    static BadReport of(String flaw, Octets... reports) {
        return new BadReport(flaw, List.of(reports));
    }

    /** Sends each, and then a sound frame, which an interface that has only stopped working would not pass on either. */
    static void expectAllIgnored(Tunnel tunnel, List<BadReport> all, LinkFrame sound) {
        UsbBench bench = tunnel.bench();
        bench.prepare("See that a sound report reaches the line");
        expectSent(tunnel, sound);
        for (BadReport bad : all) {
            bench.step("Send " + bad.flaw() + " in " + tunnel.type() + ", and see nothing on the line");
            tunnel.send(bad.reports());
            tunnel.expectNothingOnLine();
        }
        bench.step("See that a sound report still reaches the line");
        expectSent(tunnel, sound);
    }

    private static void expectSent(Tunnel tunnel, LinkFrame frame) {
        tunnel.send(tunnel.request(frame));
        tunnel.expectOnLine(frame);
        tunnel.awaitConfirmation();
    }
}
