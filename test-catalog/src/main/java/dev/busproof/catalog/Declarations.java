package dev.busproof.catalog;

import dev.busproof.catalog.couplers.CouplersDeclaration;
import dev.busproof.catalog.couplers.bench.CouplerFeatures;
import dev.busproof.catalog.couplers.usb.UsbFeatures;
import dev.busproof.catalog.emi.EmiSuite;
import dev.busproof.catalog.knxip.KnxIpDeclaration;
import dev.busproof.catalog.rf.RfSuite;
import dev.busproof.catalog.tp1.Tp1Declaration;
import dev.busproof.catalog.tp1.link.LinkDeclaration;
import dev.busproof.catalog.tp1.link.ServiceDeclaration;
import dev.busproof.catalog.tp1.physical.PhysicalDeclaration;
import dev.busproof.engine.settings.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** All items of a device's declaration. */
public final class Declarations {
    public static final List<Parameter<?>> ITEMS = Stream.<List<? extends Parameter<?>>>of(
                    KnxIpDeclaration.ITEMS,
                    EmiSuite.declaration(),
                    Tp1Declaration.ITEMS,
                    LinkDeclaration.ITEMS,
                    ServiceDeclaration.ITEMS,
                    PhysicalDeclaration.ITEMS,
                    CouplersDeclaration.ITEMS,
                    CouplerFeatures.ITEMS,
                    UsbFeatures.ITEMS,
                    RfSuite.declaration())
            .<Parameter<?>>flatMap(List::stream)
            .toList();

    private Declarations() {}
}
