package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.rf.FastAck;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The actuator's side of the push-button procedure. It works on a draft of the link table until the sensor stops. */
final class ActuatorRole {

    private static final Duration LINKING_MODE = Duration.ofMinutes(2);

    /** A Ready sensor does not answer the features. */
    private static final Duration FEATURES_WAIT = Duration.ofSeconds(1);

    private static final int UNIDIRECTIONAL = 0x08;

    private enum Stage {
        ARMED,
        FEATURES,
        CHANNEL,
        LINKS,
        OVER
    }

    private final Firmware firmware;
    private final Memory memory;
    private final Channel channel;
    private final Negotiation negotiation;
    private Stage stage = Stage.ARMED;
    private Table<Link> draft;
    private RfId sensor;
    private boolean silent;
    private int announced;
    private int offered;
    private boolean overflowed;
    private @Nullable Link lastAdded;
    private Scheduler.@Nullable Timer timer;

    /** Puts the channel into linking mode. */
    ActuatorRole(Firmware firmware, Memory memory, Channel channel) {
        this.firmware = firmware;
        this.memory = memory;
        this.channel = channel;
        this.negotiation = new Negotiation(firmware);
        this.draft = memory.links().copy();
        this.sensor = firmware.settings().serial;
        await(LINKING_MODE, this::leave);
    }

    void leave() {
        stage = Stage.OVER;
        firmware.scheduler().cancel(timer);
    }

    void hear(RfId from, LinkFrame frame) {
        if (stage == Stage.ARMED && frame.service() == LinkFrame.START) {
            start(from, frame);
        } else if (stage != Stage.ARMED && stage != Stage.OVER && from.equals(sensor)) {
            proceed(frame);
        }
    }

    private void start(RfId from, LinkFrame frame) {
        if (frame.name() != firmware.product().manufacturer()
                && firmware.has(ActuatorFault.OTHER_MANUFACTURERS_NOT_LINKED)) {
            return;
        }
        sensor = from;
        announced = frame.count();
        silent = (frame.code() & UNIDIRECTIONAL) != 0;
        draft = memory.links().copy();
        if (firmware.product().hasMulti() && !silent) {
            stage = Stage.FEATURES;
            firmware.broadcast(negotiation.ownFeatures());
            await(FEATURES_WAIT, this::nameChannel);
        } else {
            nameChannel();
        }
    }

    private void proceed(LinkFrame frame) {
        if (frame.service() == LinkFrame.STOP) {
            stop(frame);
        } else if (stage == Stage.FEATURES && frame.code() == LinkFrame.FEATURES) {
            negotiation.note(frame);
            nameChannel();
        } else if (stage == Stage.CHANNEL && frame.code() == LinkFrame.SENSOR_CHANNEL) {
            stage = Stage.LINKS;
            answer(LinkFrame.of(LinkFrame.BEGIN));
        } else if (stage == Stage.LINKS && frame.service() == LinkFrame.SET_LINK) {
            answer(serve(frame));
        } else if (!silent && firmware.has(ActuatorFault.STRAY_FRAME_ENDS_LINKING)) {
            leave();
        }
    }

    private void nameChannel() {
        stage = Stage.CHANNEL;
        answer(LinkFrame.naming(LinkFrame.ACTUATOR_CHANNEL, channel.code(), 0));
    }

    private LinkFrame serve(LinkFrame frame) {
        if (frame.code() == LinkFrame.SET_SLOT && lastAdded != null && negotiation.hasAcks()) {
            return setSlot(frame, lastAdded);
        }
        if (frame.code() != LinkFrame.SET_LINK && !firmware.has(ActuatorFault.SUB_FUNCTION_TAKEN_AS_LINK)) {
            offered += firmware.has(ActuatorFault.SUB_FUNCTION_COUNTED_AS_OBJECT) ? 1 : 0;
            return frame.answered(LinkFrame.DECLINED);
        }
        offered++;
        lastAdded = null;
        List<Datapoint> inputs = frame.address() == 0 ? List.of() : matching(frame, false);
        if (!inputs.isEmpty()) {
            return linkInput(frame, inputs);
        }
        return matching(frame, true).stream()
                .findFirst()
                .map(output -> linkOutput(frame, output))
                .orElse(frame.answered(LinkFrame.DECLINED));
    }

    private List<Datapoint> matching(LinkFrame frame, boolean output) {
        return channel.datapoints().stream()
                .filter(datapoint ->
                        datapoint.output() == output && datapoint.codes().contains(frame.first()))
                .toList();
    }

