package dev.busproof.virtual.rf.easy;

import dev.busproof.virtual.rf.RfFault;
import dev.busproof.virtual.rf.Scope;

/** Mistakes in the function properties and the link table of an E-Mode device. */
public enum FunctionFault implements RfFault {
    FUNCTION_READ_AS_VALUE(
            Scope.SAMPLE_APPLICATION, "It answers a PropertyValueRead of a function property with an element."),
    PLAIN_PROPERTY_GIVES_RETURN_CODE(
            Scope.SAMPLE_APPLICATION, "It answers a function call on a plain property with a return code."),
    LONG_OBJECT_VALUE_CUT(Scope.SAMPLE_APPLICATION, "It cuts a value that is too long for its object, and stores it."),
    SHORT_OBJECT_VALUE_PADDED(
            Scope.SAMPLE_APPLICATION, "It pads a value that is too short for its object, and stores it."),
    FULL_LINK_TABLE_OVERWRITTEN(
            Scope.ACTUATORS, "It overwrites its last link when a controller adds one to a full table."),
    UNKNOWN_OBJECT_LINKED(Scope.ACTUATORS, "It stores a link to an object that it does not have."),
    UNKNOWN_OBJECT_UNLINKED(Scope.ACTUATORS, "It confirms the deletion of a link to an object that it does not have."),
    ABSENT_LINK_NOT_DELETED(Scope.ACTUATORS, "It gives an error when the link to be deleted is not there."),
    LINK_INDEX_COUNTS_FREE_PLACES(Scope.SAMPLE_APPLICATION, "Its list of links ends at the place of a deleted one."),
    PARAMETER_NUMBER_NOT_CHECKED(Scope.SAMPLE_APPLICATION, "It serves parameters that the channel does not have."),
    LONG_PARAMETER_VALUE_CUT(
            Scope.SAMPLE_APPLICATION, "It cuts a value that is too long for its parameter, and stores it."),
    OBJECTS_NUMBERED_ACROSS_CHANNELS(
            Scope.SAMPLE_APPLICATION, "Its list of objects does not restart their numbers with each channel."),
    OBJECT_LIST_TAKES_COMMANDS(Scope.SAMPLE_APPLICATION, "It serves a command to its list of objects like a read.");

    private final Scope scope;
    private final String description;

    FunctionFault(Scope scope, String description) {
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
