package dev.busproof.orchestrator.access;

record Answer(int status, String text) {
    boolean isSuccess() {
        return status / 100 == 2;
    }

    /** Times move by themselves. */
    Answer timeless() {
        return new Answer(status, text.replaceAll("\\d{4}-?\\d\\d-?\\d\\dT[\\d:.]+Z", "TIME"));
    }
}
