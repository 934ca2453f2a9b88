package dev.busproof.virtual.rf.easy;

import static dev.busproof.virtual.rf.easy.Datapoint.input;
import static dev.busproof.virtual.rf.easy.Datapoint.output;

import java.util.List;

/**
 * An E-Mode channel.
 *
 * @param offered how many of its first datapoints a sensor offers for linking; none for an actuator
 * @param parameters how many it has, numbered from 1
 */
record Channel(int index, int code, int offered, int parameters, List<Datapoint> datapoints) {

    /** The number of a generic channel's adjustable selection. */
    static final int SELECTION = 1;

    static final Channel SWITCH =
            new Channel(0, 0x0123, 2, 0, List.of(input(0xE000, 1, 0x11), output(0xE001, 1, 0x22)));

    static final Channel GENERIC = new Channel(
            0,
            0x0ABC,
            4,
            2,
            List.of(input(0xE000, 1, 0x11), output(0xE001, 1, 0x22), output(0xE002, 1, 0x33), output(0xE003, 1, 0x44)));

    static final Channel ACTUATOR = new Channel(
            1,
            0x0201,
            0,
            0,
            List.of(
                    input(0xE100, 1, 0x22),
                    input(0xE101, 8, 0x51, 0x52, 0x53),
                    input(0xE102, 64, 0x61),
                    output(0xE103, 1, 0x11)));

    static final Channel LOGIC = new Channel(
            2,
            0x0401,
            0,
            1,
            List.of(
                    input(0xE200, 1, 0x22, 0x88).linkedOnce(),
                    input(0xE201, 1, 0x22, 0x88).linkedOnce(),
                    input(0xE202, 1, 0x22, 0x88).linkedOnce(),
                    output(0xE203, 1, 0x22, 0x88)));

    static final Channel LIGHT = new Channel(
            1,
            0x0103,
            0,
            0,
            List.of(input(1, 1, 0x01), input(2, 1, 0x03), input(3, 2, 0x04), input(4, 8, 0x08), output(5, 1, 0x02)));

    /** Set to switching, so that it offers its status and its switch. */
    static final Channel PUSH_BUTTON = new Channel(
            1,
            0x0316,
            2,
            0,
            List.of(
                    input(1, 1, 0x02),
                    output(2, 1, 0x01),
                    output(3, 1, 0x0B),
                    output(4, 2, 0x04),
                    output(5, 4, 0x05),
                    output(6, 8, 0x08)));

    boolean isSensor() {
        return offered > 0;
    }

    Datapoint firstOutput() {
        return datapoints.stream().filter(Datapoint::output).findFirst().orElseThrow();
    }
}
