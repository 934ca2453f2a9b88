package dev.busproof.catalog.couplers.usb;

import dev.busproof.catalog.knxip.bench.Timing;
import dev.busproof.codec.Hex;
import dev.busproof.codec.OctetWriter;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.usb.Feature;
import dev.busproof.codec.usb.FeatureService;
import dev.busproof.engine.Ids;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.operator.Handling;
import dev.busproof.engine.result.Check;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** KNX 9/3, 3.6.4. */
final class FeatureCases {
    private static final int MASK_VERSION_CELL = 0x004E;

    private static final Erratum LENGTHS = new Erratum(
            "couplers-usb-feature-lengths",
            "Most forbidden services are printed with lengths that leave their data out, the info for the bus status names feature 2, and the set of the active type announces 9 octets for 10.",
            "The lengths count the data, or the reports would be dropped for another reason. That info names feature 3. A service is ignored if nothing answers it and the feature then reads as before. Where the printed value is the one that the feature has, its lowest bit is turned over.");
    private static final Erratum DESCRIPTOR = new Erratum(
            "couplers-usb-descriptor",
            "The test has cEMI interfaces ignore the request, while 3.5.3.3.3 demands an answer of all with local device management. Nothing is said of one that has cEMI beside another type.",
            "Under EMI1 and EMI2 the answer must equal the coupling unit's memory at 004E. An interface with cEMI alone must stay silent, unless it is declared to answer. One with several types is not asked under cEMI.");

    private static final Erratum BUS_STATUS = new Erratum(
            "couplers-usb-bus-status",
            "The requirement and the test differ on when the interface tells of a change of the bus status unasked.",
            "An EMI type is made active first. Then each change must be told.");
    private static final Erratum MANUFACTURER = new Erratum(
            "couplers-usb-manufacturer",
            "The manufacturer code is an optional feature, and its test does not say so.",
            "The cases apply unless the declaration says that the interface lacks the feature.");
    private static final Erratum ACTIVE_TYPE = new Erratum(
            "couplers-usb-active-type",
            "The test does not say which type is active at the start, and its forbidden services carry a value that may be the active one.",
            "No type need be active at first. The forbidden services name a type other than the active one.");

    private FeatureCases() {}

    static List<TestCase> all() {
        return List.of(
                UsbBench.clause("3.6.4.2.1", "Supported EMI types")
                        .purpose("The interface tells within 1 s which EMI types it has.")
                        .steps(FeatureCases::readTypes),
                forbidden("3.6.4.2.2", "supported EMI types")
                        .steps(bench -> expectIgnored(bench, Feature.SUPPORTED_EMI_TYPES, 2, "0002", "0004", "0003")),
                UsbBench.clause("3.6.4.3.1", "Device descriptor")
                        .purpose(
                                "Under EMI1 and EMI2 the interface tells the mask version of its coupling unit. One with cEMI alone does not answer.")
                        .dependsOn(UsbFeatures.CEMI_DESCRIPTOR)
                        .onlyIsolated()
                        .errata(DESCRIPTOR)
                        .steps(FeatureCases::readDescriptor),
                forbidden("3.6.4.3.2", "device descriptor")
                        .dependsOn(UsbFeatures.CEMI_DESCRIPTOR)
                        .onlyIsolated()
                        .errata(DESCRIPTOR)
                        .steps(FeatureCases::forbiddenForDescriptor),
                UsbBench.clause("3.6.4.4.1", "Bus status")
                        .purpose("The interface tells whether it is on a powered line, when asked and at each change.")
                        .assisted()
                        .onlyIsolated()
                        .errata(BUS_STATUS)
                        .parameters(Timing.BUS_SETTLE_TIME)
                        .steps(FeatureCases::followBusStatus),
                forbidden("3.6.4.4.2", "bus status")
                        .steps(bench -> expectIgnored(bench, Feature.BUS_CONNECTION, 1, "00", "01", "00")),
                UsbBench.clause("3.6.4.5.1", "Manufacturer code")
                        .purpose("The interface tells the KNX manufacturer code of its data sheet.")
                        .appliesIf(UsbFeatures.HAS_MANUFACTURER)
                        .errata(MANUFACTURER)
                        .steps(FeatureCases::readManufacturer),
                forbidden("3.6.4.5.2", "manufacturer code")
                        .appliesIf(UsbFeatures.HAS_MANUFACTURER)
                        .errata(MANUFACTURER)
                        .steps(bench -> expectIgnored(bench, Feature.MANUFACTURER, 2, "0021", "0021", "0021")),
                UsbBench.clause("3.6.4.6.1", "Active EMI type")
                        .purpose("The interface tells its active EMI type, and changes to each that it has.")
                        .appliesIf(UsbFeatures.SEVERAL_TYPES)
                        .onlyIsolated()
                        .errata(ACTIVE_TYPE)
                        .errata(LENGTHS)
                        .steps(FeatureCases::switchTypes),
                forbidden("3.6.4.6.2", "active EMI type")
                        .appliesIf(UsbFeatures.SEVERAL_TYPES)
                        .onlyIsolated()
                        .errata(ACTIVE_TYPE)
                        .steps(FeatureCases::forbiddenForActiveType));
    }

