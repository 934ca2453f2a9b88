package dev.busproof.codec.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.codec.rf.RfFrame;
import dev.busproof.codec.rf.RfId;
import dev.busproof.codec.rf.RfInfo;
import java.util.List;
import java.util.Optional;

/** An RF frame as L_Data: the repeat counter stands for the hop count, and the address extension for the broadcast type. */
public final class RadioData {
    private static final int FORMAT = 0x0F;

    private RadioData() {}

    /** Empty for what needs more than the block "RF medium": another C field, or a frame that is not Ready. */
    public static Optional<LData> of(MessageCode code, RfFrame frame) {
        if (frame.cField() != RfFrame.SEND_NO_REPLY
                || frame.kind() != RfFrame.READY
                || frame.tpdu().encode().isEmpty()) {
            return Optional.empty();
        }
        Octets medium = Octets.of(frame.info().raw()).plus(frame.id().octets()).plus(Octets.of(frame.lfn()));
        return Optional.of(new LData(
                code,
                List.of(new AdditionalInfo(AdditionalInfo.RADIO, medium)),
                new LData.Flags(true, !frame.inDomain(), false, false),
                new LinkFrame(
                        true,
                        Priority.LOW,
                        frame.source(),
                        frame.destination(),
                        frame.counter(),
                        frame.control() & FORMAT,
                        frame.tpdu())));
    }

    /**
     * What was on the air, with a C field, a length and CRCs that are made up. Empty if the message does not tell the
     * serial number or domain, the frame number or the channel.
     */
    public static Optional<Emission> emissionIn(LData message) {
        Optional<RfFrame> ready = block(message, AdditionalInfo.RADIO, RadioInfo.MEDIUM_LENGTH)
                .filter(medium -> medium.u8(1 + RfId.LENGTH) < RfFrame.LFN_COUNT)
                .filter(medium ->
                        RfFrame.OVERHEAD + message.frame().tpdu().encode().length() <= 0xFF)
                .map(medium -> frame(message, medium));
        Optional<Octets> multi = block(message, RadioInfo.MULTI, RadioInfo.MULTI_LENGTH);
        int channel = multi.map(data -> data.u8(message.code().equals(MessageCode.L_DATA_IND) ? 3 : 0))
                .orElse(RadioInfo.READY_CHANNEL);
        if (channel == RadioInfo.READY_CHANNEL) {
            return ready.map(frame -> Emission.of(RfChannel.F1, frame).asRebuilt());
        }
        int acks = multi.orElseThrow().u8(2);
        int kind = acks == 0 ? RfFrame.MULTI : RfFrame.MULTI_WITH_ACK;
        return ready.flatMap(frame -> RadioInfo.multiChannel(channel)
                .map(on -> Emission.of(on, frame.withControl(kind | frame.control()))
                        .wantingAcks(acks)
                        .asRebuilt()));
    }

    private static RfFrame frame(LData message, Octets medium) {
        LinkFrame link = message.frame();
        return new RfFrame(
                RfFrame.SEND_NO_REPLY,
                new RfInfo(medium.u8(0) & ~RadioInfo.OWN_STRENGTH),
                new RfId(medium.slice(1, 1 + RfId.LENGTH)),
                RfFrame.READY | link.format(),
                link.source(),
                link.destination(),
                link.hopCount(),
                medium.u8(1 + RfId.LENGTH),
                !message.flags().systemBroadcast(),
                link.tpdu());
    }

    private static Optional<Octets> block(LData message, int type, int length) {
        return message.additionalInfo().stream()
                .filter(block -> block.type() == type && block.data().length() == length)
                .map(AdditionalInfo::data)
                .findFirst();
    }
}
