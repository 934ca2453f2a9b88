package dev.busproof.catalog.knxip.core;

import dev.busproof.catalog.knxip.bench.Section;
import dev.busproof.codec.knxip.Channel;
import dev.busproof.codec.knxip.DisconnectResponse;
import dev.busproof.codec.knxip.Status;
import dev.busproof.engine.cases.TestCase;
import java.util.List;

/** Supplement H, 3.6. */
public final class DisconnectCases {
    private DisconnectCases() {}

    public static List<TestCase> all() {
        return List.of(openChannel(), unknownChannel());
    }

    private static TestCase openChannel() {
        return Section.DISCONNECT
                .clause("3.6.1", "Disconnect of an open channel")
                .purpose("The device confirms the end of a connection, and names its channel.")
                .steps(bench -> {
                    Channel channel = bench.prepareManagement().channel();

                    bench.step("Disconnect, and receive E_NO_ERROR");
                    bench.client().requestDisconnect(channel);
                    bench.client().expect(new DisconnectResponse(channel, Status.NO_ERROR));
                });
    }

    private static TestCase unknownChannel() {
        return Section.DISCONNECT
                .clause("3.6.2", "Disconnect of an unknown channel")
                .purpose("The device refuses to end a connection that is not open.")
                .parameters(UnusedChannel.OFFSET)
                .steps(bench -> {
                    Channel unknown = UnusedChannel.beside(bench, bench.prepareManagement());

                    bench.step("Disconnect " + unknown + ", and receive E_CONNECTION_ID");
                    bench.client().requestDisconnect(unknown);
                    bench.client().expect(new DisconnectResponse(unknown, Status.CONNECTION_ID));
                });
    }
}