    private static Clause<UsbBench> forbidden(String number, String feature) {
        return UsbBench.clause(number, "Forbidden services for the " + feature)
                .purpose("The interface ignores the services that are not allowed for the " + feature + ".")
                .errata(LENGTHS)
                .waits(Duration.ofSeconds(6));
    }

    private static void readTypes(UsbBench bench) {
        List<EmiType> types = bench.declaredTypes();
        bench.step("Ask for the supported EMI types, and receive those declared");
        new FeatureDialogue(bench, Feature.SUPPORTED_EMI_TYPES)
                .expectValue(Octets.of(0, types.stream().mapToInt(EmiType::bit).sum()));
    }

    private static void readDescriptor(UsbBench bench) {
        var descriptor = new FeatureDialogue(bench, Feature.DEVICE_DESCRIPTOR);
        List<EmiType> units = bench.declaredTypes().stream()
                .filter(type -> type != EmiType.CEMI)
                .toList();
        for (EmiType type : units) {
            bench.prepareType(type);
            Optional<Octets> mask = new LinkLayerSetup(bench).memory(type, MASK_VERSION_CELL, 2);
            bench.presuppose(
                    new Check(
                            "Memory at " + Hex.u16(MASK_VERSION_CELL),
                            "the mask version",
                            mask.map(Octets::toString).orElse("no answer"),
                            mask.isPresent(),
                            bench.lastSentNumber(),
                            null),
                    "There is nothing to compare the descriptor with.");
            bench.step("Ask for the device descriptor under " + type + ", and receive the mask version");
            descriptor.expectValue(mask.orElseThrow());
        }
        if (units.isEmpty()) {
            bench.step("Ask for the device descriptor under cEMI");
            if (bench.declared(UsbFeatures.CEMI_DESCRIPTOR)) {
                descriptor.expectLength(2);
            } else {
                descriptor.expectNoValue();
            }
        }
    }

    private static void forbiddenForDescriptor(UsbBench bench) {
        EmiType oldest = bench.declaredTypes().get(0);
        bench.prepareType(oldest);
        boolean silent = oldest == EmiType.CEMI && !bench.declared(UsbFeatures.CEMI_DESCRIPTOR);
        expectIgnored(bench, Feature.DEVICE_DESCRIPTOR, silent ? 0 : 2, "0021", "0021", "0021");
    }

