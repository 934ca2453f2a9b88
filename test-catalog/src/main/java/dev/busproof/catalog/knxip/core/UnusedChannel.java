package dev.busproof.catalog.knxip.core;

import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.ConnectionStateResponse;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.settings.Parameter;
import java.util.List;

/** Picks the channel that 3.5.2 and 3.6.2 take to be closed. */
final class UnusedChannel {
    static final Parameter<Integer> OFFSET = Parameter.named(
                    "channel-offset", "Channel offset", "Added to the open channel to get one that is not open.")
            .integer("1", "1", "255");

    private UnusedChannel() {}

    /**
     * On a rig that is not isolated, the channel may be another client's. The device's answer would then be right, and a
     * disconnect would throw that client out. So there, the case goes on only if the device does not call it open.
     */
    static Channel beside(IpBench bench, ManagementConnection connection) {
        Channel channel = connection.channel().plus(bench.parameter(OFFSET));
        if (!bench.isolated()) {
            bench.prepare("See that no other client holds " + channel);
            bench.client().sendHeartbeat(channel);
            bench.client()
                    .control()
                    .next(bench.answerTimeout())
                    .ifPresent(answer -> bench.presuppose(
                            answer.fieldCheck("status", "no sign of an open connection", !showsOpen(answer)),
                            "Another client may hold " + channel
                                    + ". Choose another channel-offset, or use an isolated rig."));
        }
        return channel;
    }

    private static boolean showsOpen(Received<KnxIpFrame> answer) {
        return answer.ifIs(ConnectionStateResponse.class)
                .filter(response -> List.of(Status.NO_ERROR, Status.DATA_CONNECTION, Status.KNX_CONNECTION)
                        .contains(response.status()))
                .isPresent();
    }
}
