package dev.busproof.virtual.emi;

import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiCodes;
import dev.busproof.codec.emi.EmiMemory;
import dev.busproof.codec.emi.EmiService;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.host.EmiFirmware;
import dev.busproof.virtual.host.EmiServer;
import dev.busproof.virtual.time.Scheduler;
import dev.busproof.virtual.tp1.Line;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A bus device with every layer of the stack, one memory and one link layer, whichever message interface it speaks. */
public final class EmiDevice implements EmiFirmware {
    public static final IndividualAddress ADDRESS = IndividualAddress.of(1, 1, 10);
    public static final Octets SERIAL_NUMBER = Octets.fromHex("00 00 00 00 08 63");

    /** Its maker's choice for the services of EMI2 that have no usual code. */
    static final Map<EmiService, Integer> OWN_CODES = new EnumMap<>(Map.of(
            EmiService.N_SYSTEM_BROADCAST_REQ, 0x50,
            EmiService.N_SYSTEM_BROADCAST_CON, 0x51,
            EmiService.N_SYSTEM_BROADCAST_IND, 0x52,
            EmiService.T_SYSTEM_BROADCAST_REQ, 0x53,
            EmiService.T_SYSTEM_BROADCAST_CON, 0x54,
            EmiService.T_SYSTEM_BROADCAST_IND, 0x55));

    static final int MASK_VERSION = 0x4E;

    private final Scheduler scheduler;
    private final Predicate<Fault> seeded;
    private final Memory memory = new Memory();
    private final AddressTable addresses = new AddressTable(memory);
    private final LinkLayer link;
    private Runnable stopStack = () -> {};
    private Runnable timerButton = () -> {};

    public EmiDevice(Scheduler scheduler, Line.Tap tap, Predicate<Fault> seeded) {
        this.scheduler = scheduler;
        this.seeded = seeded;
        this.link = new LinkLayer(tap, addresses, seeded);
        commission();
    }

    public LinkLayer link() {
        return link;
    }

    public Memory memory() {
        return memory;
    }

    public AddressTable addresses() {
        return addresses;
    }

    /** Gives it the settings with which it comes to the test: a running program, and three empty tables. */
    public void commission() {
        memory.write(EmiMemory.EEPROM, Octets.copyOf(new byte[0x100]));
        memory.write(EmiMemory.RUN_ERROR, 0xFF);
        memory.write(EmiMemory.ROUTING_COUNT, 0x60);
        memory.write(EmiMemory.ASSOCIATION_POINTER, 0xE0);
        memory.write(EmiMemory.OBJECT_POINTER, 0xF0);
        addresses.setOwn(ADDRESS);
    }

    /** Starts the layers behind EMI1 or EMI2 afresh, with none of them selected. The memory keeps its content. */
    @Override
    public EmiServer start(EmiType type, Consumer<Octets> toHost) {
        stop();
        var switchboard = new Switchboard(scheduler);
        var firmware = new Firmware(scheduler, switchboard, memory, addresses, seeded);
        var linkServices = new LinkServices(firmware, link);
        var program = new UserProgram(firmware);
        link.serve(linkServices);
        memory.write(MASK_VERSION, EmiServer.maskVersion(type));
        var host = new HostInterface(firmware, link, codesOf(type), toHost);
        switchboard.attach(Part.LINK, linkServices::receive);
        switchboard.attach(Part.NETWORK, new NetworkLayer(firmware)::receive);
        switchboard.attach(Part.GROUP_TRANSPORT, new GroupTransport(firmware)::receive);
        switchboard.attach(Part.DEVICE_TRANSPORT, new DeviceTransport(firmware)::receive);
        switchboard.attach(Part.APPLICATION, new ApplicationLayer(firmware)::receive);
        switchboard.attach(Part.MANAGEMENT, new Management(firmware)::receive);
        switchboard.attach(Part.USER, program::receive);
        switchboard.attach(Part.HOST, host::tell);
        stopStack = switchboard::shutDown;
        timerButton = program::startTimer;
        return host;
    }

    /** Stops those layers, before another server takes the link layer. */
    public void stop() {
        stopStack.run();
    }

    /** Has the application program start its timer. */
    public void pressTimerButton() {
        timerButton.run();
    }

    private static EmiCodes codesOf(EmiType type) {
        EmiCodes codes = EmiCodes.usual(type);
        if (type == EmiType.EMI2) {
            for (Map.Entry<EmiService, Integer> own : OWN_CODES.entrySet()) {
                codes = codes.with(own.getKey(), own.getValue());
            }
        }
        return codes;
    }
}
