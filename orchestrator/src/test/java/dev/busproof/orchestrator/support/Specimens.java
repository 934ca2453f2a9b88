package dev.busproof.orchestrator.support;

import dev.busproof.orchestrator.devices.DeviceView;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Devices for tests. */
public final class Specimens {
    private Specimens() {}

    /** A valid declaration with a serial of its own, for a test to change. */
    public static Map<String, Object> declared() {
        return new HashMap<>(Map.of(
                "manufacturer", "Example",
                "model", "Router 1",
                "serial", Client.unique("serial"),
                "hardwareVersion", "A",
                "firmwareVersion", "1.0"));
    }

    public static DeviceView register(
            Client client, Map<String, Object> declared, @Nullable UUID rig, @Nullable UUID customer) {
        var request = new HashMap<String, Object>(Map.of("declared", declared));
        request.put("rig", rig);
        request.put("customer", customer);
        return Client.body(client.post("/devices", request), 201, DeviceView.class);
    }
}
