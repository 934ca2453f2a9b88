package dev.busproof.catalog.emi.cemi;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.catalog.emi.bench.HostMessage;
import dev.busproof.codec.Hex;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.FunctionMessage;
import dev.busproof.codec.cemi.MessageCode;
import dev.busproof.codec.cemi.Property;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.bench.Expected;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.function.UnaryOperator;

/** M_FuncPropCommand and M_FuncPropStateRead, whose tests differ only in the request. */
final class FunctionCases {
    private static final Erratum VECTORS = new Erratum(
            "emi-cemi-function-vectors",
            "The KNXnet/IP examples announce one octet more than they have. Step 3 names instance 0, which is a second mistake beside the wrong type.",
            "Frames have their true lengths. Step 3 names instance 1, and a wrong instance is tried apart.");
    private static final Erratum CALLS = new Erratum(
            "emi-cemi-function-calls",
            "The example clears a routing table, which not every device has and which cannot be put back.",
            "The declaration names the calls and their answers. One whose answer begins with 00 is step 1, and any other step 2.");

    private static final int ABSENT_INSTANCE = 0x63;

    private FunctionCases() {}

    static List<TestCase> all() {
        return List.of(
                clause("10.6.5", "Calling a function property")
                        .purpose(
                                "The device answers a command with a return code and data, and with neither if the property is no function.")
                        .steps(EmiBench.inEachRound(
                                bench -> test(bench, MessageCode.M_FUNC_PROP_COMMAND_REQ, CemiDeclaration.COMMANDS))),
                clause("10.6.6", "Reading the state of a function property")
                        .purpose(
                                "The device answers a state read with a return code and data, and with neither if the property is no function.")
                        .steps(EmiBench.inEachRound(bench -> {
                            bench.prepare("Give the declared commands that are right");
                            bench.declared(CemiDeclaration.COMMANDS).stream()
                                    .filter(FunctionCases::succeeds)
                                    .forEach(call -> expectAnswer(bench, MessageCode.M_FUNC_PROP_COMMAND_REQ, call));
                            test(bench, MessageCode.M_FUNC_PROP_STATE_READ_REQ, CemiDeclaration.STATE_READS);
                        })));
    }

    private static Clause<EmiBench> clause(String number, String title) {
        return EmiSection.CEMI_MANAGEMENT
                .clause(number, title, EmiType.CEMI)
                .appliesIf(CemiDeclaration.FUNCTIONS)
                .errata(VECTORS, CALLS);
    }

    private static void test(EmiBench bench, MessageCode code, Parameter<List<DeclaredProperty>> item) {
        List<DeclaredProperty> right =
                bench.declared(item).stream().filter(FunctionCases::succeeds).toList();
        List<DeclaredProperty> wrong =
                bench.declared(item).stream().filter(call -> !succeeds(call)).toList();
        CemiDeclaration.require(
                bench, item, "a call that succeeds and one that does not", !right.isEmpty() && !wrong.isEmpty());

        bench.step("Step 1. Send " + code.name() + " with the right data, and receive the return code 00");
        right.forEach(call -> expectAnswer(bench, code, call));

        bench.step("Step 2. Send it with wrong data, and receive another return code");
        for (DeclaredProperty call : wrong) {
            HostMessage answer = expectAnswer(bench, code, call);
            int returned = answer.ifIs(FunctionMessage.class)
                    .orElseThrow()
                    .returnCode()
                    .orElseThrow();
            bench.check(answer.check("Return code", "any but 0x00", Hex.u8(returned), returned != 0));
        }

        Property function = right.get(0).property();
        Octets data = right.get(0).value();
        int object = function.objectType();
        expectNoFunction(
                bench,
                "a property that is no function",
                new FunctionMessage(code, new Property(object, Property.OBJECT_TYPE.id()), 1, data));
        expectNoFunction(
                bench,
                "an object type that does not exist",
                new FunctionMessage(code, new Property(PropertyReadCase.ABSENT_OBJECT, function.id()), 1, data));
        expectNoFunction(
                bench, "an instance that does not exist", new FunctionMessage(code, function, ABSENT_INSTANCE, data));
        expectNoFunction(
                bench,
                "a property that does not exist",
                new FunctionMessage(code, new Property(object, PropertyReadCase.ABSENT_PROPERTY), 1, data));
    }

    private static boolean succeeds(DeclaredProperty call) {
        return call.answer().orElseThrow().startsWithZero();
    }

    private static HostMessage expectAnswer(EmiBench bench, MessageCode code, DeclaredProperty call) {
        return exchange(
                bench,
                new FunctionMessage(code, call.property(), 1, call.value()),
                call.answer().orElseThrow()::filledFrom);
    }

    private static void expectNoFunction(EmiBench bench, String target, FunctionMessage request) {
        bench.step("Step 3. Send it to " + target + ", and receive neither return code nor data");
        exchange(bench, request, received -> Octets.EMPTY);
    }

    /** @param wanted gives the answer that is due, with the octets that came where it is open */
    private static HostMessage exchange(EmiBench bench, FunctionMessage request, UnaryOperator<Octets> wanted) {
        HostMessage answer = new Properties(bench).ask(request, MessageCode.M_FUNC_PROP_CON.name());
        Octets received =
                answer.ifIs(FunctionMessage.class).map(FunctionMessage::data).orElse(Octets.EMPTY);
        return bench.host().check(Expected.frame(request.answered(wanted.apply(received))), answer);
    }
}