    private LinkFrame linkInput(LinkFrame frame, List<Datapoint> inputs) {
        for (Datapoint input : inputs) {
            Link link = Link.of(sensor, frame.address(), input, RfMode.READY);
            if (draft.find(link::joinsLike).isPresent()) {
                boolean kept = firmware.has(ActuatorFault.SECOND_LINKING_DOES_NOT_DELETE);
                return frame.answered(!kept && draft.remove(link::joinsLike) ? LinkFrame.DELETED : LinkFrame.ADDED);
            }
        }
        return frame.answered(inputs.stream()
                .filter(this::takesAnotherLink)
                .findFirst()
                .map(input -> add(frame.address(), input) ? LinkFrame.ADDED : LinkFrame.ERROR)
                .orElse(LinkFrame.DECLINED));
    }

    private boolean takesAnotherLink(Datapoint input) {
        return !input.single()
                || draft.find(link -> link.handle() == input.handle()).isEmpty()
                || firmware.has(ActuatorFault.SINGLE_INPUT_LINKED_TWICE);
    }

    private LinkFrame linkOutput(LinkFrame frame, Datapoint output) {
        int answer = LinkFrame.USE_MINE;
        if (firmware.product().linksOutputs()) {
            if (draft.remove(Link.of(sensor, output.handle(), output, RfMode.READY)::joinsLike)) {
                answer = LinkFrame.DELETED;
            } else if (!add(output.handle(), output)) {
                answer = LinkFrame.ERROR;
            }
        }
        return LinkFrame.of(answer, frame.first(), output.handle());
    }

    private boolean add(int group, Datapoint datapoint) {
        Link link = Link.of(sensor, group, datapoint, negotiation.modeOf(datapoint));
        if (!datapoint.output()
                && negotiation.hasAcks()
                && !negotiation.partnerHasAcks()
                && firmware.has(NegotiationFault.PARTNER_TAKEN_TO_HAVE_ACKS)) {
            link = link.inSlot(0);
        }
        if (draft.add(link)) {
            lastAdded = link;
            return true;
        }
        overflowed = true;
        return firmware.has(ActuatorFault.LINK_WITHOUT_ROOM_CONFIRMED);
    }

    private LinkFrame setSlot(LinkFrame frame, Link link) {
        int slot = frame.first();
        if (slot < FastAck.MAX_SLOTS && !firmware.has(NegotiationFault.AGREED_SLOT_NOT_STORED)) {
            boolean cut = slot >= 32 && firmware.has(NegotiationFault.AGREED_SLOT_CUT_TO_FIVE_BITS);
            draft.replace(link, link.inSlot(cut ? slot % 32 : slot));
        }
        return frame.answered(link.output() ? LinkFrame.USE_MINE : LinkFrame.ADDED);
    }

    private void stop(LinkFrame frame) {
        if (stage != Stage.LINKS && firmware.has(ActuatorFault.EARLY_STOP_IGNORED)) {
            return;
        }
        boolean wanted = frame.code() == LinkFrame.STOP || firmware.has(ActuatorFault.ABORT_TAKEN_AS_SUCCESS);
        if (wanted && !overflowed && countFits()) {
            negotiation.commit(draft, memory);
        }
        if (firmware.product().linksOutputs() && !silent) {
            firmware.broadcast(LinkFrame.of(LinkFrame.QUIT));
        }
        leave();
    }

    private boolean countFits() {
        return offered == announced
                || (silent && firmware.has(ActuatorFault.UNIDIRECTIONAL_OBJECTS_NOT_COUNTED))
                || firmware.has(
                        offered < announced
                                ? ActuatorFault.MISSING_OBJECTS_ACCEPTED
                                : ActuatorFault.SURPLUS_OBJECTS_ACCEPTED);
    }

    private void answer(LinkFrame frame) {
        if (!silent || firmware.has(ActuatorFault.UNIDIRECTIONAL_SENSOR_ANSWERED)) {
            firmware.broadcast(frame);
        }
        await(Firmware.LINK_TIME_OUT, this::timeOut);
    }

    private void timeOut() {
        if (firmware.has(ActuatorFault.TIME_OUT_KEEPS_LINKS)) {
            negotiation.commit(draft, memory);
        }
        if (!firmware.has(ActuatorFault.ACTUATOR_NEVER_TIMES_OUT)) {
            leave();
        }
    }

    private void await(Duration time, Runnable otherwise) {
        firmware.scheduler().cancel(timer);
        timer = firmware.scheduler().after(time, otherwise);
    }
}
