package dev.busproof.catalog.emi.bench;

import dev.busproof.catalog.emi.layers.MessageCodes;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.emi.EmiCodes;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.Durations;
import dev.busproof.engine.bench.SignOfLife;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Shows that the firmware behind the link listens, by a local request that it answers at any layer. */
final class LocalProbe implements SignOfLife {
    private final EmiBench bench;

    LocalProbe(EmiBench bench) {
        this.bench = bench;
    }

    @Override
    public Check ask(Duration patience) {
        String expected = "an answer in " + bench.format() + " within " + Durations.format(patience);
        Instant deadline = bench.now().plus(patience);
        Optional<HostMessage> answer;
        do {
            answer = bench.format() == EmiType.CEMI
                    ? readProperty()
                    : readMemory().or(this::identify);
        } while (answer.isEmpty() && bench.now().isBefore(deadline));
        return answer.map(it -> it.check("Sign of life", expected, it.octets().toString(), true))
                .orElseGet(() -> new Check("Sign of life", expected, "nothing", false, bench.lastSentNumber(), null));
    }

    private Optional<HostMessage> readProperty() {
        Frame request = PropertyMessage.read(Property.OBJECT_TYPE, 1);
        return exchange(request.name(), request.encode(), MessageCode.M_PROP_READ_CON.code());
    }

    private Optional<HostMessage> readMemory() {
        Octets cell =
                EmiMemory.get(bench.format(), EmiMemory.ADDRESS_TABLE_LENGTH, 1).content();
        return exchange(EmiService.GET_VALUE_REQ, cell, EmiService.GET_VALUE_CON);
    }

    /** Some modules with EMI2 have no such memory. */
    private Optional<HostMessage> identify() {
        return bench.format() == EmiType.EMI2
                ? exchange(EmiService.IDENTIFY_REQ, Octets.EMPTY, EmiService.IDENTIFY_CON)
                : Optional.empty();
    }

    private Optional<HostMessage> exchange(EmiService request, Octets content, EmiService answer) {
        EmiCodes codes = MessageCodes.of(bench, bench.format());
        return exchange(request.toString(), codes.encode(request, content), codes.codeOf(answer));
    }

    private Optional<HostMessage> exchange(String name, Octets request, int answerCode) {
        List<HostMessage> earlier = bench.host().unread();
        bench.host().send(name, request);
        return bench.host()
                .take(message -> message.code() == answerCode && !earlier.contains(message), bench.frameTimeout());
    }
}
