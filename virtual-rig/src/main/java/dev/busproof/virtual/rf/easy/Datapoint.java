package dev.busproof.virtual.rf.easy;

import java.util.List;

/**
 * A group object. Its handle is also the group address that it sends to.
 *
 * @param bits the size of its value
 * @param single whether it takes one link only
 * @param codes its connection codes
 */
record Datapoint(int handle, boolean output, int bits, boolean single, List<Integer> codes) {

    static Datapoint input(int handle, int bits, Integer... codes) {
        return new Datapoint(handle, false, bits, false, List.of(codes));
    }

    static Datapoint output(int handle, int bits, Integer... codes) {
        return new Datapoint(handle, true, bits, false, List.of(codes));
    }

    Datapoint linkedOnce() {
        return new Datapoint(handle, output, bits, true, codes);
    }

    int octets() {
        return (bits + 7) / 8;
    }
}
