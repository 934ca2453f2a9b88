package dev.busproof.codec.analysis;

import dev.busproof.codec.trace.Stamp;

/** A time, which can be compared only with others of the same run of a clock. */
record Moment(Clocks.Run run, Stamp stamp) {}
