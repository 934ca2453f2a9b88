package dev.busproof.virtual.knxip;

import dev.busproof.codec.knxip.Status;
import dev.busproof.codec.link.IndividualAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Chooses the address for a new tunnel (KNX 3/8/4): the first that is free, and fit for a tunnel. */
final class TunnelPool {
    private final DeviceState state;
    private int lastPlace = -1;

    TunnelPool(DeviceState state) {
        this.state = state;
    }

    Optional<IndividualAddress> take(List<IndividualAddress> inUse) {
        List<IndividualAddress> places = places();
        int first = state.has(TunnelFault.TUNNEL_ADDRESSES_TAKEN_IN_TURN) ? lastPlace + 1 : 0;
        for (int i = 0; i < places.size(); i++) {
            int place = (first + i) % places.size();
            IndividualAddress address = places.get(place);
            int allowed = state.has(TunnelFault.DUPLICATE_ADDRESS_GRANTED) ? Collections.frequency(places, address) : 1;
            if (fit(address) && Collections.frequency(inUse, address) < allowed) {
                lastPlace = place;
                return Optional.of(address);
            }
        }
        return Optional.empty();
    }

    /** Why {@link #take} found nothing: all places are taken, or those that are left hold no address to give. */
    Status refusal(int tunnelsOpen) {
        boolean exhausted = tunnelsOpen >= places().size()
                ? !state.has(TunnelFault.EXHAUSTED_LIST_CALLED_NOT_UNIQUE)
                : state.has(TunnelFault.DUPLICATES_CALLED_EXHAUSTED);
        return exhausted ? Status.NO_MORE_CONNECTIONS : Status.NO_MORE_UNIQUE_CONNECTIONS;
    }

    private List<IndividualAddress> places() {
        var places = new ArrayList<>(
                state.has(TunnelFault.TUNNEL_ADDRESSES_READ_AT_START)
                        ? state.tunnelAddressesAtStart
                        : state.tunnelAddresses);
        if (lendsOwnAddress()) {
            places.add(0, state.address);
        }
        return places;
    }

    private boolean fit(IndividualAddress address) {
        return address.equals(state.address)
                ? lendsOwnAddress()
                : address.device() != 0 || state.has(TunnelFault.COUPLER_ADDRESS_GRANTED);
    }

    private boolean lendsOwnAddress() {
        return !state.model.routes() || state.has(TunnelFault.ROUTER_LENDS_OWN_ADDRESS);
    }
}
