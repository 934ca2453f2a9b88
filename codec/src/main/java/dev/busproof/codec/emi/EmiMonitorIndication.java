package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;

/** What an interface in monitor mode heard on TP1. */
public record EmiMonitorIndication(EmiType type, int status, int timeStamp, Octets raw) implements ServiceMessage {
    public EmiMonitorIndication(int status, int timeStamp, Octets raw) {
        this(EmiType.EMI2, status, timeStamp, raw);
    }

    static EmiMonitorIndication read(EmiType type, FieldReader in) {
        var indication = new EmiMonitorIndication(
                type, in.u8("Status", Hex::u8), in.u16("Time stamp", Integer::toString), in.upcoming());
        in.whole(frame -> frame.group("TP1", Tp1::read));
        return indication;
    }

    @Override
    public EmiService service() {
        return EmiService.L_BUSMON_IND;
    }

    @Override
    public Octets content() {
        return new OctetWriter().u8(status).u16(timeStamp).octets(raw).toOctets();
    }

    @Override
    public String detail() {
        return Tp1.DECODER.decode(raw).frame().map(Frame::summary).orElseGet(raw::toString);
    }
}
