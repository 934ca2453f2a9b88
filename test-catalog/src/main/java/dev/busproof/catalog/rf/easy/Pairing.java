package dev.busproof.catalog.rf.easy;

import static dev.busproof.catalog.rf.easy.Light.INFO;
import static dev.busproof.catalog.rf.easy.Light.ON_OFF;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Hex;
import dev.busproof.codec.rf.RfMode;
import java.util.List;
import java.util.OptionalInt;

/**
 * A light actuator under test and a sensor that the tester plays, with the links that they are to agree on (KNX 8/2/5,
 * 7.3).
 *
 * @param statusOffer the group address that the sensor names for its status
 * @param group that of its switch
 * @param command how the switch is to reach the actuator
 * @param status how the status is to come back
 */
record Pairing(EasyBench bench, Side actuator, Side sensor, int statusOffer, int group, Way command, Way status) {

    /** @param features none for a Ready device */
    record Side(Party party, OptionalInt features) {
        static Side ready(Party party) {
            return new Side(party, OptionalInt.empty());
        }

        static Side multi(Party party, int features) {
            return new Side(party, OptionalInt.of(features));
        }
    }

    private static final String STATUS_OF_ACTUATOR = "02 " + Hex.u16(INFO);

    /** Each offer has a slot behind it where the command is to be acknowledged. */
    void link() {
        PlayedSensor played = open().offer("02 " + Hex.u16(statusOffer), Response.USE_MINE, STATUS_OF_ACTUATOR);
        if (command.acks() > 0) {
            played.offerSlot(status.slot(), Response.USE_MINE);
        }
        played.offer("01 " + Hex.u16(group), Response.ADDED);
        if (command.acks() > 0) {
            played.offerSlot(command.slot(), Response.ADDED);
        }
        played.stopAndExpectQuit();
    }

    void unlink() {
        open().offer("02 " + Hex.u16(statusOffer), Response.DELETED, STATUS_OF_ACTUATOR)
                .offer("01 " + Hex.u16(group), Response.DELETED)
                .stopAndExpectQuit();
    }

    List<Entry> links() {
        return List.of(
                Entry.output(sensor.party(), INFO, INFO, status.mode()).inSlot(status.slot()),
                Entry.input(sensor.party(), group, ON_OFF, command.mode()).inSlot(command.slot()));
    }

    /** The actuator's Multi links, read in this mode. */
    Table table(RfMode mode) {
        return new Table(new Controller(bench, actuator.party(), mode), Table.Kind.MULTI_LINKS);
    }

    /** With the function property of a Ready device. */
    void expectPlainLinks() {
        new Table(new Controller(bench, actuator.party(), RfMode.READY), Table.Kind.LINKS)
                .expectInAnyOrder(links().stream().map(Entry::plain).toList());
    }

    Light light() {
        return new Light(bench, sensor.party(), group, new Telegrams(bench, actuator.party(), INFO), List.of(status));
    }

    void darken() {
        light().darken(command);
    }

    void switchTo(boolean on) {
        light().switchTo(on, command);
    }

    void switchOnAndOff() {
        darken();
        light().switchOnAndOff(command);
    }

    private PlayedSensor open() {
        var played = new PlayedSensor(new Dialogue(bench, actuator.party(), sensor.party()), PlayedSensor.Cast.LIGHT);
        return actuator.features().isEmpty()
                ? played.open(2)
                : played.start(2, actuator.features().getAsInt(), sensor.features())
                        .nameChannel();
    }
}
