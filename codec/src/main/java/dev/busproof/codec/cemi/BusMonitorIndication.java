package dev.busproof.codec.cemi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;
import dev.busproof.codec.tp1.Tp1Frame;
import java.util.List;

/** What a monitor heard on the medium. The raw frame is read as TP1 unless the additional info names another medium. */
public record BusMonitorIndication(List<AdditionalInfo> additionalInfo, Octets raw) implements CemiMessage {
    public BusMonitorIndication {
        additionalInfo = List.copyOf(additionalInfo);
    }

    static BusMonitorIndication read(FieldReader in) {
        var indication = new BusMonitorIndication(AdditionalInfo.readAll(in), in.upcoming());
        if (indication.isTwistedPair()) {
            in.whole(frame -> frame.group("TP1", Tp1::read));
        } else {
            in.rest("Raw frame");
        }
        return indication;
    }

    public boolean isTwistedPair() {
        return additionalInfo.stream().noneMatch(info -> info.type() == 0x01 || info.type() == 0x02);
    }

    @Override
    public MessageCode code() {
        return MessageCode.L_BUSMON_IND;
    }

    @Override
    public Octets encode() {
        return Octets.of(code().code())
                .plus(AdditionalInfo.encodeAll(additionalInfo))
                .plus(raw);
    }

    @Override
    public String detail() {
        return Tp1.DECODER
                .decode(raw)
                .frame()
                .filter(frame -> isTwistedPair())
                .map(Tp1Frame::summary)
                .orElseGet(raw::toString);
    }
}
