package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Recent;

/**
 * Sequence counters and acknowledgements of KNXnet/IP connections over UDP. Over TCP, nothing is acknowledged and the
 * counters are not evaluated.
 */
final class ConnectionRule implements Rule {
    private static final int MAX_CONNECTIONS = 10_000;

    private record Hosts(long tap, int client, int server) {}

    /** The same for both directions. */
    private record Key(long tap, int lowerHost, int higherHost, int channel) {}

    private final Findings findings;
    private final Recent<Hosts, Hosts> askedToConnect = new Recent<>(MAX_CONNECTIONS);
    private final Recent<Key, Connection> connections = new Recent<>(MAX_CONNECTIONS, Connection::close);

    ConnectionRule(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void see(Observed telegram) {
        IpHead head = telegram.head();
        if (head == null || telegram.route().tcp()) {
            return;
        }
        int source = Routes.sourceHost(telegram.route());
        int destination = Routes.destinationHost(telegram.route());
        var key = new Key(telegram.tap(), Math.min(source, destination), Math.max(source, destination), head.channel());
        if (head.role() == IpHead.Role.CONNECT_REQUEST) {
            var hosts = new Hosts(telegram.tap(), source, destination);
            askedToConnect.put(hosts, hosts);
        } else if (head.role() != IpHead.Role.CONNECT_RESPONSE) {
            current(key, telegram.mark()).see(telegram, head);
        } else if (head.status() == 0) {
            var connection = new Connection(findings, telegram.mark());
            connection.open(telegram, askedToConnect.get(new Hosts(telegram.tap(), destination, source)) != null);
            connections.put(key, connection);
        }
    }

    private Connection current(Key key, Mark now) {
        Connection connection = connections.get(key);
        if (connection == null || connection.hasLapsed(now)) {
            connection = new Connection(findings, now);
            connections.put(key, connection);
        }
        return connection;
    }

    @Override
    public void end() {
        connections.forgetAll();
    }
}
