package dev.busproof.agent.driver.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.link.IndividualAddress;
import java.time.Duration;
import java.util.Optional;

/** What differs between the EMI types for a host that wants the link layer. */
interface Dialect {
    String SILENT = "has stopped answering";
    String RESTARTED = "has restarted, as it does when the line loses power";

    /** How long an interface may take to answer, and how often it is asked. */
    Duration ANSWER_TIMEOUT = Duration.ofSeconds(1);

    int ATTEMPTS = 2;

    /** Called on the port's thread, with a message of at least one octet. */
    void receive(Octets message);

    void enterLinkLayer();

    /** Empty if the interface answers, but does not tell its address. */
    Optional<IndividualAddress> askAddress();

    Octets encode(LData request, IndividualAddress own);

    /** Undoes as much of {@link #enterLinkLayer} as was done. */
    void leaveLinkLayer();
}
