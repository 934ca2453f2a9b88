package dev.busproof.catalog.tp1.link;

import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.engine.result.Check;
import java.util.List;

/** The L_Data.ind that the host has been given for one frame. */
public record Indications(LinkBench bench, List<HostMessage> messages) {
    /** Takes all that have come by now, and keeps those with the frame's source and data. */
    public static Indications of(LinkBench bench, LinkFrame frame) {
        return new Indications(
                bench,
                bench.host().takeAll(MessageCode.L_DATA_IND).stream()
                        .filter(message -> message.ifIs(LData.class)
                                .map(LData::frame)
                                .filter(shown -> shown.source().equals(frame.source())
                                        && shown.tpdu().equals(frame.tpdu()))
                                .isPresent())
                        .toList());
    }

    public void expectCount(int expected) {
        String subject = "Indications of the frame";
        String count = Integer.toString(messages.size());
        boolean holds = messages.size() == expected;
        bench.check(
                messages.isEmpty()
                        ? new Check(subject, Integer.toString(expected), count, holds, bench.lastSentNumber(), null)
                        : messages.get(messages.size() - 1).check(subject, Integer.toString(expected), count, holds));
    }

    public HostMessage expectOne() {
        expectCount(1);
        return messages.get(0);
    }
}
