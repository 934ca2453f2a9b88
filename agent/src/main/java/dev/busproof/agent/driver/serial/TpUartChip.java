package dev.busproof.agent.driver.serial;

import dev.busproof.codec.Octets;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.tpuart.TpUart;
import java.util.Optional;

/** The transceivers that speak the TP-UART protocol. They differ in how they learn which frames to acknowledge. */
public enum TpUartChip {
    /** Any of them. The host must decide on each frame within 1.7 ms, which few serial adapters allow. */
    TPUART,
    TPUART2,
    NCN5120;

    /** What makes the chip acknowledge by itself; empty if it cannot. */
    Optional<Octets> addressCommand(IndividualAddress address) {
        return switch (this) {
            case TPUART -> Optional.empty();
            case TPUART2 -> Optional.of(Octets.of(TpUart.SET_ADDRESS).plus(address.octets()));
            case NCN5120 ->
                Optional.of(
                        Octets.of(TpUart.SET_ADDRESS_NCN).plus(address.octets()).plus(Octets.of(0)));
        };
    }
}
