package dev.busproof.codec.emi;

import dev.busproof.codec.FieldReader;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.tp1.Tp1;

/** What an EMI2 interface in monitor mode heard on TP1. EMI1 sends the same under the code of L_Data.ind. */
public record EmiMonitorIndication(int status, int timeStamp, Octets raw) implements EmiMessage {
    static EmiMonitorIndication read(FieldReader in) {
        var indication = new EmiMonitorIndication(
                in.u8("Status", Hex::u8), in.u16("Time stamp", Integer::toString), in.upcoming());
        in.whole(frame -> frame.group("TP1", Tp1::read));
        return indication;
    }

    @Override
    public EmiType type() {
        return EmiType.EMI2;
    }

    @Override
    public int code() {
        return EmiService.L_BUSMON_IND.codeIn(type());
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
