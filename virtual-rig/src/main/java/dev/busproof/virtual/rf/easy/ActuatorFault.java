package dev.busproof.virtual.rf.easy;

import dev.busproof.virtual.rf.RfFault;
import dev.busproof.virtual.rf.Scope;

/** Mistakes in the actuator's side of the push-button procedure. */
public enum ActuatorFault implements RfFault {
    OTHER_MANUFACTURERS_NOT_LINKED(
            Scope.SAMPLE_APPLICATION, "It ignores a StartLink with another manufacturer's code."),
    SECOND_LINKING_DOES_NOT_DELETE(Scope.ACTUATORS, "It keeps a link that a sensor offers for the second time."),
    SINGLE_INPUT_LINKED_TWICE(Scope.SAMPLE_APPLICATION, "It gives a second link to an input that takes one only."),
    ACTUATOR_NEVER_TIMES_OUT(
            Scope.SAMPLE_APPLICATION, "As an actuator it waits for the sensor's next frame without end."),
    TIME_OUT_KEEPS_LINKS(Scope.SAMPLE_APPLICATION, "It keeps the links of a sequence that has timed out."),
    STRAY_FRAME_ENDS_LINKING(
            Scope.SAMPLE_APPLICATION, "As an actuator it leaves the sequence at a frame that is out of turn."),
    MISSING_OBJECTS_ACCEPTED(
            Scope.SAMPLE_APPLICATION, "It stores the links of a sensor that offers fewer objects than it announced."),
    SURPLUS_OBJECTS_ACCEPTED(
            Scope.SAMPLE_APPLICATION, "It stores the links of a sensor that offers more objects than it announced."),
    LINK_WITHOUT_ROOM_CONFIRMED(
            Scope.SAMPLE_APPLICATION, "It answers that a link is added although its table is full."),
    ABORT_TAKEN_AS_SUCCESS(Scope.SAMPLE_APPLICATION, "It does not look at the flags of StopLink."),
    EARLY_STOP_IGNORED(Scope.SAMPLE_APPLICATION, "It ignores a StopLink that comes before BeginConnection."),
    SUB_FUNCTION_TAKEN_AS_LINK(
            Scope.SAMPLE_APPLICATION, "It takes a SetDeleteLink with an unknown sub-function for a plain one."),
    SUB_FUNCTION_COUNTED_AS_OBJECT(
            Scope.SAMPLE_APPLICATION, "It counts a sub-function that it declines among the offered objects."),
    UNIDIRECTIONAL_SENSOR_ANSWERED(
            Scope.SAMPLE_APPLICATION, "It answers the link frames of a sensor that cannot receive."),
    UNIDIRECTIONAL_OBJECTS_NOT_COUNTED(
            Scope.SAMPLE_APPLICATION, "It does not count the objects of a sensor that cannot receive.");

    private final Scope scope;
    private final String description;

    ActuatorFault(Scope scope, String description) {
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
