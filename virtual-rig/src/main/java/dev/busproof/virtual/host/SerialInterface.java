package dev.busproof.virtual.host;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import java.util.function.Consumer;

/** The bus interfaces that can be simulated behind a serial port. The port itself is the caller's. */
public enum SerialInterface {
    FT12_EMI2,
    FT12_CEMI,
    TPUART;

    /**
     * Connects one to the line.
     *
     * @param address its individual address; a TP-UART has none
     * @param toHost gets the characters that the interface sends
     * @return what takes the host's characters, on the simulation's thread
     */
    public Consumer<Octets> install(
            Scheduler scheduler, Line.Tap tap, IndividualAddress address, Consumer<Octets> toHost) {
        if (this == TPUART) {
            return new TpUartTransceiver(tap, toHost)::receive;
        }
        EmiType format = this == FT12_CEMI ? EmiType.CEMI : EmiType.EMI2;
        return ft12(scheduler, format, (type, messages) -> EmiServer.of(type, tap, address, messages), toHost);
    }

    /** Puts FT1.2 in front of any firmware, and gives what takes the host's characters. */
    public static Consumer<Octets> ft12(
            Scheduler scheduler, EmiType type, EmiFirmware firmware, Consumer<Octets> toHost) {
        var station = new Ft12Station(scheduler, toHost);
        station.serve(firmware.start(type, station::send));
        return station::receive;
    }
}
