package dev.busproof.agent.driver;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.ip.Ipv4Address;
import dev.busproof.codec.knxip.KnxIp;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the addresses that people give for a device or an interface. */
public final class Hosts {
    private static final Pattern NOTATION = Pattern.compile("([\\w.-]+)(?::(\\d{1,5}))?");
    private static final Pattern NUMERIC = Pattern.compile("[\\d.]+");
    private static final Ipv4Address BROADCAST = new Ipv4Address(-1);

    private Hosts() {}

    /**
     * Reads {@code HOST[:PORT]}, and looks a name up.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public static Endpoint parse(String text) {
        Matcher parts = NOTATION.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not an IPv4 address or host name, such as 192.168.1.20 or 192.168.1.20:3671.");
        }
        int port = parts.group(2) == null ? KnxIp.PORT : Integer.parseInt(parts.group(2));
        if (port < 1 || port > 0xFFFF) {
            throw new IllegalArgumentException("A port must be between 1 and 65535, not " + port + ".");
        }
        String host = parts.group(1);
        Ipv4Address address = NUMERIC.matcher(host).matches() ? Ipv4Address.parse(host) : lookUp(host);
        if (address.isMulticast() || address.equals(Ipv4Address.ANY) || address.equals(BROADCAST)) {
            throw new IllegalArgumentException(address + " is not the address of one device.");
        }
        return new Endpoint(address, port);
    }

    private static Ipv4Address lookUp(String name) {
        try {
            return Arrays.stream(InetAddress.getAllByName(name))
                    .filter(Inet4Address.class::isInstance)
                    .map(Hosts::of)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("The host '" + name + "' has no IPv4 address."));
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("The host '" + name + "' is not known.", e);
        }
    }

    static Ipv4Address of(InetAddress address) {
        return Ipv4Address.of(Octets.copyOf(address.getAddress()));
    }

    static Endpoint of(InetSocketAddress address) {
        return new Endpoint(of(address.getAddress()), address.getPort());
    }

    static InetSocketAddress toSocketAddress(Endpoint endpoint) {
        return new InetSocketAddress(endpoint.address().toString(), endpoint.port());
    }
}
