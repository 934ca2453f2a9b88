package dev.busproof.orchestrator.sheets;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.busproof.engine.wave.AnalogWaveform;
import dev.busproof.engine.wave.Capture;
import dev.busproof.engine.wave.Decoder;
import dev.busproof.engine.wave.SerialCharacter;
import dev.busproof.engine.wave.Waveform;
import dev.busproof.readings.wave.WaveformFile;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Reads uploaded waveforms. Each key stroke on a sheet and each zoom needs one, so the last few are kept. */
@ApplicationScoped
class Captures {
    private static final int KEPT = 4;
    private static final Duration KEPT_FOR = Duration.ofMinutes(10);

    /** A capture, with the characters of those channels that have been plotted. */
    record Opened(Capture capture, Map<String, List<SerialCharacter>> decoded) {
        List<SerialCharacter> characters(Waveform channel) {
            return decoded.computeIfAbsent(
                    channel.name(),
                    name -> channel.unit().equals(AnalogWaveform.AMPERES)
                            ? List.of()
                            : Decoder.decode(channel).stream()
                                    .flatMap(burst -> burst.characters().stream())
                                    .toList());
        }
    }

    private final SheetFiles files;
    private final Cache<UUID, Opened> kept =
            Caffeine.newBuilder().maximumSize(KEPT).expireAfterAccess(KEPT_FOR).build();

    Captures(SheetFiles files) {
        this.files = files;
    }

    /**
     * The caller sees to it that the file may be seen.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    Opened open(UUID file) {
        Opened opened = kept.getIfPresent(file);
        if (opened == null) {
            opened = new Opened(read(files.content(file)), new ConcurrentHashMap<>());
            kept.put(file, opened);
        }
        return opened;
    }

    private static Capture read(byte[] content) {
        try {
            return WaveformFile.read(new ByteArrayInputStream(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
