package dev.busproof.engine.operator;

import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;

/** What the cases on the link layer of KNX RF have an operator do. */
public sealed interface RadioAction extends DeviceAction {
    /** Undoes what earlier cases have set. */
    record UseMulti() implements RadioAction {
        @Override
        public String request() {
            return "Set the device to RF Multi, with all its features, and with F1 and S1 as call channels.";
        }
    }

    /** @param acks how many Fast Acks each asks for */
    record SendTelegrams(int count, RfMode mode, int acks) implements RadioAction {
        @Override
        public String request() {
            return "Have the device send " + (count == 1 ? "one group telegram" : count + " group telegrams at once")
                    + " as " + mode + (acks == 0 ? ", with no Fast Ack." : ", asking for " + acks + " Fast Acks.");
        }
    }

    record SendAllLengths(RfMode mode) implements RadioAction {
        @Override
        public String request() {
            return "Have the device send its shortest and its longest group telegram, and some between, as " + mode
                    + ".";
        }
    }

    /** @param slot from 0 */
    record TakeAckSlot(RfId sender, GroupAddress group, int slot) implements RadioAction {
        @Override
        public String request() {
            return "Link an input of the device to the group " + group + " of the serial number " + sender
                    + ", with a Fast Ack in slot " + slot + ", counted from 0.";
        }
    }

    record ReportInput(RfId sender, GroupAddress group) implements RadioAction {
        @Override
        public String request() {
            return "Link a switching input of the device to the group " + group + " of the serial number " + sender
                    + ", so that the device reports each change with a group telegram.";
        }
    }

    record RemoveLinks(RfId sender) implements RadioAction {
        @Override
        public String request() {
            return "Remove the device's links to the serial number " + sender + ".";
        }
    }

    record SendAckReps(int count) implements RadioAction {
        @Override
        public String request() {
            return "Have the retransmitter send " + (count == 1 ? "one ACKREP" : count + " ACKREPs at once")
                    + " on F1.";
        }
    }
}
