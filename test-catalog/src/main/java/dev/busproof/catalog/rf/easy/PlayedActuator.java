package dev.busproof.catalog.rf.easy;

import dev.busproof.codec.Hex;
import dev.busproof.engine.bench.Undo;
import dev.busproof.engine.operator.EasyAction;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The tester as an actuator, which a sensor channel of a device links. The sensor leads, so each of the tester's
 * responses is held back until the case says which frame is to follow it.
 */
final class PlayedActuator {

    private final Dialogue dialogue;
    private @Nullable String response;

    private PlayedActuator(Dialogue dialogue) {
        this.dialogue = dialogue;
    }

    /** Has the operator start the sensor channel, and plays the script to its end. */
    static void linkedBy(Dialogue dialogue, int channel, Consumer<PlayedActuator> script) {
        var start = new EasyAction.StartSensor(dialogue.device().serial(), channel);
        linkedBy(dialogue, channel, script, play -> dialogue.bench().instructAndAnswer(start, play));
    }

    /** @param starter starts the sensor, and runs what it is given */
    static void linkedBy(Dialogue dialogue, int channel, Consumer<PlayedActuator> script, Consumer<Runnable> starter) {
        EasyBench bench = dialogue.bench();
        bench.prepare("Start the link sequence of channel " + channel + ", for the actuator "
                + dialogue.partner().serial());
        Undo leave = bench.releaseAfterwards("Let the link sequence time out", dialogue::outwait);
        starter.accept(() -> script.accept(new PlayedActuator(dialogue)));
        leave.dismiss();
    }

    PlayedActuator expectStart(int objects) {
        return expect("20 " + Hex.u16(dialogue.bench().declared(EasyDeclaration.MANUFACTURER)) + " " + Hex.u8(objects));
    }

    PlayedActuator exchangeFeatures(int own, int ofSensor) {
        return respond(Dialogue.features(own)).expect(Dialogue.features(ofSensor));
    }

    /** Exchanges the channel codes, in hex, and begins the connection. */
    PlayedActuator nameChannels(String own, String ofSensor) {
        return respond("30 " + own + " 00").expect("40 " + ofSensor + " 00").respond(Dialogue.BEGIN);
    }

    /** @param object the connection code and the group address */
    PlayedActuator expectOffer(String object) {
        return expect("80 " + object);
    }

    /** With a response that repeats the object. */
    PlayedActuator expectOffer(String object, Response answer) {
        return expectOffer(object).respond(answer, object);
    }

    PlayedActuator expectSlot(OptionalInt slot, Response answer) {
        String object = Hex.u8(slot.orElse(0xFF)) + " 0000";
        return expect("82 " + object).respond(answer, object);
    }

    PlayedActuator respond(Response answer, String object) {
        return respond(answer.about(object));
    }

    PlayedActuator outOfTurn(String frame) {
        dialogue.sendOutOfTurn(frame);
        return this;
    }

    void respondTooLate(Response answer, String object) {
        dialogue.sendTooLate(answer.about(object));
    }

    void expectStop() {
        expect(Dialogue.STOP);
    }

    void expectStopAndQuit() {
        expectStop();
        dialogue.send(Dialogue.QUIT);
    }

    void expectAbort() {
        expect(Dialogue.ABORT);
    }

    private PlayedActuator respond(String frame) {
        response = frame;
        return this;
    }

    private PlayedActuator expect(String frame) {
        if (response == null) {
            dialogue.receive(frame);
        } else {
            dialogue.exchange(response, frame);
        }
        response = null;
        return this;
    }
}
