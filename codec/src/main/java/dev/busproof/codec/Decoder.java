package dev.busproof.codec;

import java.util.function.Function;

/** Reads the frames of one layer. It never throws on wire input, because a bad frame is the evidence. */
public final class Decoder<T extends Frame> {
    private final String layerName;
    private final Function<FieldReader, T> parser;

    public Decoder(String layerName, Function<FieldReader, T> parser) {
        this.layerName = layerName;
        this.parser = parser;
    }

    /** Decodes without building the field tree. */
    public Decoded<T> decode(Octets octets) {
        var reader = new FieldReader(octets, null);
        return new Decoded<>(octets, reader.whole(parser), reader.defects());
    }

    public Dissection dissect(Octets octets) {
        var tree = new FieldTree();
        var reader = new FieldReader(octets, tree);
        String summary = reader.whole(parser).map(Frame::summary).orElse("Truncated " + layerName + " frame");
        return new Dissection(summary, tree.roots(), reader.defects());
    }
}
