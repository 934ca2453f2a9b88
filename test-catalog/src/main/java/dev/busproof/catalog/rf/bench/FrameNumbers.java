package dev.busproof.catalog.rf.bench;

import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses the tester's frame numbers so that no receiver takes a new frame for a copy, whether it remembers senders by
 * serial number, by domain or by address, and whether or not it remembers frames that it has ignored.
 */
final class FrameNumbers {
    private final Map<RfId, Integer> lastSent = new HashMap<>();
    private final Map<Object, Integer> lastValid = new HashMap<>();

    boolean knows(RfId id) {
        return lastSent.containsKey(id);
    }

    /** @param valid whether the device is meant to take the frame */
    RfFrame number(RfFrame frame, boolean valid) {
        List<Object> senders = List.of(frame.id(), List.of(frame.id(), frame.inDomain()), frame.source());
        Set<Integer> taken =
                senders.stream().map(lastValid::get).filter(Objects::nonNull).collect(Collectors.toSet());
        int lfn = lastSent.getOrDefault(frame.id(), -1);
        do {
            lfn = (lfn + 1) % RfFrame.LFN_COUNT;
        } while (taken.contains(lfn));
        lastSent.put(frame.id(), lfn);
        if (valid) {
            for (Object sender : senders) {
                lastValid.put(sender, lfn);
            }
        }
        return frame.withLfn(lfn);
    }
}
