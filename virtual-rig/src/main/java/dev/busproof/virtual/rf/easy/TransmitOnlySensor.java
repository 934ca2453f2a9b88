package dev.busproof.virtual.rf.easy;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.engine.operator.EasyAction;
import dev.busproof.virtual.rf.Application;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Two generic push-buttons without a receiver. They send their whole link sequence at once (KNX 8/2/5, 5.19). */
final class TransmitOnlySensor implements Application {

    static final int MASK_VERSION = 0x2110;
    static final int CHANNELS = 2;

    private static final int CHANNEL_CODE = 0x0311;
    private static final int FACTORY_SELECTION = 1;
    private static final List<Integer> CONNECTION_CODES = List.of(0x01, 0x0C, 0x0B, 0x05, 0x08);

    private final Firmware firmware;
    private final Map<Integer, Integer> selections = new HashMap<>();

    TransmitOnlySensor(Firmware firmware) {
        this.firmware = firmware;
    }

    @Override
    public Octets descriptor() {
        return firmware.product().descriptor();
    }

    @Override
    public void undergo(DeviceAction action) {
        if (action instanceof EasyAction.SetSelection set) {
            selections.put(set.channel(), set.value());
        } else if (action instanceof EasyAction.StartSensor start && start.channel() < CHANNELS) {
            introduce();
            describe(start.channel());
            offer(start.channel());
        }
    }

    private void introduce() {
        int start = firmware.has(SensorFault.START_WITHOUT_UNIDIRECTIONAL_FLAGS)
                ? LinkFrame.START
                : LinkFrame.START_UNIDIRECTIONAL;
        int objects =
                CONNECTION_CODES.size() * (firmware.has(SensorFault.OBJECTS_OF_ALL_CHANNELS_ANNOUNCED) ? CHANNELS : 1);
        firmware.broadcast(LinkFrame.naming(start, firmware.product().manufacturer(), objects));
        firmware.broadcast(Apdu.of(
                ApplicationService.DEVICE_DESCRIPTOR_RESPONSE,
                0,
                new OctetWriter().u16(MASK_VERSION).toOctets()));
        if (!firmware.has(SensorFault.SECOND_DESCRIPTOR_LEFT_OUT)) {
            firmware.broadcast(Apdu.of(ApplicationService.DEVICE_DESCRIPTOR_RESPONSE, 2, descriptor()));
        }
    }

    private void describe(int channel) {
        int selection = firmware.has(SensorFault.FACTORY_SELECTION_ALWAYS_SENT)
                ? FACTORY_SELECTION
                : selections.getOrDefault(channel, FACTORY_SELECTION);
        List<Integer> parameters = List.of(selection, 0, 1);
        firmware.broadcast(LinkFrame.naming(LinkFrame.SENSOR_CHANNEL, CHANNEL_CODE, 0));
        firmware.broadcast(new LinkFrame(LinkFrame.PARAMETER, Octets.of(0, channel, parameters.size())));
        for (int i = 0; i < parameters.size(); i++) {
            firmware.broadcast(LinkFrame.of(LinkFrame.PARAMETER, i + 1, parameters.get(i)));
        }
    }

    private void offer(int channel) {
        int address = firmware.has(SensorFault.CHANNELS_SHARE_ADDRESSES) ? 0 : channel * CONNECTION_CODES.size();
        for (int code : CONNECTION_CODES) {
            firmware.broadcast(LinkFrame.of(LinkFrame.SET_LINK, code, ++address));
        }
        firmware.broadcast(LinkFrame.of(LinkFrame.STOP));
    }
}
