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
        var station = new Ft12Station(scheduler, toHost);
        station.serve(EmiServer.of(this == FT12_CEMI ? EmiType.CEMI : EmiType.EMI2, tap, address, station::send));
        return station::receive;
    }
}
