package dev.busproof.virtual.rf;

import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.virtual.time.Scheduler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The five channels, and who hears whom. A frame arrives at its end, unless the receiver was sending or another signal
 * on its frequency came within 10 dB of it.
 */
public final class Air {
    /** The level at which stations hear each other unless they are set apart. */
    static final int USUAL_LEVEL = -55;

    /** Below this a signal neither arrives nor makes a channel busy. */
    static final int NOISE = -115;

    static final int OUT_OF_RANGE = 200;

    private static final int CAPTURE = 10;
    private static final Duration MEMORY = Duration.ofSeconds(2);

    /** What one station puts on the air. */
    private static final class Transmission {
        private final Station from;
        private final Emission emission;
        private final Instant start;
        private Instant end;

        private Transmission(Station from, Emission emission, Instant start, Instant end) {
            this.from = from;
            this.emission = emission;
            this.start = start;
            this.end = end;
        }

        /** Its sender holds the channel through the slots of the Fast Acks. */
        private Instant released() {
            return emission.acksWanted() == 0
                    ? end
                    : end.plus(emission.channel().ackSlot().multipliedBy(emission.acksWanted()));
        }
    }

    private final Scheduler scheduler;
    private final List<Station> stations = new ArrayList<>();
    private final List<Transmission> recent = new ArrayList<>();

    public Air(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** @param ofTester whether it is part of the rig's equipment */
    public Station join(boolean ofTester) {
        var station = new Station(ofTester);
        stations.add(station);
        return station;
    }

    /** The stations that are no part of the rig's equipment. */
    List<Station> devices() {
        return stations.stream().filter(station -> !station.ofTester).toList();
    }

    private void finish(Transmission ended) {
        for (Station station : List.copyOf(stations)) {
            int level = station.levelOf(ended.from);
            if (station != ended.from && level > NOISE && !spoilt(ended, station, level)) {
                Emission heard = ended.emission.atLevel(level).lasting(Duration.between(ended.start, ended.end));
                station.listener.accept(ended.from.ofTester ? heard.fromTester() : heard);
            }
        }
        Instant forgotten = scheduler.now().minus(MEMORY);
        recent.removeIf(old -> old.end.isBefore(forgotten));
    }

    private boolean spoilt(Transmission wanted, Station at, int level) {
        return recent.stream()
                .filter(other -> other != wanted && other.start.isBefore(wanted.end) && other.end.isAfter(wanted.start))
                .anyMatch(other -> other.from == at
                        || (other.emission.channel().overlaps(wanted.emission.channel())
                                && at.levelOf(other.from) > level - CAPTURE));
    }

    /** An antenna. */
    public final class Station {
        private final boolean ofTester;
        private final Map<Station, Integer> losses = new HashMap<>();
        private Consumer<Emission> listener = emission -> {};

        private Station(boolean ofTester) {
            this.ofTester = ofTester;
        }

        /** It is given each emission with its level and its air time. */
        public void listen(Consumer<Emission> heard) {
            listener = heard;
        }

        /** Sends at once, and gives the time at which it ends. */
        public Instant transmit(Emission emission) {
            Instant now = scheduler.now();
            var transmission = new Transmission(this, emission, now, now.plus(emission.duration()));
            recent.add(transmission);
            scheduler.at(transmission.end, () -> finish(transmission));
            return transmission.end;
        }

        /** Gives what ends the carrier. */
        Runnable startCarrier(RfChannel channel) {
            var carrier = new Transmission(this, Emission.of(channel, Octets.EMPTY), scheduler.now(), Instant.MAX);
            recent.add(carrier);
            return () -> carrier.end = scheduler.now();
        }

        /** In both directions, and beyond the usual. */
        void setLoss(Station other, int decibels) {
            losses.put(other, decibels);
            other.losses.put(this, decibels);
        }

        boolean hearsCarrier(RfChannel channel) {
            return audible(channel).anyMatch(it -> it.end.equals(Instant.MAX));
        }

        /** Whether somebody is sending at this moment. */
        boolean hearsSignal(RfChannel channel) {
            return audible(channel).anyMatch(it -> it.end.isAfter(scheduler.now()));
        }

        /** When the channel was last released, or will be. A carrier that is still on does not count. */
        Instant freeFrom(RfChannel channel) {
            return lastRelease(audible(channel));
        }

        /** The same for what this station has sent, on any channel. */
        Instant idleFrom() {
            return lastRelease(recent.stream().filter(it -> it.from == this));
        }

        void leave() {
            stations.remove(this);
            stations.forEach(station -> station.losses.remove(this));
        }

        private Instant lastRelease(Stream<Transmission> among) {
            return among.filter(it -> !it.end.equals(Instant.MAX))
                    .map(Transmission::released)
                    .max(Comparator.naturalOrder())
                    .orElse(Instant.EPOCH);
        }

        private Stream<Transmission> audible(RfChannel channel) {
            return recent.stream().filter(it -> it.emission.channel().overlaps(channel) && levelOf(it.from) > NOISE);
        }

        private int levelOf(Station other) {
            return USUAL_LEVEL - losses.getOrDefault(other, 0);
        }
    }
}
