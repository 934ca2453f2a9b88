package dev.busproof.orchestrator.support;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.busproof.orchestrator.equipment.EquipmentItemView;
import dev.busproof.orchestrator.sheets.SheetFileView;
import dev.busproof.orchestrator.web.Api;
import java.util.Map;
import java.util.UUID;

/** Makes what sheets are made of. */
public final class Paperwork {
    public static final String CURRENT = "tp1/1.2.2.3-current";

    /** Readings with which {@link #CURRENT} passes. */
    public static final String CSV = """
            Bench 2
            Quantity;Value;Unit;Uncertainty
            voltage-20v;20,01;V;0,02
            current-20v;10200;µA;0,5 %
            voltage-32v;31,98;V;0,02
            current-32v;7,4;mA;0,05
            """;

    private Paperwork() {}

    public static SheetFileView upload(Client client, UUID device, String name, byte[] content) {
        return Client.body(
                client.request()
                        .contentType("application/octet-stream")
                        .body(content)
                        .post(Api.V1 + "/sheet-files?device=" + device + "&name=" + name),
                200,
                SheetFileView.class);
    }

    @CanIgnoreReturnValue
    public static EquipmentItemView register(Client client, Map<String, Object> particulars) {
        return Client.body(client.post("/equipment", Map.of("record", particulars)), 201, EquipmentItemView.class);
    }
}
