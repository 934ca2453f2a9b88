package dev.busproof.codec.trace.log;

import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.trace.Sighting;

/** A telegram of a text file, before it has its number. */
record Row(Sighting seen, Layer layer, Octets octets) {}
