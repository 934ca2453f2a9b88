package dev.busproof.engine.bench;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.engine.Durations;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.rig.Partners;
import dev.busproof.engine.rig.RadioLink;
import dev.busproof.engine.rig.RigFailure;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tester on the air. What it is asked to send decides which equipment the case must have declared. */
public final class RadioPort extends Port<Emission> {
    private static final Duration SLICE = Duration.ofMillis(5);
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final RadioLink link;
    private final Traffic traffic;
    private final Consumer<Equipment> require;

    RadioPort(RadioLink link, Traffic traffic, Consumer<Equipment> require) {
        super("radio", Layer.AIR, Emission.DECODER, link, traffic);
        this.link = link;
        this.traffic = traffic;
        this.require = require;
    }

    /** Returns when it has gone out, since a slow frame takes over half a second. */
    public void send(Emission emission) {
        queue(emission);
        awaitSent();
    }

    /** Sends octets on F1 that need be no frame that the equipment knows. */
    public void sendRaw(Emission emission) {
        require.accept(Equipment.RF_RAW_SENDER);
        if (emission.envelope() != null) {
            require.accept(Equipment.RF_CHIP_SENDER);
        }
        transmit(null, null, emission.encode(), () -> link.send(emission));
        awaitSent();
    }

    /** Has the jammer send it at once, beside whatever else the tester sends. */
    public void jam(Emission emission) {
        require.accept(Equipment.RF_JAMMER);
        require.accept(Equipment.RF_SHIELDING);
        record(emission, () -> link.jam(emission));
    }

    public void queue(Emission emission) {
        record(emission, () -> link.send(emission));
    }

    /** Queues it to go out so long after the tester's last emission, whether or not the channel is free. */
    public void queueAfter(Duration gap, Emission emission) {
        require.accept(Equipment.RF_TIMING);
        record(emission, () -> link.sendAfter(gap, emission));
    }

    /** Keeps a channel busy until {@link #clear}. That jams it, so the rig must be shielded. */
    public void sendEndlessly(Duration gap, List<Emission> round) {
        require.accept(Equipment.RF_TIMING);
        require.accept(Equipment.RF_SHIELDING);
        round.forEach(emission -> record(emission, () -> {}));
        link.sendEndlessly(gap, round);
    }

    /** Drops what has not begun, and waits for the end of what has. */
    public void clear() {
        link.clear();
        awaitSent();
    }

    public void awaitSent() {
        Instant deadline = traffic.now().plus(PATIENCE);
        while (!traffic.awaitUntil(() -> !link.busy(), SLICE)) {
            confirmWorking();
            if (traffic.now().isAfter(deadline)) {
                throw new RigFailure("The radio found no free channel within " + Durations.format(PATIENCE) + ".");
            }
        }
        confirmWorking();
    }

    /** Has the tester's own emissions reported too, and gives the resolution of the stamps. */
    public Duration stampAll() {
        require.accept(Equipment.RF_TIMING);
        link.stampAll();
        return link.resolution();
    }

    public void setCarriers(Set<RfChannel> channels) {
        require.accept(Equipment.RF_JAMMER);
        require.accept(Equipment.RF_SHIELDING);
        link.setCarriers(channels);
    }

    public void setAttenuation(int decibels) {
        require.accept(Equipment.RF_ATTENUATOR);
        link.setAttenuation(decibels);
    }

    public void setPartners(Partners partners) {
        if (!partners.acks().isEmpty()) {
            require.accept(Equipment.RF_MULTI_SENDER);
        }
        if (partners.retransmitter()) {
            require.accept(Equipment.RF_RETRANSMITTER);
        }
        link.setPartners(partners);
    }

    private void record(Emission emission, Runnable send) {
        needsOf(emission).forEach(require);
        transmit(null, null, emission.encode(), send);
    }

    private static List<Equipment> needsOf(Emission emission) {
        var needs = new ArrayList<>(List.of(Equipment.RF_SENDER));
        if (emission.envelope() != null) {
            needs.add(Equipment.RF_CHIP_SENDER);
        }
        if (emission.channel() != RfChannel.F1 || emission.acksWanted() > 0) {
            needs.add(Equipment.RF_MULTI_SENDER);
        }
        int control = emission.frame()
                .filter(frame -> emission.intact() && frame.cField() == RfFrame.SEND_NO_REPLY)
                .map(RfFrame::control)
                .orElse(-1);
        if (control == RfFrame.MULTI || control == RfFrame.MULTI_WITH_ACK) {
            needs.add(Equipment.RF_MULTI_SENDER);
        } else if (control != RfFrame.READY) {
            needs.add(Equipment.RF_RAW_SENDER);
        }
        return needs;
    }

    @Override
    @Nullable
    Endpoint receivingEndpoint() {
        return null;
    }

    @Override
    boolean concernsCase(@Nullable Endpoint source, Octets octets) {
        return true;
    }
}
