package dev.busproof.virtual.rf.easy;

import dev.busproof.virtual.rf.RfFault;
import dev.busproof.virtual.rf.Scope;

/** Mistakes in the sensor's side of the push-button procedure. */
public enum SensorFault implements RfFault {
    STATUS_LINK_OUTLIVES_UNLINKING(
            Scope.SAMPLE_APPLICATION, "It keeps the link of its status when the actuator deletes the others."),
    STATUS_LINKED_ALONE(
            Scope.SAMPLE_APPLICATION, "It links its status although the actuator takes none of its outputs."),
    SELECTION_NOT_ADJUSTED(
            Scope.SAMPLE_APPLICATION, "Its generic channel does not adjust its selection to the actuator."),
    SELECTION_ADJUSTED_ON_UNLINKING(
            Scope.SAMPLE_APPLICATION, "Its generic channel adjusts its selection when links are deleted."),
    SELECTION_ADJUSTED_WITHOUT_LINKS(
            Scope.SAMPLE_APPLICATION, "Its generic channel adjusts its selection although nothing was linked."),
    SENSOR_NEVER_TIMES_OUT(Scope.SAMPLE_APPLICATION, "As a sensor it waits for the actuator's next frame without end."),
    STRAY_BEGIN_MOVES_ON(
            Scope.SAMPLE_APPLICATION, "A BeginConnection in the middle makes it go on to its next object."),
    STRAY_FRAME_TAKEN_AS_RESPONSE(
            Scope.SAMPLE_APPLICATION, "As a sensor it takes any link frame for the response to its offer."),
    SENSOR_GOES_ON_WITHOUT_ROOM(
            Scope.SAMPLE_APPLICATION, "As a sensor it goes on with the sequence although its table is full."),
    QUIT_TAKEN_AS_RESET(
            Scope.SAMPLE_APPLICATION, "It takes Quit Config Mode for Reset Installation, and clears its links."),
    START_WITHOUT_UNIDIRECTIONAL_FLAGS(Scope.TRANSMIT_ONLY, "Its StartLink does not say that it cannot receive."),
    OBJECTS_OF_ALL_CHANNELS_ANNOUNCED(Scope.TRANSMIT_ONLY, "Its StartLink counts the objects of all its channels."),
    SECOND_DESCRIPTOR_LEFT_OUT(Scope.TRANSMIT_ONLY, "Its link sequence lacks the descriptor of type 2."),
    CHANNELS_SHARE_ADDRESSES(Scope.TRANSMIT_ONLY, "Each of its channels offers the group addresses of the first."),
    FACTORY_SELECTION_ALWAYS_SENT(Scope.TRANSMIT_ONLY, "Its link sequence has the factory selection, whatever is set.");

    private final Scope scope;
    private final String description;

    SensorFault(Scope scope, String description) {
        this.scope = scope;
        this.description = description;
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public String description() {
        return description;
    }
}
