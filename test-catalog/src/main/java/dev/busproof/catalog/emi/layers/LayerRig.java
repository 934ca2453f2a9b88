package dev.busproof.catalog.emi.layers;

import dev.busproof.catalog.emi.EmiSection;
import dev.busproof.catalog.emi.bench.EmiBench;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiSwitch;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.codec.emi.ServiceMessage;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.engine.cases.Clause;
import dev.busproof.engine.cases.Erratum;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One round of a case of chapters 2 to 9: the two sides of the device, and the set-up that the clauses share. */
public final class LayerRig {
    /** The address that every table of the text gives the device. */
    public static final IndividualAddress DEVICE = new IndividualAddress(0x1000);

    private static final Erratum SET_UP = new Erratum(
            "emi-set-up",
            "The text does not say how a layer is selected or a table is loaded, nor which tests are meant for EMI1 and which for EMI2.",
            "EMI1 selects a layer in the cell 0060, and EMI2 with PEI_Switch.req. The address table is written from 0116 and the hop count into 010E, as in a BCU 1 or 2; above the link layer, that count is always set to 6. A case runs in each format that has a code for its request. Afterwards the memory is put back, and EMI2, whose switch cannot be read, is left with all layers working.");

    /** The device does not confirm a change of layer. */
    private static final Duration SWITCH_TIME = Duration.ofMillis(100);

    private static final int HOP_COUNT_BITS = 0x70;
    private static final int HOP_COUNT_SIX = 0x60;

    private final EmiBench bench;
    private final LocalUser user;
    private final BusSide bus;
    private final DeviceMemory memory;
    private boolean layerKept;

    private LayerRig(EmiBench bench) {
        this.bench = bench;
        this.user = new LocalUser(bench);
        this.bus = new BusSide(bench, user);
        this.memory = new DeviceMemory(bench, user);
    }

    /**
     * Begins a case, with an erratum for each unconfirmed code.
     *
     * @param services all that it uses; it runs in the formats that have the first
     */
    public static Clause<EmiBench> clause(EmiSection section, String number, String title, EmiService... services) {
        EmiType[] formats =
                Stream.of(EmiType.values()).filter(services[0]::existsIn).toArray(EmiType[]::new);
        return section.clause(number, title, formats)
                .dependsOn(MessageCodes.CONFIRMED)
                .errata(SET_UP)
                .errata(MessageCodes.errata(services));
    }

    /** What a case passes to {@link Clause#steps}. */
    public static Consumer<EmiBench> inEachRound(Consumer<LayerRig> steps) {
        return EmiBench.inEachRound(bench -> steps.accept(new LayerRig(bench)));
    }

    public EmiBench bench() {
        return bench;
    }

    public LocalUser user() {
        return user;
    }

    public BusSide bus() {
        return bus;
    }

    public DeviceMemory memory() {
        return memory;
    }

    /** Begins a step of the clause, and forgets what has come before it. */
    public void step(String title) {
        bench.step(title);
        bench.skipHeard();
    }

    /** The same for a step that only sets the scene. */
    public void prepare(String title) {
        bench.prepare(title);
        bench.skipHeard();
    }

    /** @param addressTable in hex: its length, the device's address and the groups */
    public void setUp(ExitLayer layer, String addressTable) {
        prepare("Load the address table " + addressTable + ", and select the " + layer);
        memory.load("the address table", EmiMemory.ADDRESS_TABLE_LENGTH, Octets.fromHex(addressTable));
        if (layer != ExitLayer.LINK && layer != ExitLayer.MONITOR) {
            memory.loadBits("the hop count", EmiMemory.ROUTING_COUNT, HOP_COUNT_BITS, HOP_COUNT_SIX);
        }
        select(layer);
    }

    /** For this round alone. */
    public void select(ExitLayer layer) {
        select((ServiceMessage) layer.selection(bench.format()));
    }

    /** The same with a message of the case's own. */
    public void select(ServiceMessage selection) {
        if (!layerKept) {
            layerKept = true;
            ServiceMessage former = bench.format() == EmiType.EMI1
                    ? EmiMemory.set(EmiType.EMI1, EmiMemory.SYSTEM_STATE, memory.read(EmiMemory.SYSTEM_STATE, 1))
                    : EmiSwitch.NORMAL;
            bench.restoreAfterRound("Put the layers back", () -> switchTo(former));
        }
        switchTo(selection);
    }

    /** Installs a device that acknowledges frames to its address. The case needs {@link TransportPeer#EQUIPMENT}. */
    public TransportPeer peer(int address) {
        return new TransportPeer(this, new IndividualAddress(address));
    }

    private void switchTo(ServiceMessage selection) {
        user.send(selection);
        bench.pause(SWITCH_TIME);
        bench.skipHeard();
    }
}
