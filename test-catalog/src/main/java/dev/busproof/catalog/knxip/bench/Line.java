package dev.busproof.catalog.knxip.bench;

import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.bench.BusPort;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tester on the TP1 line, as sender and witness of the frames that cross the device. */
public final class Line {
    private final IpBench bench;
    private final BusPort port;

    Line(IpBench bench, BusPort port) {
        this.bench = bench;
        this.port = port;
    }

    public BusPort port() {
        return port;
    }

    /** The frame with the tester's address. */
    public LinkFrame own(LinkFrame frame) {
        return frame.withSource(port.address());
    }

    boolean isOwn(LinkFrame frame) {
        return frame.source().equals(port.address());
    }

    /** Sends the frame from the tester's address, and gives it as sent. No clause judges its acknowledgement. */
    public LinkFrame send(LinkFrame frame) {
        port.send(own(frame));
        return own(frame);
    }

    /** Checks that the frame appears on the line, just so. */
    public void expect(LinkFrame frame) {
        expect(frame, () -> {});
    }

    void expect(LinkFrame frame, Runnable ifMissing) {
        Check missing = bench.missing(expected(frame));
        Optional<Received<CemiMessage>> found = new SoughtFrame(frame).take(bench, port);
        if (found.isEmpty()) {
            port.confirmWorking();
            bench.ruleOutWiring(missing);
            ifMissing.run();
            bench.check(missing);
        }
        bench.ruleOutStandIn(expected(frame), found.orElseThrow());
        bench.check(expected(frame), found.orElseThrow());
    }

    public Expected expected(LinkFrame frame) {
        return Expected.frame(LData.indication(frame))
                .only(SoughtFrame.LINK_FIELDS.toArray(String[]::new))
                .named("Frame on the line");
    }

    /** The next frame between the sample's addresses, whatever it holds. */
    public Optional<LinkFrame> overhear(LinkFrame sample) {
        return new SoughtFrame(sample).take(bench, port).flatMap(SoughtFrame::in);
    }

    /** From now on only frames between the sample's addresses are queued, so that other devices do not break a silence. */
    public void heedOnly(LinkFrame sample) {
        var sought = new SoughtFrame(sample);
        port.addHandler(received -> BusTool.indicated(received).isPresent() && !sought.sameAddresses(received));
    }

    /** From now on the frames between the sample's addresses go into the list, and no frame is queued. */
    public List<Received<CemiMessage>> gather(LinkFrame sample) {
        var sought = new SoughtFrame(sample);
        var gathered = new ArrayList<Received<CemiMessage>>();
        port.addHandler(received -> {
            if (sought.sameAddresses(received)) {
                gathered.add(received);
            }
            return BusTool.indicated(received).isPresent();
        });
        return gathered;
    }
}
