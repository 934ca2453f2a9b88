package dev.busproof.orchestrator.ingest;

import dev.busproof.orchestrator.database.DatabaseFailure;
import dev.busproof.protocol.Event;
import dev.busproof.protocol.UnreadableMessageException;
import dev.busproof.protocol.Wire;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Stores messages. When it returns, each is stored or kept as refused; when it throws, all are to be given again. */
@Singleton
class Ingest {
    private static final Logger LOG = Logger.getLogger(Ingest.class);

    private final StatusIngest statuses;
    private final RunEventIngest runEvents;
    private final RefusedMessages refused;
    private final EntityManager database;

    private record Message(Arrival arrival, Event event) {}

    Ingest(StatusIngest statuses, RunEventIngest runEvents, RefusedMessages refused, EntityManager database) {
        this.statuses = statuses;
        this.runEvents = runEvents;
        this.refused = refused;
        this.database = database;
    }

    void store(List<Arrival> arrivals) {
        List<Message> messages = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            try {
                Event event = Wire.readEvent(NulCharacters.madeVisible(arrival.payload()));
                messages.add(new Message(arrival, Objects.requireNonNull(event)));
            } catch (UnreadableMessageException | RuntimeException e) {
                refused.keep(arrival, Objects.requireNonNullElse(e.getMessage(), e.toString()));
            }
        }
        // One commit for all is the fast way. Only if that fails is the message at fault looked for.
        if (tryToStore(messages).isPresent()) {
            messages.forEach(message -> tryToStore(List.of(message)).ifPresent(reason -> refuse(message, reason)));
        }
    }

    /** Gives the reason if the messages can never be stored, and throws if they may be later. */
    private Optional<String> tryToStore(List<Message> messages) {
        try {
            QuarkusTransaction.requiringNew().run(() -> messages.forEach(this::apply));
            return Optional.empty();
        } catch (RuntimeException e) {
            var failure = new DatabaseFailure(e);
            if (failure.isTransient()) {
                throw e;
            }
            LOG.debug("Messages do not fit.", e);
            return Optional.of(failure.message());
        }
    }

    private void apply(Message message) {
        Arrival arrival = message.arrival();
        if (message.event() instanceof Event.AgentStatus status) {
            statuses.store(arrival.lab(), status, arrival.at());
        } else if (message.event() instanceof Event.RunEvent event) {
            runEvents.store(arrival.lab(), event, arrival.at());
        }
        // Each query checks every loaded entity for changes, so a batch would get slower as it went.
        database.flush();
        database.clear();
    }

    private void refuse(Message message, String reason) {
        if (message.event() instanceof Event.AgentStatus) {
            refused.keepUnlessJustSeen(message.arrival(), reason);
        } else if (message.event() instanceof Event.RunEvent event) {
            LOG.warnf(
                    "Run %s.%d: event %d is refused, as message %d.",
                    event.run(),
                    event.attempt(),
                    event.sequence(),
                    message.arrival().offset());
            refused.keep(message.arrival(), reason);
        }
    }
}
