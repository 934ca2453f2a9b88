package dev.busproof.catalog.emi.bench;

import dev.busproof.catalog.knxip.bench.Connection;
import dev.busproof.catalog.knxip.bench.IpBench;
import dev.busproof.catalog.knxip.bench.ManagementConnection;
import dev.busproof.catalog.knxip.bench.Tunnel;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CommMode;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.OtherMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.knxip.ConnectionInfo;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.rig.BeyondEquipment;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** KNXnet/IP: management messages go over a management connection, and all others through a tunnel. */
final class IpCarrier implements Carrier, Tunnels {
    /** KNX 3/8/3 has a device repeat a lost request after 10 s. */
    private static final Duration TIME_TO_REPEAT = Duration.ofSeconds(10);

    private final IpBench ip;
    private final BiConsumer<Received<?>, Octets> receiver;
    private @Nullable ManagementConnection management;
    private @Nullable Tunnel tunnel;

    IpCarrier(IpBench ip, BiConsumer<Received<?>, Octets> receiver) {
        this.ip = ip;
        this.receiver = receiver;
    }

    @Override
    public Check ask(Duration patience) {
        return ip.signOfLife().ask(patience);
    }

    @Override
    public void select(EmiType format) {
        if (format != EmiType.CEMI) {
            throw new BeyondEquipment(
                    "KNXnet/IP carries only cEMI, and the rig has no serial or USB link for " + format + ".");
        }
    }

    @Override
    public void send(String name, Octets message) {
        boolean local = message.u8(0) >= MessageCode.M_RESET_IND.code();
        Connection connection = local ? management() : Objects.requireNonNull(tunnel);
        connection.keepAlive();
        connection.send(new OtherMessage(new MessageCode(message.u8(0)), message.from(1)));
    }

    @Override
    public Optional<Check> sendReset() {
        Check restarted = management().restart();
        management = null;
        return Optional.of(restarted);
    }

    @Override
    public void release() {
        if (management != null) {
            management.close();
            management = null;
        }
    }

    @Override
    public Optional<Tunnels> tunnels() {
        return Optional.of(this);
    }

    @Override
    public IndividualAddress open(CommMode mode) {
        close();
        tunnel = Tunnel.open(
                ip,
                switch (mode) {
                    case MONITOR -> ConnectionInfo.MONITOR_LAYER;
                    case RAW -> ConnectionInfo.RAW_LAYER;
                    case LINK_LAYER, NO_LAYER -> ConnectionInfo.LINK_LAYER;
                },
                receiver);
        return tunnel.address();
    }

    @Override
    public void close() {
        Tunnel open = tunnel;
        tunnel = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public Duration timeToRepeat() {
        return TIME_TO_REPEAT;
    }

    @Override
    public void keepAlive() {
        ip.client().keepAlive();
    }

    @Override
    public void confirmWorking() {
        ip.client().data().confirmWorking();
    }

    private ManagementConnection management() {
        if (management == null) {
            management = ManagementConnection.open(ip);
            management.deliverTo(receiver);
        }
        return management;
    }
}
