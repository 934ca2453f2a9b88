package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.EasyAction;
import dev.busproof.virtual.rf.Application;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The application of a bidirectional E-Mode device. It hands each request, frame and action to its part. */
final class EasyApplication implements Application {

    private static final int DEVICE_OBJECT = 0;
    private static final int TEST_OBJECT = 1;
    private static final int MULTI_OBJECT = 2;
    private static final int START_HOOK = 3;
    private static final int CLEAR_HOOK = 4;
    private static final int CHANNEL_HOOK = 5;
    private static final int ONE_ELEMENT = 0x1001;

    private final Firmware firmware;
    private final Memory memory;
    private final ObjectFunctions functions;
    private final MultiObject multiObject;
    private final GroupTraffic traffic;
    private @Nullable ActuatorRole actuator;
    private @Nullable SensorRole sensor;

    EasyApplication(Firmware firmware) {
        this.firmware = firmware;
        this.memory = new Memory(firmware);
        this.functions = new ObjectFunctions(firmware, memory);
        this.multiObject = new MultiObject(firmware, memory);
        this.traffic = new GroupTraffic(firmware, memory);
    }

    @Override
    public Octets descriptor() {
        return firmware.product().descriptor();
    }

    @Override
    public Optional<Apdu> serve(Apdu request) {
        Octets data = request.data();
        boolean command = request.is(ApplicationService.FUNCTION_PROPERTY_COMMAND);
        if (data.length() >= 2 && (command || request.is(ApplicationService.FUNCTION_PROPERTY_STATE_READ))) {
            Octets result = call(data.u8(0), data.u8(1), command, data.from(2))
                    .orElseGet(() -> firmware.has(FunctionFault.PLAIN_PROPERTY_GIVES_RETURN_CODE)
                            ? Octets.of(Memory.ERROR)
                            : Octets.EMPTY);
            return Optional.of(Apdu.of(
                    ApplicationService.FUNCTION_PROPERTY_STATE_RESPONSE,
                    data.slice(0, 2).plus(result)));
        }
        if (data.length() < 4 || data.u16(2) != ONE_ELEMENT) {
            return Optional.empty();
        }
        return value(request, data.u8(0), data.u8(1))
                .map(value -> Apdu.of(
                        ApplicationService.PROPERTY_VALUE_RESPONSE,
                        data.slice(0, 4).plus(value)));
    }

    @Override
    public void indicate(RfFrame frame, Apdu apdu, RfMode mode) {
        if (frame.destination().equals(GroupAddress.BROADCAST)) {
            LinkFrame.in(apdu).ifPresent(linkFrame -> hear(frame.id(), linkFrame));
        } else if (apdu.is(ApplicationService.GROUP_VALUE_WRITE)) {
            traffic.write(frame, apdu, mode);
        }
    }

    @Override
    public OptionalInt ackSlot(RfFrame frame) {
        return traffic.ackSlot(frame);
    }

    @Override
    public void undergo(DeviceAction action) {
        if (!(action instanceof EasyAction easy) || !easy.device().equals(firmware.settings().serial)) {
            return;
        }
        if (action instanceof EasyAction.ResetToFactory) {
            resetToFactory();
        } else if (action instanceof EasyAction.SetFeatures set) {
            firmware.settings().features = set.features();
        } else if (action instanceof EasyAction.SetTableSize set) {
            memory.links().resize(set.links());
        } else if (action instanceof EasyAction.ChooseSensorChannel choice) {
            memory.use(choice.generic() ? Channel.GENERIC : Channel.SWITCH);
        } else if (action instanceof EasyAction.SetSelection set) {
            memory.setParameter(set.channel(), Channel.SELECTION, set.value());
        } else if (action instanceof EasyAction.ArmActuator arm) {
            startLinking(arm.channel());
        } else if (action instanceof EasyAction.StartSensor start) {
            startLinking(start.channel());
        } else if (action instanceof EasyAction.Operate) {
            traffic.operate();
        }
    }

    private Optional<Octets> call(int object, int property, boolean command, Octets data) {
        if (object == DEVICE_OBJECT) {
            return functions.call(property, command, data);
        }
        if (object == TEST_OBJECT && command && firmware.product() == Product.SAMPLE_APPLICATION) {
            return hook(property, data);
        }
        return object == MULTI_OBJECT && firmware.product().hasMulti()
                ? multiObject.call(property, command, data)
                : Optional.empty();
    }

    /** The test functions that KNX 8/2/5, 5.17 shows. Two of them answer with the data of the request. */
    private Optional<Octets> hook(int property, Octets data) {
        if (property == CLEAR_HOOK) {
            memory.links().clear();
            return Optional.of(Octets.of(Memory.OK));
        }
        if (property == CHANNEL_HOOK && data.length() == 4) {
            memory.use(data.u16(2) == Channel.GENERIC.code() ? Channel.GENERIC : Channel.SWITCH);
            return Optional.of(data);
        }
        if (property == START_HOOK && data.length() == 3) {
            // The answer goes out first.
            firmware.scheduler().after(Duration.ZERO, () -> startLinking(data.u8(2)));
            return Optional.of(data);
        }
        return Optional.empty();
    }

    private Optional<Octets> value(Apdu request, int object, int property) {
        boolean read = request.is(ApplicationService.PROPERTY_VALUE_READ);
        if (read
                && object == DEVICE_OBJECT
                && property == ObjectFunctions.VALUE
                && firmware.has(FunctionFault.FUNCTION_READ_AS_VALUE)) {
            return Optional.of(Octets.of(0));
        }
        if (object != MULTI_OBJECT || !firmware.product().hasMulti()) {
            return Optional.empty();
        }
        boolean written = request.is(ApplicationService.PROPERTY_VALUE_WRITE)
                && request.data().length() == 5
                && multiObject.write(property, request.data().u8(4));
        return read || written ? multiObject.read(property) : Optional.empty();
    }

    private void hear(RfId from, LinkFrame frame) {
        if (frame.code() == LinkFrame.QUIT && firmware.has(SensorFault.QUIT_TAKEN_AS_RESET)) {
            memory.links().clear();
        }
        if (actuator != null) {
            actuator.hear(from, frame);
        }
        if (sensor != null) {
            sensor.hear(from, frame);
        }
    }

    private void startLinking(int index) {
        leaveLinking();
        memory.channel(index).ifPresent(channel -> {
            if (channel.isSensor()) {
                sensor = new SensorRole(firmware, memory, channel);
            } else {
                actuator = new ActuatorRole(firmware, memory, channel);
            }
        });
    }

    private void leaveLinking() {
        if (actuator != null) {
            actuator.leave();
        }
        if (sensor != null) {
            sensor.leave();
        }
    }

    private void resetToFactory() {
        leaveLinking();
        memory.resetToFactory();
        if (firmware.product().hasMulti()) {
            multiObject.resetToFactory();
        }
    }
}
