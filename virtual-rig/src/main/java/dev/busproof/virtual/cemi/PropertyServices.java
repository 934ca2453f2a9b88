package dev.busproof.virtual.cemi;

import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.virtual.Fault;
import java.util.Optional;
import java.util.function.Predicate;

/** M_PropRead, M_PropWrite and M_PropInfo. Element 0 of each property holds the number of its elements. */
final class PropertyServices {
    private static final int LENGTH_SIZE = 2;

    private final InterfaceObjects objects;
    private final Predicate<Fault> seeded;

    PropertyServices(InterfaceObjects objects, Predicate<Fault> seeded) {
        this.objects = objects;
        this.seeded = seeded;
    }

    /** The confirmation, or nothing for a message that is no request. */
    Optional<PropertyMessage> serve(PropertyMessage request) {
        if (!objects.hasType(request.property().objectType())
                && seeded.test(CemiFault.CEMI_ABSENT_OBJECT_NOT_ANSWERED)) {
            return Optional.empty();
        }
        Optional<Elements> found = objects.find(request.property(), request.instance());
        if (request.code().equals(MessageCode.M_PROP_READ_REQ)) {
            return Optional.of(found.map(elements -> read(request, elements)).orElseGet(() -> readAbsent(request)));
        }
        if (request.code().equals(MessageCode.M_PROP_WRITE_REQ)) {
            Optional<PropertyError> error =
                    found.map(elements -> write(request, elements)).orElse(Optional.of(PropertyError.VOID_DP));
            return Optional.of(error.map(reason -> refuse(request, reason)).orElseGet(() -> confirmWrite(request)));
        }
        return Optional.empty();
    }

    PropertyMessage announce(Property property) {
        Elements elements = objects.find(property, 1).orElseThrow();
        return new PropertyMessage(
                MessageCode.M_PROP_INFO_IND,
                property,
                1,
                elements.length(),
                seeded.test(CemiFault.CEMI_NOTIFICATION_FROM_INDEX_ZERO) ? 0 : 1,
                seeded.test(CemiFault.CEMI_NOTIFICATION_WITHOUT_DATA) ? Octets.EMPTY : elements.value());
    }

    private PropertyMessage readAbsent(PropertyMessage request) {
        return seeded.test(CemiFault.CEMI_ABSENT_PROPERTY_READS_AS_ZERO)
                ? request.confirmed(Octets.of(0))
                : refuse(request, PropertyError.VOID_DP);
    }

    private PropertyMessage read(PropertyMessage request, Elements elements) {
        if (asksForLength(request)) {
            Octets length = new OctetWriter().u16(elements.length()).toOctets();
            return request.confirmed(seeded.test(CemiFault.CEMI_LENGTH_IN_ONE_OCTET) ? length.from(1) : length);
        }
        if (within(request, elements.length())) {
            int start = request.start() > 1 && seeded.test(CemiFault.CEMI_START_INDEX_IGNORED) ? 1 : request.start();
            return request.confirmed(elements.slice(start, request.count()));
        }
        return request.start() == 1 && seeded.test(CemiFault.CEMI_READ_CUT_TO_LENGTH)
                ? request.confirmed(elements.value())
                : refuse(request, PropertyError.INDEX_RANGE);
    }

    private Optional<PropertyError> write(PropertyMessage request, Elements elements) {
        Elements.Writer writer = elements.writer();
        if (writer == null) {
            return seeded.test(CemiFault.CEMI_READ_ONLY_NOT_CHECKED)
                    ? Optional.empty()
                    : Optional.of(PropertyError.READ_ONLY);
        }
        if (elements.capacity() > 1 && asksForLength(request)) {
            return shorten(request, elements, writer);
        }
        if (!within(request, elements.capacity())) {
            return Optional.of(PropertyError.INDEX_RANGE);
        }
        Octets data = request.data();
        int due = request.count() * elements.size();
        if (data.length() < due || (data.length() > due && !seeded.test(CemiFault.CEMI_DATA_LENGTH_NOT_CHECKED))) {
            return Optional.of(PropertyError.TYPE_CONFLICT);
        }
        return writer.store(elements.with(request.start(), data.slice(0, due)));
    }

    private Optional<PropertyError> shorten(PropertyMessage request, Elements elements, Elements.Writer writer) {
        if (request.data().length() != LENGTH_SIZE) {
            return Optional.of(PropertyError.TYPE_CONFLICT);
        }
        int length = request.data().u16(0);
        if (length > elements.length()) {
            return Optional.of(PropertyError.TOO_HIGH);
        }
        return seeded.test(CemiFault.CEMI_ARRAY_NOT_EMPTIED)
                ? Optional.empty()
                : writer.store(elements.slice(1, length));
    }

    private boolean asksForLength(PropertyMessage request) {
        return request.start() == 0
                && (request.count() == 1 || seeded.test(CemiFault.CEMI_COUNT_NOT_CHECKED_AT_LENGTH));
    }

    private static boolean within(PropertyMessage request, int elements) {
        return request.start() >= 1 && request.count() >= 1 && request.start() + request.count() - 1 <= elements;
    }

    private PropertyMessage confirmWrite(PropertyMessage request) {
        return request.confirmed(seeded.test(CemiFault.CEMI_WRITE_CONFIRMED_WITH_DATA) ? request.data() : Octets.EMPTY);
    }

    private PropertyMessage refuse(PropertyMessage request, PropertyError error) {
        return seeded.test(CemiFault.CEMI_REFUSAL_KEEPS_COUNT)
                ? request.confirmed(Octets.of(error.code()))
                : request.refused(error);
    }
}
