package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.virtual.time.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The side of a bidirectional sensor in the push-button procedure. It stores nothing before its last offer. */
final class SensorRole {

    /** The selection that goes with an actuator's channel code (KNX 8/2/5, 5.4 and 5.6). */
    private static final Map<Integer, Integer> SELECTIONS = Map.of(0x0135, 1, 0x0215, 2);

    private enum Stage {
        STARTED,
        NAMED,
        LINK,
        SLOT,
        OVER
    }

    private final Firmware firmware;
    private final Memory memory;
    private final Channel channel;
    private final Negotiation negotiation;
    private final Table<Link> draft;
    private final List<Link> statusLinks = new ArrayList<>();
    private Stage stage = Stage.STARTED;
    private @Nullable RfId actuator;
    private int actuatorCode;
    private int next;
    private boolean added;
    private boolean deleted;
    private Scheduler.@Nullable Timer timer;

    /** Starts the link sequence. */
    SensorRole(Firmware firmware, Memory memory, Channel channel) {
        this.firmware = firmware;
        this.memory = memory;
        this.channel = channel;
        this.negotiation = new Negotiation(firmware);
        this.draft = memory.links().copy();
        say(LinkFrame.naming(LinkFrame.START, firmware.product().manufacturer(), channel.offered()));
    }

    void leave() {
        stage = Stage.OVER;
        firmware.scheduler().cancel(timer);
    }

    void hear(RfId from, LinkFrame frame) {
        if (stage == Stage.OVER || (actuator != null && !from.equals(actuator))) {
            return;
        }
        boolean response = frame.service() == LinkFrame.ADDED;
        if (stage == Stage.STARTED
                && frame.code() == LinkFrame.FEATURES
                && firmware.product().hasMulti()) {
            actuator = from;
            negotiation.note(frame);
            say(negotiation.ownFeatures());
        } else if (stage == Stage.STARTED && frame.code() == LinkFrame.ACTUATOR_CHANNEL) {
            actuator = from;
            actuatorCode = frame.name();
            stage = Stage.NAMED;
            say(LinkFrame.naming(LinkFrame.SENSOR_CHANNEL, channel.code(), 0));
        } else if ((stage == Stage.NAMED && frame.code() == LinkFrame.BEGIN) || (stage == Stage.SLOT && response)) {
            offerNext();
        } else if (stage == Stage.LINK && (response || firmware.has(SensorFault.STRAY_FRAME_TAKEN_AS_RESPONSE))) {
            take(from, frame, channel.datapoints().get(next - 1));
        } else if (stage == Stage.LINK
                && frame.code() == LinkFrame.BEGIN
                && firmware.has(SensorFault.STRAY_BEGIN_MOVES_ON)) {
            added = true;
            offerNext();
        }
    }

    private void offerNext() {
        if (next == channel.offered()) {
            finish();
            return;
        }
        Datapoint datapoint = channel.datapoints().get(next++);
        boolean named = datapoint.output() || firmware.product().linksOutputs();
        stage = Stage.LINK;
        say(LinkFrame.of(LinkFrame.SET_LINK, datapoint.codes().get(0), named ? datapoint.handle() : 0));
    }

    private void take(RfId from, LinkFrame response, Datapoint datapoint) {
        RfMode mode = negotiation.modeOf(datapoint);
        Link link = Link.of(from, datapoint.output() ? datapoint.handle() : response.address(), datapoint, mode);
        switch (response.code()) {
            case LinkFrame.ADDED, LinkFrame.USE_MINE -> accept(link, mode);
            case LinkFrame.DELETED -> {
                deleted = true;
                draft.remove(link::joinsLike);
                offerNext();
            }
            case LinkFrame.ERROR -> end(LinkFrame.ABORT);
            default -> offerNext();
        }
    }

    private void accept(Link link, RfMode mode) {
        boolean acks = mode != RfMode.READY
                && negotiation.hasAcks()
                && (negotiation.partnerHasAcks() || firmware.has(NegotiationFault.PARTNER_TAKEN_TO_HAVE_ACKS));
        int slot = acks && link.output() ? freeSlot(link, mode) : LinkFrame.NO_SLOT;
        boolean inSlot = slot != LinkFrame.NO_SLOT && !firmware.has(NegotiationFault.AGREED_SLOT_NOT_STORED);
        if (!store(inSlot ? link.inSlot(slot) : link) && !firmware.has(SensorFault.SENSOR_GOES_ON_WITHOUT_ROOM)) {
            end(LinkFrame.ABORT);
        } else if (acks) {
            stage = Stage.SLOT;
            say(LinkFrame.of(LinkFrame.SET_SLOT, slot, 0));
        } else {
            offerNext();
        }
    }

    /** Tells whether there was room. */
    private boolean store(Link link) {
        if (link.output()) {
            added = true;
        } else {
            statusLinks.add(link);
        }
        boolean kept = !link.output() || firmware.product().linksOutputs();
        return !kept || draft.find(link::joinsLike).isPresent() || draft.add(link);
    }

    private int freeSlot(Link link, RfMode mode) {
        Set<Integer> taken = draft.entries().stream()
                .filter(it -> it.handle() == link.handle() && it.slot().isPresent())
                .filter(it -> it.uses(mode) || firmware.has(NegotiationFault.SLOTS_COUNTED_ACROSS_MODES))
                .map(it -> it.slot().getAsInt())
                .collect(Collectors.toSet());
        return IntStream.range(0, FastAck.MAX_SLOTS)
                .filter(slot -> !taken.contains(slot))
                .findFirst()
                .orElse(LinkFrame.NO_SLOT);
    }

    /** A status is linked while some output is, and is unlinked with them. */
    private void finish() {
        if (!added && deleted && !firmware.has(SensorFault.STATUS_LINK_OUTLIVES_UNLINKING)) {
            statusLinks.forEach(link -> draft.remove(link::joinsLike));
        }
        if (added || deleted || firmware.has(SensorFault.STATUS_LINKED_ALONE)) {
            negotiation.commit(draft, memory);
        }
        Integer selection = SELECTIONS.get(actuatorCode);
        if (selection != null && channel.parameters() > 0 && adjustsSelection()) {
            memory.setParameter(channel.index(), Channel.SELECTION, selection);
        }
        end(LinkFrame.STOP);
    }

    private boolean adjustsSelection() {
        if (added) {
            return !firmware.has(SensorFault.SELECTION_NOT_ADJUSTED);
        }
        return firmware.has(
                deleted ? SensorFault.SELECTION_ADJUSTED_ON_UNLINKING : SensorFault.SELECTION_ADJUSTED_WITHOUT_LINKS);
    }

    private void end(int code) {
        firmware.broadcast(LinkFrame.of(code));
        leave();
    }

    private void say(LinkFrame frame) {
        firmware.broadcast(frame);
        firmware.scheduler().cancel(timer);
        timer = firmware.scheduler().after(Firmware.LINK_TIME_OUT, () -> {
            if (!firmware.has(SensorFault.SENSOR_NEVER_TIMES_OUT)) {
                leave();
            }
        });
    }
}
