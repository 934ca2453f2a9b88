package dev.busproof.engine.operator;

import dev.busproof.engine.measure.Tuning;

/** What the cases on the physical layer of KNX RF have an operator do. */
public sealed interface AnalogAction extends DeviceAction {
    /** What a transmitter sends in its test mode. */
    enum Pattern {
        CARRIER("its carrier without modulation"),
        LOWER_TONE("the lower of its two frequencies"),
        UPPER_TONE("the upper of its two frequencies"),
        TELEGRAMS("telegrams");

        private final String words;

        Pattern(String words) {
            this.words = words;
        }
    }

    record SetTemperature(int celsius) implements AnalogAction {
        @Override
        public String request() {
            return "Bring the device to " + celsius + " °C, and wait until it has settled.";
        }
    }

    /** @param channel its name, for the operator */
    record Transmit(Pattern pattern, String channel, Tuning tuning) implements AnalogAction {
        @Override
        public String request() {
            return "Have the device send " + pattern.words + " on " + channel + " until further notice.";
        }
    }

    record ShowReceptions() implements AnalogAction {
        @Override
        public String request() {
            return "Have the device give the counter one pulse for each telegram that it receives without an error.";
        }
    }

    record EndTestMode() implements AnalogAction {
        @Override
        public String request() {
            return "End the test mode of the device.";
        }
    }
}
