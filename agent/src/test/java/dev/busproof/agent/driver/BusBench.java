package dev.busproof.agent.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busproof.agent.driver.bus.BusDriver;
import dev.busproof.agent.driver.serial.Ft12Driver;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.agent.driver.serial.TpUartChip;
import dev.busproof.agent.driver.serial.TpUartDriver;
import dev.busproof.agent.driver.usb.UsbChoice;
import dev.busproof.agent.driver.usb.UsbDriver;
import dev.busproof.codec.Octets;
import dev.busproof.codec.cemi.Cemi;
import dev.busproof.codec.cemi.LData;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.ip.Endpoint;
import dev.busproof.codec.link.Apdu;
import dev.busproof.codec.link.ApplicationService;
import dev.busproof.codec.link.GroupAddress;
import dev.busproof.codec.link.IndividualAddress;
import dev.busproof.codec.link.KnxAddress;
import dev.busproof.codec.link.LinkFrame;
import dev.busproof.codec.link.Priority;
import dev.busproof.codec.link.Tpdu;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.BusLink;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.virtual.host.SerialInterface;
import dev.busproof.virtual.tp1.Line;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A real rig's code, with a simulated interface on a simulated line at the end of its cable. */
final class BusBench implements AutoCloseable {
    static final IndividualAddress TESTER = IndividualAddress.of(1, 1, 2);
    static final GroupAddress GROUP = GroupAddress.of(2, 2, 52);

    /** Each driver with each thing that it can meet. */
    enum Kind {
        USB_CEMI,
        USB_EMI2,
        USB_EMI1,
        FT12_CEMI,
        FT12_EMI2,
        TPUART,
        TPUART2,
        NCN5120
    }

    final LiveLine line = new LiveLine();
    final Cable cable;
    Line.Tap tap;
    OpenRig rig;

    private BusBench(Cable cable) {
        this.cable = cable;
    }

    static BusBench of(Kind kind, Path folder) {
        return switch (kind) {
            case USB_CEMI -> usb(EmiType.CEMI);
            case USB_EMI2 -> usb(EmiType.EMI2);
            case USB_EMI1 -> usb(EmiType.EMI1);
            case FT12_CEMI ->
                serial(folder, SerialInterface.FT12_CEMI, port -> new Ft12Driver(port, EmiType.CEMI, null));
            case FT12_EMI2 ->
                serial(folder, SerialInterface.FT12_EMI2, port -> new Ft12Driver(port, EmiType.EMI2, null));
            default ->
                serial(
                        folder,
                        SerialInterface.TPUART,
                        port -> new TpUartDriver(port, TpUartChip.valueOf(kind.name()), TESTER));
        };
    }

    static BusBench usb(EmiType... offered) {
        var cable = new UsbCable();
        var bench = new BusBench(cable);
        bench.connect(tap -> new UsbInterface(List.of(offered), tap, TESTER, cable::fromInterface)::receive);
        return bench.drivenBy(new UsbDriver(cable, new UsbChoice(UsbCable.ID, null, null), null, null));
    }

    static BusBench serial(Path folder, SerialInterface simulated, Function<SerialSettings, BusDriver> driver) {
        var cable = new SerialCable(folder);
        var bench = new BusBench(cable);
        bench.connect(tap -> simulated.install(bench.line.scheduler, tap, TESTER, cable::fromInterface));
        return bench.drivenBy(driver.apply(new SerialSettings(cable.port.toString(), SerialSettings.USUAL_BAUD)));
    }

    /** Nothing is ever sent to the device's address, since these tests open no socket. */
    static OpenRig open(BusDriver driver) {
        return new LabRig(new Wiring(
                        Endpoint.parse("127.0.0.1:9"), null, Discovery.NONE, null, driver, LoadSwitching.NONE))
                .open(0);
    }

    private void connect(Function<Line.Tap, Consumer<Octets>> installer) {
        Consumer<Octets> busInterface = line.install(own -> {
            tap = own;
            return installer.apply(own);
        });
        cable.attach(octets -> line.run(() -> busInterface.accept(octets)));
        cable.plugIn();
    }

    BusBench drivenBy(BusDriver driver) {
        rig = open(driver);
        return this;
    }

    static LinkFrame frame(IndividualAddress source, KnxAddress destination, int... data) {
        return LinkFrame.of(
                Priority.LOW,
                source,
                destination,
                new Tpdu.Unnumbered(Apdu.of(ApplicationService.GROUP_VALUE_WRITE, Octets.of(data))));
    }

    static void send(BusLink link, LinkFrame frame) {
        link.send(LData.request(frame).encode());
    }

    Arrival next() {
        return rig.await(rig.now().plusSeconds(30)).orElseThrow();
    }

    LData nextMessage() {
        Arrival arrival = next();
        assertThat(arrival).isInstanceOf(Arrival.Data.class);
        return (LData)
                Cemi.DECODER.decode(((Arrival.Data) arrival).octets()).frame().orElseThrow();
    }

    /** Why the link broke, which must be the next thing to arrive. */
    String nextFailure() {
        Arrival arrival = next();
        assertThat(arrival).isInstanceOf(Arrival.Broken.class);
        return ((Arrival.Broken) arrival).reason();
    }

    /** A frame goes each way, and nothing else arrives. */
    void assertWorks(BusLink link) {
        LinkFrame out = frame(TESTER, LiveLine.DEVICE, 0xE5, 0x68);
        send(link, out);
        assertThat(nextMessage()).isEqualTo(LData.confirmation(out, false));
        assertThat(line.heard).endsWith(out);
        LinkFrame in = frame(LiveLine.DEVICE, GROUP, 0x03, 0x8B);
        assertThat(line.send(in)).isTrue();
        assertThat(nextMessage()).isEqualTo(LData.indication(in));
        link.confirmWorking();
        assertThat(rig.await(rig.now())).isEmpty();
    }

    /** As the next case would. */
    void assertOpensAgain() {
        try (BusLink link = rig.openBusLink()) {
            assertWorks(link);
        }
    }

    @Override
    public void close() {
        rig.close();
        cable.close();
        line.close();
    }
}
