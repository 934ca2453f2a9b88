package dev.busproof.catalog.rf.physical;

import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Quantity;
import java.util.List;
import java.util.stream.Stream;

/** The runs of telegrams that one clause demands on one channel. */
sealed interface Reception {
    /** In dBm: 3 dB above the sensitivity that Table 1 demands. */
    int LEVEL = -77;

    String ERROR_LIMIT = "0.0001";
    int LEAST_TELEGRAMS = 1000;

    Band band();

    Quantity telegrams();

    /** Each after those that it presupposes. */
    List<Quantity> quantities();

    /** One run at {@link #LEVEL}, with the generator off by so much. */
    record Run(Quantity errors, String words, int carrierPpm, int chipRatePercent) {}

    /** Runs whose bit error rate is judged. */
    record Errors(Band band, Quantity level, Quantity telegrams, List<Run> runs) implements Reception {
        /** @param id tells the clauses apart where one case has them all */
        static Errors on(String id, Band band) {
            Quantity level = Quantity.ofSetUp(id + "-level-" + band.id(), "Level at the device on " + band, "dBm")
                    .atLeast(Integer.toString(LEVEL - 2))
                    .atMost(Integer.toString(LEVEL + 2))
                    .onlyIf(band.heard());
            return new Errors(band, level, telegramsOf(id, band), List.of());
        }

        Errors with(String id, String words, int carrierPpm, int chipRatePercent, Proviso devices) {
            Quantity errors = Quantity.demanded(id + "-" + band.id(), "Bit error rate on " + band + words, "")
                    .atLeast("0")
                    .atMost(ERROR_LIMIT)
                    .presupposing(level, telegrams)
                    .onlyIf(band.heard().and(devices));
            var run = new Run(errors, words, carrierPpm, chipRatePercent);
            return new Errors(
                    band,
                    level,
                    telegrams,
                    Stream.concat(runs.stream(), Stream.of(run)).toList());
        }

        /** For a clause that names 25 °C. */
        Errors atRoomTemperature() {
            List<Run> inRoom = runs.stream()
                    .map(run -> new Run(
                            run.errors().presupposing(level, telegrams, Climate.ROOM.quantity()),
                            run.words(),
                            run.carrierPpm(),
                            run.chipRatePercent()))
                    .toList();
            return new Errors(band, level, telegrams, inRoom);
        }

        @Override
        public List<Quantity> quantities() {
            return Stream.concat(Stream.of(level, telegrams), runs.stream().map(Run::errors))
                    .toList();
        }
    }

    /** The search for the weakest signal with which the bit error rate is kept. */
    record Sensitivity(Band band, Quantity telegrams, Quantity errors, Quantity level) implements Reception {
        static Sensitivity on(Band band) {
            Quantity telegrams = telegramsOf("sensitivity", band);
            Quantity errors = Quantity.ofSetUp(
                            "sensitivity-errors-" + band.id(), "Bit error rate at the sensitivity on " + band, "")
                    .atLeast("0")
                    .atMost(ERROR_LIMIT)
                    .onlyIf(band.heard());
            Quantity level = Quantity.demanded("sensitivity-" + band.id(), "Radiated sensitivity on " + band, "dBm")
                    .atMost("-80")
                    .presupposing(telegrams, errors, Climate.ROOM.quantity())
                    .onlyIf(band.heard());
            return new Sensitivity(band, telegrams, errors, level);
        }

        @Override
        public List<Quantity> quantities() {
            return List.of(telegrams, errors, level);
        }
    }

    private static Quantity telegramsOf(String id, Band band) {
        return Quantity.ofSetUp(id + "-telegrams-" + band.id(), "Telegrams in each run on " + band, "")
                .atLeast(Integer.toString(LEAST_TELEGRAMS))
                .onlyIf(band.heard());
    }
}
