package dev.busproof.agent.driver;

import dev.busproof.agent.driver.scpi.InstrumentSet;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.engine.rig.DatagramLink;
import java.util.Map;

/** A real rig in use whose device is on a network. */
final class OpenLabRig extends OpenLineRig {
    private final Wiring wiring;
    private final LocalInterface local;
    private final Endpoint discovery;

    OpenLabRig(Wiring wiring, InstrumentSet wired, LocalInterface local, Endpoint discovery) {
        super(wiring.line().map(line -> Map.of(ONLY_LINE, line)).orElse(Map.of()), HostWiring.NONE, wired);
        this.wiring = wiring;
        this.local = local;
        this.discovery = discovery;
    }

    @Override
    public Endpoint device() {
        return wiring.device();
    }

    @Override
    public Endpoint discovery() {
        return discovery;
    }

    @Override
    public DatagramLink openDatagramLink() {
        return start(openOnFreshPort(local, null));
    }

    @Override
    public DatagramLink openDatagramLinkTo(int devicePort) {
        return start(openOnFreshPort(local, new Endpoint(device().address(), devicePort)));
    }

    @Override
    public DatagramLink openGroupLink(Ipv4Address group) {
        return start(UdpSocket.join(local, group));
    }

    @Override
    public boolean switchedByHand() {
        return wiring.loadSwitching() == LoadSwitching.OPERATOR;
    }

    @Override
    LocalInterface toward(Endpoint server) {
        return server.address().equals(device().address()) ? local : super.toward(server);
    }

    private DatagramLink start(UdpSocket socket) {
        var link = new UdpLink(socket, local, inbox);
        socket.start(link);
        return link;
    }
}
