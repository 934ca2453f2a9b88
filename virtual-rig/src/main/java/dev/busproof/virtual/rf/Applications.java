package dev.busproof.virtual.rf;

import dev.busproof.codec.link.Tpdu;
import dev.busproof.codec.rf.RfId;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.rf.easy.ActuatorFault;
import dev.busproof.virtual.rf.easy.Firmware;
import dev.busproof.virtual.rf.easy.FunctionFault;
import dev.busproof.virtual.rf.easy.MultiFault;
import dev.busproof.virtual.rf.easy.NegotiationFault;
import dev.busproof.virtual.rf.easy.Product;
import dev.busproof.virtual.rf.easy.SensorFault;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The application of each model. */
final class Applications {

    /** The further samples that KNX 8/2/5, 7.3.3 and 7.3.4 put beside a Multi actuator. */
    private static final RfId READY_SAMPLE = RfId.parse("00090040FF00");

    private static final RfId MULTI_SAMPLE = RfId.parse("00090040FF01");

    private Applications() {}

    /** Puts the samples of a model on the air. */
    static void install(RfModel model, Site site, Predicate<Fault> seeded) {
        var settings = new RadioSettings(model, model.serial(), model.domain(), model.address());
        RfDevice.install(
                site,
                settings,
                seeded,
                sender -> productOf(model)
                        .map(product -> start(product, site, settings, sender, seeded))
                        .orElse(Application.NONE),
                true);
        if (model == RfModel.MULTI_ACTUATOR) {
            installSample(Product.READY_LIGHT_ACTUATOR, READY_SAMPLE, site, seeded);
            installSample(Product.LIGHT_ACTUATOR, MULTI_SAMPLE, site, seeded);
        }
    }

    static List<Fault> faults(RfModel model) {
        return Stream.<RfFault[]>of(
                        FunctionFault.values(),
                        ActuatorFault.values(),
                        SensorFault.values(),
                        MultiFault.values(),
                        NegotiationFault.values())
                .flatMap(Stream::of)
                .filter(fault -> fault.scope().includes(model))
                .map(Fault.class::cast)
                .toList();
    }

    static Map<String, String> declaration(RfModel model) {
        return productOf(model)
                .map(Product::declaration)
                .orElse(Map.of("rf.descriptor-2", Application.NONE.descriptor().toHex()));
    }

    private static Optional<Product> productOf(RfModel model) {
        return switch (model) {
            case READY -> Optional.of(Product.SAMPLE_APPLICATION);
            case TRANSMIT_ONLY -> Optional.of(Product.TRANSMIT_ONLY_SENSOR);
            case MULTI_ACTUATOR -> Optional.of(Product.LIGHT_ACTUATOR);
            case MULTI_SENSOR -> Optional.of(Product.PUSH_BUTTON);
            case BIBAT, RETRANSMITTER -> Optional.empty();
        };
    }

    /** Its link layer is sound, so that a fault there shows in the first sample alone. */
    private static void installSample(Product product, RfId serial, Site site, Predicate<Fault> seeded) {
        RfModel model = product.hasMulti() ? RfModel.MULTI_ACTUATOR : RfModel.READY;
        var settings = new RadioSettings(model, serial, serial, RfModel.MULTI_ACTUATOR.address());
        RfDevice.install(
                site, settings, fault -> false, sender -> start(product, site, settings, sender, seeded), false);
    }

    private static Application start(
            Product product, Site site, RadioSettings settings, Sender sender, Predicate<Fault> seeded) {
        Firmware.Outlet outlet = (group, apdu, legs) -> sender.send(group, false, new Tpdu.Unnumbered(apdu), legs);
        return new Firmware(product, settings, site.scheduler(), outlet, seeded).start();
    }
}
