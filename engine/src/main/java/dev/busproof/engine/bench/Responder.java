package dev.busproof.engine.bench;

import dev.busproof.codec.link.KnxAddress;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.Responses;
import java.util.List;
import java.util.Set;

/** The tester as a device that answers frames at the link layer as it is told. Each call replaces the one before. */
public final class Responder {
    private final BusLink link;

    Responder(BusLink link) {
        this.link = link;
    }

    /** Frames to any other destination get no answer, those to the tester's own address included. */
    public void acknowledgeOnly(KnxAddress... destinations) {
        link.respond(new Responses(Set.copyOf(List.of(destinations)), false));
    }

    public void answerBusy() {
        link.respond(new Responses(Set.of(), true));
    }
}
