package dev.busproof.codec;

/** Something that crosses a medium as a whole. */
public interface Frame {
    Layer layer();

    /** The octets as on the wire. */
    Octets encode();

    /** The standard's name for this kind of frame, such as CONNECT_RESPONSE or M_PropRead.con. */
    String name();

    /** What sets this frame apart from others of its name, in a few words. May be empty. */
    String detail();

    default String summary() {
        return (name() + " " + detail()).strip();
    }
}
