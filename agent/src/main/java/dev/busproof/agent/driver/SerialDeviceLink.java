package dev.busproof.agent.driver;

import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.agent.driver.serial.SerialLine;
import dev.busproof.agent.driver.serial.SerialSettings;
import dev.busproof.codec.Octets;
import dev.busproof.codec.ft12.Ft12Splitter;
import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.SerialLink;

/** FT1.2 frames to and from a serial device under test. Nothing is acknowledged or repeated here. */
final class SerialDeviceLink implements SerialLink {
    private final int baud;
    private final Supervision supervision;
    private final SupervisedPort port;

    private SerialDeviceLink(SerialSettings settings, Inbox inbox) {
        baud = settings.baud();
        supervision = new Supervision(
                "The serial port " + settings.port(),
                sentence -> inbox.add(at -> new Arrival.Broken(this, at, sentence)));
        port = new SupervisedPort(SerialLine.open(settings), supervision);
    }

    static SerialDeviceLink open(SerialSettings settings, Inbox inbox) {
        var link = new SerialDeviceLink(settings, inbox);
        var splitter = new Ft12Splitter();
        link.port.start(characters -> (characters.isEmpty() ? splitter.pause() : splitter.add(characters))
                .forEach(frame -> inbox.add(at -> new Arrival.Data(link, at, null, frame.encode()))));
        return link;
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public void send(Octets characters) {
        port.write(characters);
        confirmWorking();
    }

    /** The device is the one under test, so only the computer's own port can be asked. */
    @Override
    public void confirmWorking() {
        supervision.requireUnbroken();
    }

    @Override
    public void close() {
        port.close();
    }
}