    private static void followBusStatus(UsbBench bench) {
        var status = new FeatureDialogue(bench, Feature.BUS_CONNECTION);
        bench.prepareType(bench.declaredTypes().get(0));
        bench.step("Ask for the bus status, and receive one");
        if (status.expectLength(1).equals(Octets.of(0))) {
            bench.instruct(Handling.SET_UP, "See that the interface is on a line that has power.");
            bench.pause(bench.parameter(Timing.BUS_SETTLE_TIME));
        }
        status.expectValue(Octets.of(1));

        bench.step("Cut the interface from the line, be told so, and read it");
        bench.usb().skipUnread();
        bench.instruct(Handling.CUT_FROM_BUS, "Pull the bus terminal off the interface. Leave its USB cable in.");
        Runnable plugIn =
                () -> bench.instruct(Handling.CONNECT_TO_BUS, "Plug the bus terminal back into the interface.");
        Undo reconnecting = bench.restoreAfterwards("Connect the interface to the line again", plugIn);
        status.expectInfo(Octets.of(0), bench.parameter(Timing.BUS_SETTLE_TIME));
        status.expectValue(Octets.of(0));

        bench.step("Connect it again, be told so, and read it");
        bench.usb().skipUnread();
        plugIn.run();
        reconnecting.dismiss();
        status.expectInfo(Octets.of(1), bench.parameter(Timing.BUS_SETTLE_TIME));
        status.expectValue(Octets.of(1));
    }

    private static void readManufacturer(UsbBench bench) {
        int code = bench.declared(UsbFeatures.MANUFACTURER);
        bench.presuppose(
                new Check("Declared manufacturer code", "one", Hex.u16(code), code != 0, null, null),
                "There is nothing to compare with. Declare " + UsbFeatures.MANUFACTURER.name() + ".");
        bench.step("Ask for the manufacturer code, and receive the declared one");
        new FeatureDialogue(bench, Feature.MANUFACTURER)
                .expectValue(new OctetWriter().u16(code).toOctets());
    }

    private static void switchTypes(UsbBench bench) {
        var active = new FeatureDialogue(bench, Feature.ACTIVE_EMI_TYPE);
        List<EmiType> types = bench.declaredTypes();
        bench.restoreTypeAfterwards();
        bench.step("Ask for the active EMI type, and receive one that it has, or none");
        int number = active.expectLength(1).u8(0);
        bench.check(new Check(
                "Active EMI type",
                "0, or one of " + types,
                Integer.toString(number),
                number == 0 || EmiType.byNumber(number).filter(types::contains).isPresent(),
                bench.lastSentNumber(),
                null));
        for (EmiType type : types) {
            bench.step("Set " + type + ", and read it back");
            active.send(FeatureService.SET, Octets.of(type.number()));
            active.expectValue(Octets.of(type.number()));
        }
    }

    /** The printed value would change nothing while EMI1 is active, so another type is made active first. */
    private static void forbiddenForActiveType(UsbBench bench) {
        List<EmiType> types = bench.declaredTypes();
        bench.prepareType(types.get(types.size() - 1));
        String other = Octets.of(types.get(0).number()).toHex();
        expectIgnored(
                bench, Feature.ACTIVE_EMI_TYPE, 1, Map.of(FeatureService.RESPONSE, other, FeatureService.INFO, other));
    }

    private static void expectIgnored(
            UsbBench bench, Feature feature, int length, String set, String response, String info) {
        expectIgnored(
                bench,
                feature,
                length,
                Map.of(FeatureService.SET, set, FeatureService.RESPONSE, response, FeatureService.INFO, info));
    }

    /** @param length of the feature's value; 0 where the interface does not tell it */
    private static void expectIgnored(
            UsbBench bench, Feature feature, int length, Map<FeatureService, String> services) {
        var dialogue = new FeatureDialogue(bench, feature);
        bench.prepare("Read the feature");
        Optional<Octets> before = length == 0 ? Optional.empty() : Optional.of(dialogue.expectLength(length));
        for (FeatureService service : List.of(FeatureService.SET, FeatureService.RESPONSE, FeatureService.INFO)) {
            if (services.containsKey(service)) {
                Octets printed = Octets.fromHex(services.get(service));
                Octets value = before.equals(Optional.of(printed))
                        ? printed.with(length - 1, printed.u8(length - 1) ^ 1)
                        : printed;
                bench.step("Send a feature " + Ids.of(service) + " with " + value
                        + ", hear nothing, and find the feature as it was");
                dialogue.expectIgnored(service, value);
                before.ifPresentOrElse(dialogue::expectValue, dialogue::expectNoValue);
            }
        }
    }
}
