package dev.busproof.codec.trace.log;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.tp1.Tp1Head;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognises the layer of a line of hex by its first octets. A file may mix layers, but speaks only one EMI. */
final class LayerGuess {
    private static final Set<Integer> TP1_ACKNOWLEDGEMENTS = Set.of(0xCC, 0x0C, 0xC0, 0x00);
    private static final Set<Integer> LINK_SERVICES = Set.of(0x11, 0x29, 0x2B, 0x2E);
    private static final Set<Integer> EMI1_LINK_SERVICES = Set.of(0x49, 0x4E);
    private static final int TP1_POLL = 0xF0;
    private static final int RF_FIXED_OCTETS = 0x44FF;
    private static final int RF_FIRST_BLOCK = 10;
    private static final int RF_BLOCK = 16;

    private @Nullable Layer emi;
    private @Nullable Layer previous;

    /** A line that starts like nothing known is a bad frame of the layer before it. Null if there was none. */
    @Nullable
    Layer of(Octets octets) {
        List<Layer> candidates = candidates(octets);
        Layer layer = previous;
        if (candidates.size() == 1) {
            layer = candidates.get(0);
        } else if (!candidates.isEmpty()) {
            Optional<Layer> sound = soundAmong(candidates, octets);
            layer = sound.orElse(previous != null && candidates.contains(previous) ? previous : candidates.get(0));
            if (sound.isPresent() && LINK_SERVICES.contains(octets.u8(0))) {
                // A request looks the same in EMI1 and EMI2.
                emi = layer == Layer.EMI2 && octets.u8(0) == 0x11 ? emi : layer;
            }
        }
        previous = layer;
        return layer;
    }

    /** Whether some layer reads the octets without a defect. */
    boolean isSound(Octets octets) {
        return soundAmong(candidates(octets), octets).isPresent();
    }

    /** Whether it is laid out as on RF: a length, the fixed octets 44 FF, and blocks that each end in a CRC or all lack it. */
    boolean isRadio(Octets octets) {
        if (octets.length() <= RF_FIRST_BLOCK || octets.u16(1) != RF_FIXED_OCTETS) {
            return false;
        }
        int bare = octets.u8(0) + 1;
        int blocks = 1 + (bare - RF_FIRST_BLOCK + RF_BLOCK - 1) / RF_BLOCK;
        return (octets.length() == bare || octets.length() == bare + 2 * blocks) && !isSound(octets);
    }

    private static Optional<Layer> soundAmong(List<Layer> layers, Octets octets) {
        return layers.stream()
                .filter(layer -> layer.decoder().decode(octets).defects().isEmpty())
                .findFirst();
    }

    private List<Layer> candidates(Octets octets) {
        int first = octets.u8(0);
        if (octets.length() == 1) {
            return TP1_ACKNOWLEDGEMENTS.contains(first)
                    ? List.of(Layer.TP1)
                    : first == 0xE5
                            ? List.of(Layer.FT12)
                            : first >= 0xF0 && first <= 0xF1 ? List.of(Layer.CEMI) : List.of();
        }
        if (first == Header.LENGTH || startsLikeBadHeader(octets)) {
            return List.of(Layer.KNXIP);
        }
        if (LINK_SERVICES.contains(first)) {
            return emi == null ? List.of(Layer.CEMI, Layer.EMI2) : List.of(emi);
        }
        if (EMI1_LINK_SERVICES.contains(first)) {
            return List.of(Layer.EMI1);
        }
        var layers = new ArrayList<Layer>();
        if (Tp1Head.startsFrame(first) || first == TP1_POLL) {
            layers.add(Layer.TP1);
        }
        if (first == 0x68 || (first == 0x10 && octets.length() == 4)) {
            layers.add(Layer.FT12);
        }
        if (first == 0x01 && octets.length() > 3) {
            layers.add(Layer.USB);
        }
        // A poll with a bad check octet must not pass for a reset, whose code it shares.
        if (new MessageCode(first).isKnown() && first != TP1_POLL && (layers.isEmpty() || octets.u8(1) == 0)) {
            layers.add(Layer.CEMI);
        }
        return layers;
    }

    private static boolean startsLikeBadHeader(Octets octets) {
        return octets.length() >= Header.LENGTH && octets.u8(1) == Header.VERSION && octets.u16(4) == octets.length();
    }
}
