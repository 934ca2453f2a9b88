package dev.busproof.virtual.knxip;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.CurrentIpConfig;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.DeviceInfo;
import dev.busproof.codec.knxip.Dib;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.IpConfig;
import dev.busproof.codec.knxip.KnxAddresses;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.KnxIpFrame;
import dev.busproof.codec.knxip.OtherDib;
import dev.busproof.codec.knxip.OtherService;
import dev.busproof.codec.knxip.RemoteConfigurationRequest;
import dev.busproof.codec.knxip.RemoteDiagnosticRequest;
import dev.busproof.codec.knxip.RemoteDiagnosticResponse;
import dev.busproof.codec.knxip.RemoteResetRequest;
import dev.busproof.codec.knxip.Selector;
import dev.busproof.codec.knxip.ServiceFamilies;
import dev.busproof.codec.knxip.ServiceType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Remote diagnosis, configuration and reset (KNX 3/8/7), which work outside any connection. */
final class RemoteServer {
    private static final int FAMILY = 0x07;
    private static final int HPAI_LENGTH = 8;
    private static final int MAC_SELECTOR_LENGTH = 8;

    private final DeviceState state;
    private final UdpStack udp;
    private final Power power;

    RemoteServer(DeviceState state, UdpStack udp, Power power) {
        this.state = state;
        this.udp = udp;
        this.power = power;
    }

    static boolean serves(ServiceType service) {
        return service.code() >> 8 == FAMILY;
    }

    void receive(ServiceType service, Octets body, Endpoint sender) {
        KnxIpFrame frame = KnxIp.DECODER
                .decode(asFirmwareSeesIt(service, body, sender))
                .valid()
                .orElse(null);
        if (frame == null && state.has(RemoteFault.TRUNCATED_REQUEST_REBOOTS)) {
            power.restart();
        } else if (frame instanceof RemoteDiagnosticRequest request && selected(request.selector())) {
            respond(request.replyTo().resolve(sender), request.selector());
        } else if (frame instanceof RemoteConfigurationRequest request && selected(request.selector())) {
            configure(request, sender);
        } else if (frame instanceof RemoteResetRequest request
                && selected(request.selector())
                && !state.has(RemoteFault.REMOTE_RESET_IGNORED)) {
            reset(request.mode());
        } else if (frame instanceof RemoteDiagnosticResponse response
                && selected(response.selector())
                && state.has(RemoteFault.DIAGNOSTIC_RESPONSE_ANSWERED)) {
            respond(sender, response.selector());
        }
    }

    /** A lenient firmware assumes the parts that a request lacks. */
    private Octets asFirmwareSeesIt(ServiceType service, Octets received, Endpoint sender) {
        boolean reset = service.equals(ServiceType.REMOTE_RESET_REQUEST);
        boolean unknown = service.code() > ServiceType.REMOTE_RESET_REQUEST.code();
        Octets body = received;
        if (!reset && body.length() > 1 && body.u8(1) != Hpai.UDP && state.has(RemoteFault.REMOTE_ENDPOINT_OPTIONAL)) {
            body = Hpai.udp(sender).encode().plus(body);
        }
        int at = reset ? 0 : HPAI_LENGTH;
        boolean noSelector = body.length() == at
                || (body.length() > at && !Set.of(2, MAC_SELECTOR_LENGTH).contains(body.u8(at)));
        if (noSelector && state.has(RemoteFault.MISSING_SELECTOR_SELECTS_ALL)) {
            body = body.slice(0, at)
                    .plus(Selector.mac(DeviceState.MAC_ADDRESS).encode())
                    .plus(body.from(at));
        }
        if (reset && body.length() == MAC_SELECTOR_LENGTH && state.has(RemoteFault.MISSING_RESET_MODE_RESTARTS)) {
            body = body.plus(Octets.of(RemoteResetRequest.RESTART, 0));
        }
        return new OtherService(
                        unknown && state.has(RemoteFault.UNKNOWN_REMOTE_SERVICE_SERVED)
                                ? ServiceType.REMOTE_DIAGNOSTIC_REQUEST
                                : service,
                        body)
                .encode();
    }

