package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.PropertyMessage;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** M_PropInfo. */
final class NotificationCase {
    private static final Erratum DATA = new Erratum(
            "emi-cemi-notification",
            "The text does not say what the right data of a notification is.",
            "The last notification of a property must fit the declaration, and hold what a read of that property gives afterwards.");

    private NotificationCase() {}

    static TestCase testCase() {
        return EmiSection.CEMI_MANAGEMENT
                .clause("10.6.3", "Unsolicited property notification", EmiType.CEMI)
                .purpose("The device announces a property by a well-formed M_PropInfo.ind that holds its value.")
                .appliesIf(CemiDeclaration.NOTIFIES)
                .assisted()
                .errata(DATA)
                .steps(EmiBench.inEachRound(bench -> {
                    List<DeclaredProperty> notified = bench.declared(CemiDeclaration.NOTIFIED);
                    CemiDeclaration.require(bench, CemiDeclaration.NOTIFIED, "a property", !notified.isEmpty());

                    bench.step("Have the device announce its properties");
                    String names =
                            notified.stream().map(DeclaredProperty::toString).collect(Collectors.joining(", "));
                    bench.instruct(
                            Handling.CAUSE_NOTIFICATIONS,
                            "Make the device announce each of these properties (object type/property), as its manufacturer describes: "
                                    + names + ".");
                    notified.forEach(declared -> expectNotification(bench, declared));
                }));
    }

    private static void expectNotification(EmiBench bench, DeclaredProperty declared) {
        String subject = "M_PropInfo.ind for " + declared.property();
        Predicate<HostMessage> concerns = message -> message.code() == MessageCode.M_PROP_INFO_IND.code()
                && message.ifIs(PropertyMessage.class)
                        .map(info -> info.property().equals(declared.property()))
                        .orElse(true);
        HostMessage first = bench.host().await(subject, concerns, bench.frameTimeout());

        int count = declared.elements().size();
        Octets value =
                new Properties(bench).read(declared.property(), count, 1, ValuePattern.join(declared.elements()));
        HostMessage last = bench.host().unread().stream().filter(concerns).reduce(first, (earlier, later) -> later);
        var wanted = new PropertyMessage(MessageCode.M_PROP_INFO_IND, declared.property(), 1, count, 1, value);
        bench.host().check(Expected.frame(wanted).named(subject), last);
    }
}
