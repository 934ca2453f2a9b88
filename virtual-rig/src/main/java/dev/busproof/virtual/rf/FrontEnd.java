package dev.busproof.virtual.rf;

import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfMode;
import dev.busproof.engine.measure.Tuning;
import dev.busproof.engine.operator.AnalogAction;
import dev.busproof.engine.operator.DeviceAction;
import dev.busproof.virtual.Fault;
import dev.busproof.virtual.Site;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The analogue part of an RF device, with the test modes that KNX 8/2/5, 3.1 asks of its maker. */
final class FrontEnd {
    private final RadioSettings settings;
    private final Random random;
    private final Predicate<Fault> seeded;
    private final Consumer<Emission> linkLayer;
    private AnalogAction.@Nullable Transmit transmitting;
    private boolean showsReceptions;
    private long pulses;

    private FrontEnd(RadioSettings settings, Random random, Predicate<Fault> seeded, Consumer<Emission> linkLayer) {
        this.settings = settings;
        this.random = random;
        this.seeded = seeded;
        this.linkLayer = linkLayer;
    }

    static void install(Site site, RadioSettings settings, Predicate<Fault> seeded, Consumer<Emission> linkLayer) {
        var frontEnd = new FrontEnd(settings, site.random(), seeded, linkLayer);
        site.operated().add(frontEnd::undergo);
        site.chamber().hold(frontEnd);
    }

    /** The sensor that only transmits is for outdoors, and the Ready device listens to meters too. */
    static Map<String, String> declaration(RfModel model) {
        return switch (model) {
            case TRANSMIT_ONLY ->
                Map.of("rf.range-below-0", "20", "rf.range-above-45", "25", "rf.plain-carrier", "false");
            case READY -> Map.of("rf.metering", "true");
            default -> Map.of();
        };
    }

    /** What it sends in its test mode, if that is where an analyser is tuned to. */
    Optional<Modulation> sending(Tuning analyser, double celsius) {
        AnalogAction.Transmit order = transmitting;
        if (order == null || !order.tuning().equals(analyser)) {
            return Optional.empty();
        }
        return Stream.of(RfMode.values())
                .filter(settings::sends)
                .flatMap(mode -> mode.channels().stream())
                .filter(channel ->
                        Tuning.of(channel.hertz(), channel.chipsPerSecond()).equals(analyser))
                .findFirst()
                .map(channel -> new Modulation(channel, order.pattern(), celsius, seeded));
    }

    /** A telegram of the generator. One wrong bit breaks a CRC, and loses it. */
    void receive(Emission telegram, Tuning tuning, int dbm, double celsius) {
        if (transmitting != null || !settings.hears(telegram.mode())) {
            return;
        }
        double bitErrors = Demodulation.bitErrors(telegram.channel(), tuning, dbm, celsius, seeded);
        if (random.nextDouble() >= Math.pow(1 - bitErrors, telegram.octets().length() * Byte.SIZE)) {
            return;
        }
        if (showsReceptions) {
            pulses++;
        } else {
            linkLayer.accept(telegram.atLevel(dbm).fromTester());
        }
    }

    long pulses() {
        return pulses;
    }

    private void undergo(DeviceAction action) {
        if (action instanceof AnalogAction && !(action instanceof AnalogAction.SetTemperature)) {
            transmitting = action instanceof AnalogAction.Transmit order ? order : null;
            showsReceptions = action instanceof AnalogAction.ShowReceptions;
        }
    }
}
