package dev.busproof.cli.run;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DescriptionRequest;
import dev.busproof.codec.knxip.DescriptionResponse;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.DatagramLink;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Asks a device for its description, to stand in for a declaration that nobody wrote. */
final class SelfDeclaration {
    private static final int ATTEMPTS = 2;
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private SelfDeclaration() {}

    /** Empty if the device gives no valid description; the cases then find out why. */
    static Map<String, String> of(Rig rig) {
        try (OpenRig open = rig.open(0);
                DatagramLink link = open.openDatagramLink()) {
            Optional<Description> description = Optional.empty();
            for (int attempt = 0; attempt < ATTEMPTS && description.isEmpty(); attempt++) {
                link.send(open.device(), new DescriptionRequest(Hpai.udp(link.local())).encode());
                description =
                        open.await(open.now().plus(PATIENCE)).flatMap(arrival -> descriptionIn(arrival, open.device()));
            }
            return description.map(KnxIpDeclaration::readFrom).orElse(Map.of());
        } catch (RigFailure e) {
            return Map.of();
        }
    }

    private static Optional<Description> descriptionIn(Arrival arrival, Endpoint device) {
        if (arrival instanceof Arrival.Data data
                && device.equals(data.source())
                && KnxIp.DECODER.decode(data.octets()).valid().orElse(null) instanceof DescriptionResponse response) {
            return Optional.of(response.description());
        }
        return Optional.empty();
    }
}
