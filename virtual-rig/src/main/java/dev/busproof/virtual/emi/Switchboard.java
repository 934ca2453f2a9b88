package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.emi.ServiceMessage;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Carries messages between the parts of the firmware. Selecting a layer means to redirect to the host what is meant for
 * the parts above it.
 */
final class Switchboard {
    private static final Duration CYCLE = Duration.ofNanos(200_000);

    private final Scheduler scheduler;
    private final Map<Part, Consumer<ServiceMessage>> parts = new EnumMap<>(Part.class);
    private Octets targets = EmiSwitch.NORMAL.targets();

    Switchboard(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    void attach(Part part, Consumer<ServiceMessage> receiver) {
        parts.put(part, receiver);
    }

    /** What is still under way, and what timers post later, reaches nobody. */
    void shutDown() {
        parts.clear();
    }

    /** @param halves for each part, the number of the one that gets its messages; 0 for none */
    void redirect(Octets halves) {
        targets = halves;
    }

    boolean isInUse(Part part) {
        return targetOf(part).equals(Optional.of(part));
    }

    void post(Part addressee, ServiceMessage message) {
        targetOf(addressee).ifPresent(part -> scheduler.after(CYCLE, () -> deliver(part, message)));
    }

    private void deliver(Part part, ServiceMessage message) {
        parts.getOrDefault(part, lost -> {}).accept(message);
    }

    @SuppressWarnings("EnumOrdinal") // The order of the parts is that of the message.
    private Optional<Part> targetOf(Part part) {
        int octet = targets.u8(part.ordinal() / 2);
        return Part.byNumber(part.ordinal() % 2 == 0 ? octet >> 4 : octet & 0x0F);
    }
}
