package dev.busproof.system.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busproof.agent.rigfile.RigFile;
import dev.busproof.agent.rigfile.RigFileException;
import dev.busproof.bundle.BundleVerifier;
import dev.busproof.bundle.Keys;
import dev.busproof.catalog.sequences.OwnSequences;
import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.codec.Dissection;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.analysis.Analyzer;
import dev.busproof.codec.ft12.Ft12Splitter;
import dev.busproof.codec.trace.TraceException;
import dev.busproof.codec.trace.TraceLimits;
import dev.busproof.codec.trace.TraceReader;
import dev.busproof.codec.usb.ReportJoiner;
import dev.busproof.engine.yaml.FileMistake;
import dev.busproof.readings.ReadingsFile;
import dev.busproof.readings.wave.WaveformFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What Jazzer is pointed at. A target returns if its input is read or refused as promised, and throws if not. */
public enum Target {
    /** The first octet chooses the layer. */
    FRAMES {
        @Override
        void take(byte[] input) {
            if (input.length == 0) {
                return;
            }
            List<Layer> layers = List.of(Layer.values());
            Layer layer = layers.get(Byte.toUnsignedInt(input[0]) % layers.size());
            Octets octets = Octets.copyOf(input, 1, input.length);
            Dissection dissection = layer.dissect(octets);
            var decoded = layer.decoder().decode(octets);
            require(decoded.defects().size() == dissection.defects().size(), "Decoder and field tree disagree.");
            require(
                    dissection.allFields().allMatch(field -> field.offset() + field.length() <= octets.length()),
                    "A field lies outside the frame.");
            decoded.valid()
                    .ifPresent(frame ->
                            require(frame.encode().equals(octets), "A sound " + layer + " frame encodes otherwise."));
        }
    },
    STREAMS {
        @Override
        void take(byte[] input) {
            var splitter = new Ft12Splitter();
            var joiner = new ReportJoiner(transfer -> {}, loss -> {});
            int split = 0;
            for (int from = 0; from < input.length; from += 64) {
                Octets piece = Octets.copyOf(input, from, Math.min(input.length, from + 64));
                joiner.add(piece);
                split += splitter.add(piece).stream()
                        .mapToInt(frame -> frame.encode().length())
                        .sum();
            }
            split += splitter.pause().stream()
                    .mapToInt(frame -> frame.encode().length())
                    .sum();
            require(split == input.length, "The FT1.2 splitter lost or made up characters.");
        }
    },
    TRACE {
        @Override
        void take(byte[] input) throws IOException {
            var reader = new TraceReader(new TraceLimits(1 << 20, 10_000), null);
            try {
                Analyzer.analyze(reader, new ByteArrayInputStream(input), 10, telegram -> {});
            } catch (TraceException refusal) {
                requireSentence(refusal);
            }
        }
    },
    READINGS {
        @Override
        void take(byte[] input) {
            try {
                ReadingsFile.read(input).cases();
            } catch (IllegalArgumentException refusal) {
                requireSentence(refusal);
            }
        }
    },
    WAVEFORM {
        @Override
        void take(byte[] input) throws IOException {
            try {
                WaveformFile.read(new ByteArrayInputStream(input));
            } catch (IllegalArgumentException refusal) {
                requireSentence(refusal);
            }
        }
    },
    SEQUENCE {
        @Override
        void take(byte[] input) {
            try {
                OwnSequences.read(List.of(new SequenceSource("fuzz.yaml", new String(input, UTF_8))));
            } catch (FileMistake refusal) {
                requireSentence(refusal);
            }
        }
    },
    /** Reading looks host names up, so the script gives Java an empty file of hosts. */
    RIG {
        @Override
        void take(byte[] input) throws IOException {
            Path file = Files.write(Files.createTempFile("fuzz", ".yaml"), input);
            try {
                RigFile.load(file);
            } catch (RigFileException refusal) {
                requireSentence(refusal);
            } finally {
                Files.delete(file);
            }
        }
    },
    BUNDLE {
        @Override
        void take(byte[] input) throws Exception {
            Path file = Files.write(Files.createTempFile("fuzz", ".zip"), input);
            try {
                var keys = Keys.fromPem(Files.readString(RELEASE.resolve("signing-key.pem")));
                boolean asIssued = Arrays.equals(input, Files.readAllBytes(RELEASE.resolve("bundle.zip")));
                require(BundleVerifier.verify(file, keys).intact() == asIssued, "The verdict on a bundle is wrong.");
            } finally {
                Files.delete(file);
            }
        }
    };

    private static final Path RELEASE = Path.of("src/test/resources/releases/0.1.0");

    abstract void take(byte[] input) throws Exception;

    static Target named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** Jazzer calls this. */
    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        named(System.getProperty("target")).take(input);
    }

    private static void require(boolean promise, String otherwise) {
        if (!promise) {
            throw new AssertionError(otherwise);
        }
    }

    /** The JDK's own exceptions, such as that of a number, are no message for a user. */
    private static void requireSentence(Exception refusal) {
        if (!refusal.getStackTrace()[0].getClassName().startsWith("dev.busproof.") || refusal.getMessage() == null) {
            throw new AssertionError("The refusal is not Busproof's own.", refusal);
        }
    }
}
