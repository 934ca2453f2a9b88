package dev.busproof.engine.bench;

import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.PollAnswer;

/** The tester as a device that answers polls. */
public final class PollSlave {
    private final BusLink link;

    PollSlave(BusLink link) {
        this.link = link;
    }

    /** @param slot counts from 0 */
    public void answer(int pollGroup, int slot, int value) {
        link.answerPolls(new PollAnswer(pollGroup, slot, value));
    }
}
