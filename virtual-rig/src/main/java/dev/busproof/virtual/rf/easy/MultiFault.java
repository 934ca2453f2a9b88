package dev.busproof.virtual.rf.easy;

import dev.busproof.virtual.rf.RfFault;
import dev.busproof.virtual.rf.Scope;

/** Mistakes in the interface object for RF Multi, and in the use of Multi links. */
public enum MultiFault implements RfFault {
    RF_OBJECT_AT_ANOTHER_INDEX(Scope.MULTI, "It has its application program at the index of the RF object."),
    FACTORY_TYPE_IS_MULTI(Scope.MULTI, "It leaves the factory set to Multi."),
    NO_WAY_BACK_TO_READY(Scope.MULTI, "Once it is set to Multi, it stays so."),
    FEATURES_WRITABLE(Scope.MULTI, "It takes a write to its physical features."),
    CALL_CHANNEL_LOST_ON_SENDING(
            Scope.MULTI_ACTUATOR, "It falls back to F1 and S1 whenever it sends a group telegram."),
    DELETED_LINK_STILL_HEARD(Scope.MULTI_ACTUATOR, "Its address filter keeps the link that was deleted last."),
    ACK_FEATURE_NOT_CHECKED(Scope.MULTI_ACTUATOR, "It takes a link with Fast Ack although it lacks that feature."),
    SENDING_FEATURES_NOT_CHECKED(Scope.MULTI_ACTUATOR, "It links an output in a mode that it cannot send."),
    RECEIVING_FEATURES_NOT_CHECKED(Scope.MULTI_ACTUATOR, "It links an input in a mode that it cannot receive."),
    ACK_ON_TWO_MODES_ACCEPTED(
            Scope.MULTI_ACTUATOR, "It takes one Fast Ack slot for a link that is both fast and slow."),
    ACK_SLOT_OF_A_LINK_OVERWRITTEN(Scope.MULTI_ACTUATOR, "It moves an existing link to another Fast Ack slot."),
    USED_LINKS_COUNTED_AS_FREE(Scope.MULTI_ACTUATOR, "It gives the count of its links in the place of the free ones."),
    REPEATED_GROUP_NOT_DELETED(Scope.MULTI, "It confirms the deletion of a group from its repeat table, and keeps it."),
    REPEATED_SERIAL_REFUSED(
            Scope.MULTI, "It refuses a whole serial number for its repeat table, since the group is 0."),
    REPEAT_TABLE_WRAPS(Scope.MULTI, "It overwrites the first entry of a full repeat table."),
    READY_LINK_SENT_AS_FAST(Scope.MULTI, "It sends over a Ready link as Multi fast."),
    SLOW_LINK_SENT_AS_FAST(Scope.MULTI, "It sends over a slow link as Multi fast."),
    EACH_MODE_NUMBERED_APART(Scope.MULTI, "It gives one telegram another frame number in each mode."),
    SLOWEST_MODE_SENT_FIRST(Scope.MULTI, "It sends a telegram as slow, fast and Ready, in that order.");

    private final Scope scope;
    private final String description;

    MultiFault(Scope scope, String description) {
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
