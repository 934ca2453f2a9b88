package dev.busproof.catalog.emi.bench;

import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.engine.bench.Received;
import dev.busproof.engine.result.Check;
import dev.busproof.engine.result.Telegram;
import java.util.Optional;

/**
 * A message from the device.
 *
 * @param carrier the frame, or the last of the reports, that brought it
 */
public record HostMessage(Received<?> carrier, EmiType format, Octets octets) {
    public int code() {
        return octets.u8(0);
    }

    /** The message as if it had come by itself, under its carrier's number. */
    public Received<? extends Frame> content() {
        Telegram outer = carrier.telegram();
        Layer layer = format.layer();
        return new Received<>(
                new Telegram(
                        outer.number(),
                        outer.at(),
                        outer.caseId(),
                        outer.step(),
                        outer.port(),
                        outer.direction(),
                        layer,
                        null,
                        null,
                        octets),
                layer.decoder().decode(octets));
    }

    /** The message, if it can be read to its end and is of this kind. */
    public <F extends Frame> Optional<F> ifIs(Class<F> kind) {
        return content().decoded().frame().filter(kind::isInstance).map(kind::cast);
    }

    public Check check(String subject, String expected, String received, boolean holds) {
        return carrier.check(subject, expected, received, holds);
    }

    /** Moves a check on the {@link #content} to the carrier's field, or names the field if the carrier does not show it. */
    public Check located(Check check) {
        String field = check.field();
        if (field == null) {
            return check;
        }
        String path = format.layer().id() + "." + field;
        boolean shown = carrier.dissect().field(path).isPresent();
        return new Check(
                shown ? check.subject() : check.subject() + ", " + field,
                check.expected(),
                check.received(),
                check.passed(),
                check.telegram(),
                shown ? path : null);
    }
}
