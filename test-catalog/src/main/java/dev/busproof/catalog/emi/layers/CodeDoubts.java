package dev.busproof.catalog.emi.layers;

import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.result.Check;
import java.util.EnumSet;
import java.util.Set;

/** Keeps a code that Busproof may have wrong from being charged to the device, until the device has shown that it uses it. */
final class CodeDoubts {
    private final EmiBench bench;
    private final EmiType format;
    private final Set<EmiService> seenWorking = EnumSet.noneOf(EmiService.class);
    private final Set<EmiService> inPlay = EnumSet.noneOf(EmiService.class);

    CodeDoubts(EmiBench bench, EmiType format) {
        this.bench = bench;
        this.format = format;
    }

    /** The next check depends on the code of this service. */
    void relyOn(EmiService service) {
        inPlay.add(service);
    }

    /** Checks a reaction of the device. One that is right shows that the codes were. */
    void judge(Check check) {
        if (!check.passed()) {
            ruleOut(check);
        }
        bench.check(check);
        dispel();
    }

    void dispel() {
        seenWorking.addAll(inPlay);
        inPlay.clear();
    }

    /** Ends the case as inconclusive if a code may be why the check does not hold. */
    void ruleOut(Check failed) {
        inPlay.forEach(service -> ruleOut(service, failed));
    }

    void ruleOut(EmiService service, Check failed) {
        if (!seenWorking.contains(service) && !MessageCodes.isCertain(bench, format, service)) {
            int code = MessageCodes.of(bench, format).codeOf(service);
            bench.presuppose(failed, MessageCodes.doubt(code, service.toString(), MessageCodes.item(format)));
        }
    }
}