    private boolean selected(Selector selector) {
        int byLength = selector.data().isEmpty() ? Selector.PROGRAMMING_MODE_TYPE : Selector.MAC_TYPE;
        if (selector.type() != byLength && !state.has(RemoteFault.SELECTOR_KNOWN_BY_LENGTH)) {
            return false;
        }
        return byLength == Selector.MAC_TYPE
                ? selector.data().equals(DeviceState.MAC_ADDRESS) || state.has(RemoteFault.MAC_ADDRESS_NOT_COMPARED)
                : state.programmingMode || state.has(RemoteFault.PROGRAMMING_MODE_NOT_LOOKED_AT);
    }

    private void configure(RemoteConfigurationRequest request, Endpoint sender) {
        List<Dib> blocks = request.settings().blocks();
        List<Dib> known =
                blocks.stream().filter(block -> !(block instanceof OtherDib)).toList();
        if (blocks.isEmpty()
                ? state.has(RemoteFault.EMPTY_CONFIGURATION_HANGS)
                : known.size() < blocks.size() && state.has(RemoteFault.UNKNOWN_BLOCK_HANGS)) {
            power.hang();
            return;
        }
        known.forEach(this::store);
        // The answer to a request that holds nothing to store is optional.
        if (!known.isEmpty() || state.model.routes()) {
            respond(request.replyTo().resolve(sender), request.selector());
        }
    }

    private void store(Dib block) {
        if (block instanceof IpConfig ip && !state.has(RemoteFault.IP_CONFIG_BLOCK_IGNORED)) {
            state.storedIp =
                    new IpConfig(ip.address(), ip.mask(), ip.gateway(), state.storedIp.capabilities(), ip.method());
        } else if (block instanceof KnxAddresses addresses
                && addresses.additional().size() == state.tunnelAddresses.size()
                && !state.has(RemoteFault.KNX_ADDRESSES_BLOCK_IGNORED)) {
            state.setAddresses(addresses);
        } else if (block instanceof DeviceInfo info
                && state.model.routes()
                && !state.has(RemoteFault.DEVICE_INFO_BLOCK_IGNORED)) {
            state.setProgrammingMode(info.programmingMode());
        } else if (block instanceof ServiceFamilies families && state.has(RemoteFault.FAMILIES_OVERWRITTEN)) {
            state.families = families;
        } else if (block instanceof CurrentIpConfig current && state.has(RemoteFault.CURRENT_IP_BLOCK_OVERWRITTEN)) {
            state.currentIp = current;
        }
    }

    private void reset(int mode) {
        if (mode == RemoteResetRequest.MASTER_RESET) {
            if (!state.has(RemoteFault.MASTER_RESET_ONLY_RESTARTS)) {
                state.resetToFactory();
            }
            power.restart();
        } else if (mode == RemoteResetRequest.RESTART || state.has(RemoteFault.UNKNOWN_RESET_MODE_RESTARTS)) {
            if (state.has(RemoteFault.RESTART_LOSES_GATEWAY)) {
                state.storedIp = state.storedIp.withGateway(Ipv4Address.ANY);
            }
            power.restart();
        }
    }

    /** The router gives the optional blocks too. The interface gives the mandatory ones, in another order. */
    private void respond(Endpoint client, Selector selector) {
        var addresses = new KnxAddresses(state.address, state.tunnelAddresses);
        var blocks = new ArrayList<Dib>(
                state.model.routes()
                        ? List.of(state.deviceInfo(), state.families, state.storedIp, state.currentIp, addresses)
                        : List.of(addresses, state.currentIp, state.storedIp));
        if (state.has(RemoteFault.CURRENT_IP_BLOCK_MISSING)) {
            blocks.remove(state.currentIp);
        }
        udp.send(udp.control(), client, new RemoteDiagnosticResponse(selector, new Description(blocks)));
    }
}
