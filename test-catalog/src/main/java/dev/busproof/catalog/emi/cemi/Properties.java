package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.CemiMessage;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyError;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.result.Check;
import java.util.List;
import java.util.stream.IntStream;

/** Local device management: the requests of a cEMI client, and the checks on their confirmations. */
final class Properties {
    private static final int MAX_ELEMENTS = 0xFFF;

    private final EmiBench bench;

    Properties(EmiBench bench) {
        this.bench = bench;
    }

    static PropertyMessage reading(Property property, int instance, int count, int start) {
        return new PropertyMessage(MessageCode.M_PROP_READ_REQ, property, instance, count, start, Octets.EMPTY);
    }

    static PropertyMessage writing(Property property, int instance, int count, int start, Octets data) {
        return new PropertyMessage(MessageCode.M_PROP_WRITE_REQ, property, instance, count, start, data);
    }

    /** Sends a request, and gives the next management message that does not come unasked. */
    HostMessage ask(CemiMessage request, String answer) {
        bench.host().send(request);
        return bench.host()
                .await(
                        answer,
                        message -> message.code() > MessageCode.M_RESET_IND.code()
                                && message.code() != MessageCode.M_PROP_INFO_IND.code(),
                        bench.frameTimeout());
    }

    /** Checks the elements from this one on, and gives them. */
    Octets read(Property property, int count, int start, ValuePattern wanted) {
        PropertyMessage request = reading(property, 1, count, start);
        HostMessage answer = ask(request);
        Octets data =
                answer.ifIs(PropertyMessage.class).map(PropertyMessage::data).orElse(Octets.EMPTY);
        bench.host().check(confirming(request.confirmed(wanted.filledFrom(data))), answer);
        return data;
    }

    Octets read(Property property, int length) {
        return read(property, 1, 1, ValuePattern.any(length));
    }

    void expect(Property property, int count, int start, Octets value) {
        read(property, count, start, ValuePattern.of(value));
    }

    int length(Property property) {
        return read(property, 1, 0, ValuePattern.any(2)).u16(0);
    }

    /** Judges nothing but that an answer comes. */
    boolean has(Property property) {
        return ask(reading(property, 1, 1, 1))
                .ifIs(PropertyMessage.class)
                .filter(answer -> !answer.isRefusal())
                .isPresent();
    }

    void write(Property property, int count, int start, Octets data) {
        PropertyMessage request = writing(property, 1, count, start, data);
        bench.host().check(confirming(request.confirmed(Octets.EMPTY)), ask(request));
    }

    void writeAndReadBack(Property property, int count, int start, Octets data) {
        write(property, count, start, data);
        expect(property, count, start, data);
    }

    /** An unspecified error will always do. */
    void expectRefusal(PropertyMessage request, PropertyError error, PropertyError... others) {
        Expected expected = confirming(request.refused(error));
        for (PropertyError other : others) {
            expected = expected.or(request.refused(other));
        }
        bench.host().check(expected.or(request.refused(PropertyError.UNSPECIFIED)), ask(request));
    }

    /** Gives the value of a single element, and owes putting it back if it then differs. */
    Octets keep(Property property, int size) {
        Octets former = read(property, size);
        bench.restoreAfterRound("Put " + property + " back", () -> {
            if (!read(property, size).equals(former)) {
                writeAndReadBack(property, 1, 1, former);
            }
        });
        return former;
    }

    /** The same for a property that need not be there, and whose size is not known. */
    void keepIfReadable(Property property) {
        ask(reading(property, 1, 1, 1))
                .ifIs(PropertyMessage.class)
                .filter(answer -> !answer.isRefusal() && !answer.data().isEmpty())
                .ifPresent(answer -> keep(property, answer.data().length()));
    }

    /** The same for an array whose length can be written. */
    List<Octets> keepArray(Property property, int size) {
        List<Octets> former = elements(property, size);
        bench.restoreAfterRound("Put " + property + " back", () -> {
            if (!elements(property, size).equals(former)) {
                replace(property, former);
            }
        });
        return former;
    }

    void replace(Property property, List<Octets> elements) {
        writeAndReadBack(property, 1, 0, Octets.of(0, 0));
        for (int i = 0; i < elements.size(); i++) {
            writeAndReadBack(property, 1, i + 1, elements.get(i));
        }
    }

    private List<Octets> elements(Property property, int size) {
        int length = length(property);
        bench.check(new Check(
                "Length of " + property,
                "one that an index can reach",
                Integer.toString(length),
                length <= MAX_ELEMENTS,
                bench.lastSentNumber(),
                null));
        return IntStream.rangeClosed(1, length)
                .mapToObj(index -> read(property, 1, index, ValuePattern.any(size)))
                .toList();
    }

    private HostMessage ask(PropertyMessage request) {
        return ask(request, subject(request.confirmed(Octets.EMPTY)));
    }

    private static Expected confirming(PropertyMessage confirmation) {
        return Expected.frame(confirmation).named(subject(confirmation));
    }

    private static String subject(PropertyMessage confirmation) {
        return confirmation.name() + " for " + confirmation.property();
    }
}
