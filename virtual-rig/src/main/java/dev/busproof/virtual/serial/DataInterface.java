package dev.busproof.virtual.serial;

import dev.busproof.codec.Octets;
import dev.busproof.codec.ft12.Ft12Control;
import dev.busproof.codec.ft12.Ft12Fixed;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.host.SerialInterface;
import dev.busproof.virtual.tp1.Line;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A serial data interface (KNX 9/3, 2.1): a coupling unit with EMI2 behind FT1.2, whose PC side is fed by the PC. */
public final class DataInterface {
    private static final IndividualAddress ADDRESS = IndividualAddress.of(1, 1, 255);
    private static final int BUFFERS = 2;
    private static final Duration FEEDING_TIME = Duration.ofMillis(20);

    private final Site site;
    private final Predicate<Fault> seeded;
    private final PcSide pcSide;
    private Consumer<Octets> unit = characters -> {};
    /** Counts the unit's lives, so that the timers of an earlier one send nothing. */
    private int life;

    private boolean pcPresent;
    private boolean servingAbsentPc;
    private int undelivered;

    private DataInterface(Site site, Predicate<Fault> seeded) {
        this.site = site;
        this.seeded = seeded;
        this.pcSide = new PcSide(site.scheduler(), seeded);
    }

    /** Puts it on the line, with the devices that the tests of 2.7 have beside it. */
    public static void install(Site site, Predicate<Fault> seeded) {
        var device = new DataInterface(site, seeded);
        site.cable().plugIn(characters -> device.unit.accept(characters));
        site.cable().watch(device::sensePc);
        site.line().tap().attach(device.new Buffers());
        site.probes().putAll(device.pcSide.probes());
        Companions.install(site, device::burst);
    }

    private void sensePc(boolean present) {
        if (present == pcPresent) {
            return;
        }
        pcPresent = present;
        undelivered = 0;
        servingAbsentPc = !present && seeded.test(SerialFault.PC_LOSS_NOT_NOTICED);
        if (!servingAbsentPc) {
            reset();
        }
        if (present) {
            pcSide.dtrRaised();
            if (seeded.test(SerialFault.SENDS_RIGHT_AFTER_DTR)) {
                site.scheduler().after(FEEDING_TIME, () -> tell(new Ft12Fixed(Ft12Control.reset(true)).encode()));
            }
        }
    }

    private void burst() {
        if (seeded.test(SerialFault.BURST_RESETS_LAYER)) {
            reset();
        }
    }

    private void reset() {
        int born = ++life;
        unit = SerialInterface.FT12_EMI2.install(site.scheduler(), site.bus(), ADDRESS, characters -> {
            if (life == born) {
                tell(characters);
            }
        });
    }

    private void tell(Octets characters) {
        pcSide.sent();
        site.cable().toHost(characters);
    }

    private final class Buffers implements Line.Station {
        @Override
        public boolean hear(LinkFrame frame) {
            return false;
        }

        @Override
        public boolean isBusyFor(LinkFrame frame) {
            return servingAbsentPc && frame.destination() instanceof GroupAddress && undelivered++ >= BUFFERS;
        }
    }
}
