package dev.busproof.virtual.analog;

/**
 * A pulse as it is on the line. Times are seconds.
 *
 * @param characterEnd of the character that it belongs to
 */
record Zero(double start, double end, double dropAtStart, double dropAtEnd, double characterEnd, Drive drive) {
    /** The time that an edge takes. The start and the end of a pulse are the middles of its edges. */
    static final double EDGE = 1e-6;

    private static final double PLATEAU = 6e-6;
    private static final double RINGING_PERIOD = 80e-6;
    private static final double RINGING_DECAY = 150e-6;
    private static final double SHIFT_DECAY = 30e-6;
    private static final int TIME_CONSTANTS = 7;

    /** From 0 outside the pulse to 1 within it. */
    double activity(double time) {
        return Math.max(0, Math.min(1, Math.min(time - start, end - time) / EDGE + 0.5));
    }

    double drop(double time) {
        return activity(time) * (dropAtStart + (dropAtEnd - dropAtStart) * (time - start) / (end - start));
    }

    /** What it leaves on the line when it is over. */
    double equalisation(double time) {
        double since = time - end;
        double level = drive.overshoot * Math.exp(-Math.max(0, since - PLATEAU) / drive.decay);
        if (drive.ringing != 0) {
            level += drive.ringing * Math.exp(-since / RINGING_DECAY) * Math.sin(2 * Math.PI * since / RINGING_PERIOD);
        }
        if (drive.shift != 0) {
            level += drive.shift * Math.exp(-Math.max(0, time - characterEnd) / SHIFT_DECAY);
        }
        return level * Math.max(0, Math.min(1, since / EDGE - 0.5));
    }

    /** When nothing is left of it. */
    double settled() {
        double ownEnd = end + PLATEAU + TIME_CONSTANTS * (drive.ringing == 0 ? drive.decay : RINGING_DECAY);
        return drive.shift == 0 ? ownEnd : Math.max(ownEnd, characterEnd + TIME_CONSTANTS * SHIFT_DECAY);
    }
}
