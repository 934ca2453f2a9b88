package dev.busproof.catalog.emi.upper;

import static dev.busproof.codec.emi.EmiService.TM_TIMER_IND;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.catalog.emi.layers.LayerRig;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.settings.Parameter;
import java.time.Duration;

/** KNX 8/6/3, 8.5 and 9.5: what takes a running application program of the manufacturer's making. */
final class ProgramCases {
    private static final Parameter<Duration> TIMER_TIMEOUT = Parameter.named(
                    "timer-timeout", "Wait for a timer of the device", "Longer than the timer that its program starts.")
            .duration("10 s", "1 s", "600 s");

    private ProgramCases() {}

    static TestCase userData() {
        return LayerRig.clause(
                        EmiSection.USER,
                        "8.5",
                        "Vendor messages between external and internal user",
                        EmiService.SWITCH_REQ)
                .purpose(
                        "A U_UserData message of the host reaches the application program, and one of the program reaches the host.")
                .appliesIf(UpperDeclaration.USER_DATA)
                .errata(UpperErrata.USER_DATA_METHOD)
                .steps(LayerRig.inEachRound(rig -> {
                    EmiBench bench = rig.bench();
                    Octets request = bench.declared(UpperDeclaration.USER_DATA_REQUEST);
                    Octets answer = bench.declared(UpperDeclaration.USER_DATA_ANSWER);
                    leaveUserInside(rig);
                    presupposeTelling(bench, request, answer);

                    rig.step("Send the declared message to the program, and receive its answer");
                    String name = EmiService.U_USER_DATA.toString();
                    bench.host().send(name, request);
                    HostMessage message =
                            bench.host().await(name, any -> any.code() == answer.u8(0), bench.frameTimeout());
                    bench.check(message.check(
                            name,
                            answer.toString(),
                            message.octets().toString(),
                            message.octets().equals(answer)));
                }));
    }

    /** An echo could come from the host interface, without the program. */
    private static void presupposeTelling(EmiBench bench, Octets request, Octets answer) {
        boolean telling = !request.isEmpty() && !answer.isEmpty() && !request.equals(answer);
        bench.presuppose(
                new Check(
                        "Declared request and answer",
                        "two different messages",
                        "'" + request + "' and '" + answer + "'",
                        telling,
                        null,
                        null),
                "Declare " + UpperDeclaration.USER_DATA_REQUEST.name() + " and "
                        + UpperDeclaration.USER_DATA_ANSWER.name() + ".");
    }

    static TestCase timer() {
        return LayerRig.clause(EmiSection.OTHER, "9.5", "Expired timer is reported", TM_TIMER_IND)
                .purpose(
                        "When a timer that is addressed to the host runs out, the device sends TM_Timer.ind with its number.")
                .assisted()
                .appliesIf(UpperDeclaration.TIMER)
                .parameters(TIMER_TIMEOUT)
                .steps(LayerRig.inEachRound(rig -> {
                    EmiBench bench = rig.bench();
                    int number = bench.declared(UpperDeclaration.TIMER_NUMBER);
                    leaveUserInside(rig);

                    rig.step("Have the program start its timer, and receive TM_Timer.ind");
                    bench.instruct(
                            Handling.START_TIMER,
                            "Have the application program start timer " + number
                                    + ", with a message to the PEI when it runs out.");
                    String content = switch (bench.declared(UpperDeclaration.TIMER_STYLE)) {
                        case CONTROL_UNIT -> Octets.of(number).toString();
                        case BCU2 -> "XX " + Octets.of(number) + " 00 00 00 00 00";
                    };
                    rig.user()
                            .check(
                                    TM_TIMER_IND,
                                    content,
                                    rig.user().await(TM_TIMER_IND, bench.parameter(TIMER_TIMEOUT)));
                }));
    }

    private static void leaveUserInside(LayerRig rig) {
        rig.prepare("Put all layers to work, with the application program as their user");
        rig.select(EmiSwitch.NORMAL);
    }
}
