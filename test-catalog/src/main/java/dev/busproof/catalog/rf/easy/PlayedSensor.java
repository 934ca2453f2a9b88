package dev.busproof.catalog.rf.easy;

import dev.busproof.catalog.rf.bench.Party;
import dev.busproof.codec.Hex;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.operator.EasyAction;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The tester as a sensor, which links an actuator channel of a device. */
final class PlayedSensor {

    /** The actuator channel, and what the sensor says of itself. Codes are in hex. */
    record Cast(int channel, String actuatorCode, String manufacturer, String sensorCode) {
        static final Cast ACTUATOR = new Cast(1, "0201", "1234", "1122");
        static final Cast LOGIC = new Cast(2, "0401", "1234", "1122");
        static final Cast LIGHT = new Cast(1, "0103", "0009", "0316");
    }

    private final Dialogue dialogue;
    private final Cast cast;
    private final Undo leave;
    private boolean started;

    /** Has the operator put the channel into linking mode. */
    PlayedSensor(Dialogue dialogue, Cast cast) {
        this.dialogue = dialogue;
        this.cast = cast;
        EasyBench bench = dialogue.bench();
        bench.prepare("Put channel " + cast.channel() + " into linking mode, for the sensor "
                + dialogue.partner().serial());
        this.leave = bench.releaseAfterwards("Abort the link sequence", this::breakOff);
        bench.instruct(arm());
        bench.radio().skipUnread();
    }

    /** From StartLink to BeginConnection, with a Ready actuator. */
    PlayedSensor open(int objects) {
        return start(objects).nameChannel();
    }

    PlayedSensor start(int objects) {
        started = true;
        dialogue.begin(startLink(objects), actuatorChannel(), arm());
        return this;
    }

    /** With a Multi actuator. A Ready sensor has no features to answer with, and waits. */
    PlayedSensor start(int objects, int actuatorFeatures, OptionalInt own) {
        started = true;
        dialogue.begin(startLink(objects), Dialogue.features(actuatorFeatures), arm());
        if (own.isPresent()) {
            dialogue.exchange(Dialogue.features(own.getAsInt()), actuatorChannel());
        } else {
            dialogue.receiveAfterTimeOut(actuatorChannel());
        }
        return this;
    }

    PlayedSensor nameChannel() {
        dialogue.exchange(sensorChannel(), Dialogue.BEGIN);
        return this;
    }

    /** @param object the connection code and the group address, which the response repeats */
    PlayedSensor offer(String object, Response response) {
        return offer(object, response, object);
    }

    PlayedSensor offer(String object, Response response, String answered) {
        dialogue.exchange("80 " + object, response.about(answered));
        return this;
    }

    PlayedSensor offerScene(String object, Response response) {
        dialogue.exchange("81 " + object, response.about(object));
        return this;
    }

    /** For the link that was offered last. */
    PlayedSensor offerSlot(OptionalInt slot, Response response) {
        String object = Hex.u8(slot.orElse(0xFF)) + " 0000";
        dialogue.exchange("82 " + object, response.about(object));
        return this;
    }

    PlayedSensor outOfTurn(String frame) {
        dialogue.sendOutOfTurn(frame);
        return this;
    }

    void offerTooLate(String object) {
        dialogue.sendTooLate("80 " + object);
        leave.dismiss();
    }

    void stop() {
        dialogue.send(Dialogue.STOP);
        leave.dismiss();
    }

    void stopAndExpectQuit() {
        dialogue.exchange(Dialogue.STOP, Dialogue.QUIT);
        leave.dismiss();
    }

    void abort() {
        dialogue.send(Dialogue.ABORT);
        leave.dismiss();
    }

    /** Aborts, and shows with the frame that would have come next that the actuator has left the sequence. */
    void abortBefore(String next) {
        dialogue.send(Dialogue.ABORT);
        dialogue.sendInVain(next);
        leave.dismiss();
    }

    /** The whole sequence of a sensor that cannot receive (KNX 8/2/5, 5.16). */
    void sendUnidirectional(int announced, String... objects) {
        EasyBench bench = dialogue.bench();
        started = true;
        dialogue.send("2C " + cast.manufacturer() + " " + Hex.u8(announced));
        bench.step("Send the descriptors of type 0 and type 2");
        bench.tell(dialogue.partner().systemBroadcast(Party.tpdu("03 40 20 10")));
        bench.tell(dialogue.partner().systemBroadcast(Party.tpdu("03 42 0001 1234 01 3F 2300 0FFF 0000 0000")));
        dialogue.send(sensorChannel());
        Stream.of("60 00 01 03", "60 01 00 01", "60 02 00 01", "60 03 00 02").forEach(dialogue::send);
        Stream.of(objects).forEach(object -> dialogue.send("80 " + object));
        stop();
        bench.step("Receive no answer to any of these");
        bench.expectSilence();
    }

    private EasyAction arm() {
        return new EasyAction.ArmActuator(dialogue.device().serial(), cast.channel());
    }

    private String startLink(int objects) {
        return "20 " + cast.manufacturer() + " " + Hex.u8(objects);
    }

    private String actuatorChannel() {
        return "30 " + cast.actuatorCode() + " 00";
    }

    private String sensorChannel() {
        return "40 " + cast.sensorCode() + " 00";
    }

    /** An actuator that still waits for a sensor may heed no StopLink. */
    private void breakOff() {
        dialogue.bench().settle();
        if (!started) {
            dialogue.tell(startLink(1));
            dialogue.bench().settle();
        }
        dialogue.tell(Dialogue.ABORT);
    }
}
