package dev.busproof.agent.driver;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.knxip.Description;
import dev.busproof.codec.knxip.Hpai;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.SearchRequest;
import dev.busproof.codec.knxip.SearchResponse;
import dev.busproof.engine.rig.RigFailure;
import java.net.SocketException;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks the local network segments for KNXnet/IP devices (KNX 3/8/2, 7.6). It sends nothing but the search. */
public final class NetworkSearch {
    public static final int MAX_DEVICES = 256;

    /**
     * @param control the address that the answer came from, with the port that it advertises
     * @param advertised what the device calls its control endpoint, which may be a stranger's
     */
    public record Answer(String networkInterface, Endpoint control, Endpoint advertised, Description description) {}

    private final Map<Endpoint, Answer> answers = new LinkedHashMap<>();
    private final Consumer<String> troubles;

    private NetworkSearch(Consumer<String> troubles) {
        this.troubles = troubles;
    }

    /**
     * @param chosen the name or address of an interface; null for all that can multicast
     * @param troubles told, as sentences and from any thread, why the answers may be incomplete
     * @throws IllegalArgumentException if there is no such interface
     */
    public static List<Answer> run(@Nullable String chosen, Duration wait, Consumer<String> troubles) {
        var search = new NetworkSearch(troubles);
        List<LocalInterface> interfaces = interfaces(chosen);
        if (interfaces.isEmpty()) {
            troubles.accept("No network interface with an IPv4 address is up and can multicast.");
        }
        List<UdpSocket> sockets =
                interfaces.stream().flatMap(local -> search.ask(local).stream()).toList();
        try {
            TimeUnit.MILLISECONDS.sleep(sockets.isEmpty() ? 0 : wait.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            sockets.forEach(UdpSocket::close);
        }
        return search.result();
    }

    private static List<LocalInterface> interfaces(@Nullable String chosen) {
        List<LocalInterface> usable = LocalInterface.all().stream()
                .filter(NetworkSearch::canMulticast)
                .toList();
        if (chosen == null) {
            return usable;
        }
        List<LocalInterface> named = usable.stream()
                .filter(local -> local.card().getName().equals(chosen)
                        || local.address().toString().equals(chosen))
                .toList();
        if (named.isEmpty()) {
            throw new IllegalArgumentException("'" + chosen + "' is not among the network interfaces that can search: "
                    + (usable.isEmpty()
                            ? "none"
                            : usable.stream().map(String::valueOf).collect(Collectors.joining(", ")))
                    + ".");
        }
        return named;
    }

    private static boolean canMulticast(LocalInterface local) {
        try {
            // A point-to-point link, such as a VPN, leads to no segment of this computer's own.
            return local.card().isUp() && !local.card().isPointToPoint() && local.reachesByMulticast(local.address());
        } catch (SocketException e) {
            return false;
        }
    }

    private Optional<UdpSocket> ask(LocalInterface local) {
        UdpSocket socket = null;
        try {
            socket = UdpSocket.open(local, null);
            socket.start(receiverOn(local));
            socket.send(KnxIp.DISCOVERY, new SearchRequest(Hpai.udp(socket.local())).encode());
        } catch (RigFailure e) {
            troubles.accept(local + " was not searched. " + e.getMessage());
        }
        return Optional.ofNullable(socket);
    }

    private UdpSocket.Receiver receiverOn(LocalInterface local) {
        return new UdpSocket.Receiver() {
            @Override
            public void datagram(Endpoint source, Octets octets) {
                // A device with a defect in its answer is just what a lab wants to find.
                if (KnxIp.DECODER.decode(octets).frame().orElse(null) instanceof SearchResponse response) {
                    Endpoint advertised = response.control().resolve(source);
                    var control = new Endpoint(source.address(), advertised.port());
                    keep(new Answer(local.card().getName(), control, advertised, response.description()));
                }
            }

            @Override
            public void broken(String sentence) {
                troubles.accept(sentence);
            }
        };
    }

    private synchronized void keep(Answer answer) {
        if (answers.size() <= MAX_DEVICES) {
            answers.putIfAbsent(answer.control(), answer);
        }
    }

    private synchronized List<Answer> result() {
        if (answers.size() > MAX_DEVICES) {
            troubles.accept("More than " + MAX_DEVICES + " devices answered; the others are left out.");
        }
        return answers.values().stream()
                .limit(MAX_DEVICES)
                .sorted(Comparator.comparing(answer ->
                        Integer.toUnsignedLong(answer.control().address().bits())))
                .toList();
    }
}
