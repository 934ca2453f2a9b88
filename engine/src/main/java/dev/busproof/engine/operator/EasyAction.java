package dev.busproof.engine.operator;

import dev.busproof.codec.Hex;
import dev.busproof.codec.rf.RfId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the cases on the easy modes of KNX RF have an operator do. Several devices may be on the air. */
public sealed interface EasyAction extends DeviceAction {

    /** The serial number of the device that is meant. */
    RfId device();

    record ResetToFactory(RfId device) implements EasyAction {
        @Override
        public String request() {
            return "Reset the device " + device + " to its factory state, with the addresses that are declared for it.";
        }
    }

    /** @param features as in PID_RF_MULTI_PHYSICAL_FEATURES */
    record SetFeatures(RfId device, int features) implements EasyAction {
        private static final List<String> NAMES =
                List.of("receives fast", "receives slow", "sends fast", "sends slow", "has Fast Ack");

        @Override
        public String request() {
            String named = IntStream.range(0, NAMES.size())
                    .filter(bit -> (features >> bit & 1) != 0)
                    .mapToObj(NAMES::get)
                    .collect(Collectors.joining(", "));
            return "Set the physical features of the device " + device + " to " + Hex.u8(features)
                    + (named.isEmpty() ? "." : ": it " + named + ".");
        }
    }

    record SetTableSize(RfId device, int links) implements EasyAction {
        @Override
        public String request() {
            return "Give the link table of the device " + device + " room for exactly " + links + " links.";
        }
    }

    record ChooseSensorChannel(RfId device, boolean generic) implements EasyAction {
        @Override
        public String request() {
            return "Make channel 0 of the device " + device + " the "
                    + (generic ? "generic push-button, code 0ABC." : "plain switch, code 0123.");
        }
    }

    record SetSelection(RfId device, int channel, int value) implements EasyAction {
        @Override
        public String request() {
            return "Set the adjustable selection of channel " + channel + " of the device " + device + " to " + value
                    + ".";
        }
    }

    record ArmActuator(RfId device, int channel) implements EasyAction {
        @Override
        public String request() {
            return "Put the actuator channel " + channel + " of the device " + device
                    + " into linking mode, and confirm while it still waits for a sensor.";
        }
    }

    record StartSensor(RfId device, int channel) implements EasyAction {
        @Override
        public String request() {
            return "Have the sensor channel " + channel + " of the device " + device
                    + " start its link sequence once, and then confirm. The tester is already listening.";
        }
    }

    record Operate(RfId device) implements EasyAction {
        @Override
        public String request() {
            return "Press the push-button of the device " + device
                    + " once, or switch its light by hand, so that it sends its new state. Then confirm.";
        }
    }
}
