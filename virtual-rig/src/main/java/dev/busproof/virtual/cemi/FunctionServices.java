package dev.busproof.virtual.cemi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.FunctionMessage;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.virtual.Fault;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** M_FuncPropCommand and M_FuncPropStateRead. The one function clears or fills a routing table as a whole. */
final class FunctionServices {
    private static final Property ROUTE_TABLE_CONTROL = new Property(Property.ROUTER_OBJECT, 56);
    private static final Octets CLEAR = Octets.of(0x00, 0x01);
    private static final Octets FILL = Octets.of(0x00, 0x02);
    private static final int SUCCESS = 0x00;
    private static final int FAILURE = 0xFF;

    private final InterfaceObjects objects;
    private final Predicate<Fault> seeded;
    private Octets lastCommand = FILL;

    FunctionServices(InterfaceObjects objects, Predicate<Fault> seeded) {
        this.objects = objects;
        this.seeded = seeded;
    }

    /** The answer, or nothing for a message that is no request. */
    Optional<FunctionMessage> serve(FunctionMessage request) {
        if (request.code().equals(MessageCode.M_FUNC_PROP_CON)) {
            return Optional.empty();
        }
        if (!request.property().equals(ROUTE_TABLE_CONTROL) || !objects.hasInstance(request.instance())) {
            return Optional.of(request.answered(
                    seeded.test(CemiFault.CEMI_NO_FUNCTION_HAS_RETURN_CODE) ? Octets.of(FAILURE) : Octets.EMPTY));
        }
        Octets service = request.data().from(Math.min(1, request.data().length()));
        return Optional.of(
                request.answered(Octets.of(call(request) ? SUCCESS : FAILURE).plus(service)));
    }

    /** A state read succeeds if the table is as that command would leave it. */
    private boolean call(FunctionMessage request) {
        if (!List.of(CLEAR, FILL).contains(request.data())) {
            return seeded.test(CemiFault.CEMI_UNKNOWN_FUNCTION_SUCCEEDS);
        }
        if (request.code().equals(MessageCode.M_FUNC_PROP_COMMAND_REQ)
                || seeded.test(CemiFault.CEMI_STATE_READ_TAKEN_FOR_COMMAND)) {
            lastCommand = request.data();
        }
        return lastCommand.equals(request.data());
    }
}
