package dev.busproof.codec.trace.capture;

import dev.busproof.codec.Layer;
import dev.busproof.codec.knxip.Header;
import dev.busproof.codec.knxip.KnxIp;
import dev.busproof.codec.knxip.ServiceType;
import dev.busproof.codec.trace.Intake;
import dev.busproof.codec.trace.Recent;
import dev.busproof.codec.trace.Route;
import dev.busproof.codec.trace.Sighting;

/** Tells the UDP datagrams that are KNXnet/IP, on any port, from the others. */
final class Datagrams {
    private static final int MAX_ROUTES = 10_000;
    private static final int FIRST_UNRESERVED_PORT = 1024;

    private final Intake intake;
    private final Recent<Route, Route> knxRoutes = new Recent<>(MAX_ROUTES);

    Datagrams(Intake intake) {
        this.intake = intake;
    }

    /** Whether it is KNXnet/IP. Between endpoints that have spoken it, so is a datagram with a broken header. */
    boolean take(Sighting seen, Route route, Span payload) {
        if (payload.length() == 0 && !payload.snapped()) {
            return false;
        }
        if (knxRoutes.get(route) == null) {
            if (!startsFrame(payload) && !resemblesFrame(route, payload) && knxRoutes.get(route.reversed()) == null) {
                return false;
            }
            knxRoutes.put(route, route);
        }
        intake.telegram(seen, Layer.KNXIP, route, payload.octets(), payload.snapped());
        return true;
    }

    private static boolean startsFrame(Span payload) {
        int service = payload.u16(2);
        return payload.u8(0) == Header.LENGTH
                && payload.u8(1) == Header.VERSION
                && service >= 0
                && (new ServiceType(service).isKnown()
                        || (FrameStart.isFamily(payload.u8(2)) && payload.u16(4) == payload.length()));
    }

    /** Other programs get port 3671 as their own by chance, and then mostly talk to a reserved one. */
    private static boolean resemblesFrame(Route route, Span payload) {
        return route.hasPort(KnxIp.PORT)
                && Math.min(route.source().port(), route.destination().port()) >= FIRST_UNRESERVED_PORT
                && (payload.u8(0) == Header.LENGTH || payload.u8(1) == Header.VERSION || payload.length() == 0);
    }
}
