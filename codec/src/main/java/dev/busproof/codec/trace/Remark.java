package dev.busproof.codec.trace;

/** What a reader has to say of a file. None of it is charged to a device. */
public enum Remark {
    NOT_KNX("Packets without KNXnet/IP over IPv4 were passed over"),
    UNKNOWN_LINK("Packets of a link type that Busproof does not read were passed over"),
    SNAPPED("Telegrams that the capture cut short are shown but not checked for defects"),
    FRAGMENTS_MISSING("IP datagrams whose fragments are not all in the capture were passed over"),
    TCP_REPEATED("TCP segments that were sent or captured again are read once"),
    TCP_INCOMPLETE("Parts of TCP streams are not in the capture, and the frames that they touch were passed over"),
    SECURE("Secure wrappers are encrypted, so their content is neither shown nor judged"),
    TITLE("Lines in front of the first telegram were taken for a title"),
    UNREADABLE("Rows that could not be read were passed over, and no rule judges across them"),
    BAD_TIME("Time stamps that cannot be read are left out"),
    NO_ZONE("Times without a zone are read as UTC"),
    NO_DATE("Times without a clear date are counted from 1970-01-01"),
    TIME_BACKWARDS("Time runs backwards, and no time is judged across such a step");

    private final String text;

    Remark(String text) {
        this.text = text;
    }

    String text() {
        return text;
    }
}
