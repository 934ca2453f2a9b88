package dev.busproof.virtual.rf;

import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Chips;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.Envelope;
import dev.busproof.codec.rf.RfChannel;
import dev.busproof.virtual.Site;
import dev.busproof.virtual.time.Scheduler;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A CC1101 stick with the wireless M-Bus commands of culfw, and with its limits: it cuts a long command short, sends as
 * many octets as the length octet says without listening first, and reports only frames whose CRCs are right.
 */
public final class CulStick {
    private static final int LONGEST_COMMAND = 128;
    private static final int LONGEST_FRAME = 291;
    private static final int REPORT_LEVEL = 0x20;
    private static final int RSSI_OFFSET = 74;
    private static final int LINK_QUALITY = 0x80;
    private static final Envelope ENVELOPE = Envelope.usual(19).withPostamble(Chips.pairs(4));
    private static final Pattern REPORT_COMMAND = Pattern.compile("X\\p{XDigit}{2}");

    private final Scheduler scheduler;
    private final Air.Station station;
    private final Consumer<Octets> toHost;
    private final StringBuilder line = new StringBuilder();
    private final Deque<String> commands = new ArrayDeque<>();
    private final byte[] frame = new byte[LONGEST_FRAME];
    private boolean listening;
    private boolean withLevel;
    private boolean sending;

    /** @param toHost gets the characters that the stick sends */
    public CulStick(Site site, Consumer<Octets> toHost) {
        this.scheduler = site.scheduler();
        this.station = site.air().join(true);
        this.toHost = toHost;
        station.listen(this::report);
    }

    /** Takes the host's characters, on the simulation's thread. */
    public void receive(Octets characters) {
        for (int i = 0; i < characters.length(); i++) {
            char character = (char) characters.u8(i);
            if (character != '\n' && character != '\r') {
                line.append(character).setLength(Math.min(line.length(), LONGEST_COMMAND));
            } else if (!line.isEmpty()) {
                commands.add(line.toString());
                line.setLength(0);
            }
        }
        work();
    }

    private void work() {
        while (!sending && !commands.isEmpty()) {
            obey(commands.remove());
        }
    }

    private void obey(String command) {
        if (command.startsWith("V")) {
            say("V 1.67 CUL868 (simulated)");
        } else if (REPORT_COMMAND.matcher(command).matches()) {
            withLevel = (Integer.parseInt(command.substring(1), 16) & REPORT_LEVEL) != 0;
        } else if (command.startsWith("bss")) {
            send(command.substring("bss".length()));
        } else if (command.startsWith("b")) {
            if (command.startsWith("br") && command.length() > 2) {
                listening = command.charAt(2) == 's';
            }
            say(listening ? "SMODE" : "OFF");
        } else {
            say("? (" + command + " is unknown) Use one of b V X");
        }
    }

    private void send(String hex) {
        for (int i = 0; 2 * i + 1 < hex.length(); i++) {
            frame[i] =
                    (byte) (Character.digit(hex.charAt(2 * i), 16) << 4 | Character.digit(hex.charAt(2 * i + 1), 16));
        }
        Octets octets = Octets.copyOf(frame, 0, Blocks.lengthOnAir(frame[0] & 0xFF));
        sending = true;
        scheduler.at(station.transmit(Emission.of(RfChannel.F1, octets).in(ENVELOPE)), () -> {
            sending = false;
            work();
        });
    }

    private void report(Emission emission) {
        if (listening
                && emission.channel() == RfChannel.F1
                && emission.intact()
                && emission.octets().length() > Blocks.FIRST) {
            int rssi = 2 * (Objects.requireNonNull(emission.level()) + RSSI_OFFSET);
            Octets trailer = withLevel ? Octets.of(LINK_QUALITY, rssi & 0xFF) : Octets.EMPTY;
            say("b" + emission.octets().plus(trailer).toHex().toUpperCase(Locale.ROOT));
        }
    }

    private void say(String text) {
        toHost.accept(Octets.copyOf((text + "\r\n").getBytes(StandardCharsets.ISO_8859_1)));
    }
}
