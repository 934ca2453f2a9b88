package dev.busproof.orchestrator.trace;

import dev.busproof.codec.Defect;
import dev.busproof.codec.Dissection;
import dev.busproof.codec.Field;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.orchestrator.runs.evidence.StoredTelegram;
import dev.busproof.protocol.Direction;
import java.util.HexFormat;
import java.util.List;

/** Decodes telegrams when they are shown. Only the octets are evidence, and a later release may read them better. */
public final class TelegramViews {
    private TelegramViews() {}

    public static List<TelegramView> rows(List<StoredTelegram> telegrams) {
        return telegrams.stream()
                .map(telegram -> row(telegram, dissect(telegram)))
                .toList();
    }

    static TelegramDetail detail(StoredTelegram telegram) {
        Dissection dissection = dissect(telegram);
        return new TelegramDetail(
                row(telegram, dissection),
                fields(dissection.fields()),
                dissection.defects().stream().map(TelegramViews::defect).toList());
    }

    private static Dissection dissect(StoredTelegram telegram) {
        return dissect(telegram.layer(), telegram.octets());
    }

    public static Dissection dissect(String layer, Octets octets) {
        return Layer.byId(layer)
                .map(known -> known.dissect(octets))
                .orElseGet(() -> new Dissection("This release does not read " + layer, List.of(), List.of()));
    }

    private static TelegramView row(StoredTelegram telegram, Dissection dissection) {
        return new TelegramView(
                telegram.number(),
                telegram.at(),
                telegram.caseId(),
                telegram.step(),
                telegram.port(),
                telegram.direction(),
                telegram.layer(),
                telegram.source(),
                telegram.destination(),
                HexFormat.of().withUpperCase().formatHex(telegram.octets().toArray()),
                dissection.summary(),
                dissection.defects().size(),
                EmissionView.of(telegram.layer(), telegram.octets(), telegram.direction() == Direction.SENT));
    }

    public static List<FieldView> fields(List<Field> fields) {
        return fields.stream()
                .map(field -> new FieldView(
                        field.path(),
                        field.label(),
                        field.value(),
                        field.offset(),
                        field.length(),
                        fields(field.children())))
                .toList();
    }

    public static DefectView defect(Defect defect) {
        return new DefectView(
                defect.kind().id(),
                defect.message(),
                defect.offset(),
                defect.field().isEmpty() ? null : defect.field());
    }
}
