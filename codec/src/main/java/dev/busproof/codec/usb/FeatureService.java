package dev.busproof.codec.usb;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The ways in which a feature's value travels (KNX 9/3, 3.5.3.2). Only a get is answered. */
public enum FeatureService {
    GET(1),
    RESPONSE(2),
    SET(3),
    INFO(4);

    private final int id;

    FeatureService(int id) {
        this.id = id;
    }

    static Optional<FeatureService> byId(int id) {
        return Arrays.stream(values()).filter(service -> service.id == id).findFirst();
    }

    public int id() {
        return id;
    }

    @Override
    public String toString() {
        return "feature " + name().toLowerCase(Locale.ROOT);
    }
}
