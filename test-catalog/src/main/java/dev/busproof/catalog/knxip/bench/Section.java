package dev.busproof.catalog.knxip.bench;

import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.engine.cases.Chapter;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Suite;

/** The sections of Supplement H that hold cases. */
public enum Section {
    UNDEFINED_SERVICES("3.1", "Core: undefined services"),
    SEARCH("3.2", "Core: search"),
    DESCRIPTION("3.3", "Core: description"),
    CONNECT("3.4", "Core: connect"),
    HEARTBEAT("3.5", "Core: connection state"),
    DISCONNECT("3.6", "Core: disconnect"),
    MANAGEMENT_CONNECTIONS("4.1", "Device management: connections"),
    CONFIGURATION("4.2", "Device management: configuration requests"),
    TRANSPORT("4.3", "Device management: transport services"),
    TUNNEL_CONNECTIONS("5.1", "Tunnelling: connections"),
    TUNNEL_REQUESTS("5.2", "Tunnelling: requests"),
    TUNNEL_ADDRESSES("5.3", "Tunnelling: addresses"),
    NAT("5.4", "Tunnelling: NAT"),
    ROUTING("6.1", "Routing: indications"),
    OVERFLOW("6.2", "Routing: lost frames"),
    REMOTE("7.1", "Remote: general"),
    DIAGNOSIS("7.2", "Remote: diagnostic request"),
    DIAGNOSTIC_RESPONSE("7.3", "Remote: diagnostic response"),
    REMOTE_CONFIGURATION("7.4", "Remote: configuration"),
    REMOTE_RESET("7.5", "Remote: reset");

    private static final Suite SUITE =
            new Suite("knxip", "KNXnet/IP", "KNX Volume 8, Test Suite Supplement H", "01.03.01");

    private final String number;
    private final String title;

    Section(String number, String title) {
        this.number = number;
        this.title = title;
    }

    /** Begins a case of this section, with what all cases of the suite need. */
    public Clause<IpBench> clause(String clause, String caseTitle) {
        if (!clause.startsWith(number + ".")) {
            throw new IllegalArgumentException(clause + " is not a clause of section " + number + ".");
        }
        return IpBench.clause(new Chapter(SUITE, number, title), clause, caseTitle)
                .appliesIf(KnxIpDeclaration.DEVICE);
    }
}
