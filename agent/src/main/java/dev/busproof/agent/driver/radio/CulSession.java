package dev.busproof.agent.driver.radio;

import dev.busproof.agent.driver.bus.RawPort;
import dev.busproof.agent.driver.bus.Replies;
import dev.busproof.agent.driver.bus.SupervisedPort;
import dev.busproof.agent.driver.bus.Supervision;
import dev.busproof.codec.Octets;
import dev.busproof.codec.rf.Blocks;
import dev.busproof.codec.rf.Emission;
import dev.busproof.codec.rf.RfChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The text lines of culfw. It confirms no frame, but takes one command after the other, so its status tells. */
final class CulSession implements RadioSession {
    private static final Duration TIMEOUT = Duration.ofSeconds(1);

    /** A stick that restarts when its port is opened takes two seconds. */
    private static final int GREETINGS = 4;

    private static final Duration STATUS_TIMEOUT = Duration.ofSeconds(2);
    private static final int LONGEST_LINE = 1024;
    private static final String LISTENING = "SMODE";
    private static final String UNKNOWN = "? (";
    private static final String NO_SENDER = "not compiled in";
    private static final String SILENT = "has stopped answering";
    private static final Pattern FRAME = Pattern.compile("b(?:\\p{XDigit}{2})++");
    private static final Pattern STATUS = Pattern.compile("[STC]MODE|OFF");

    /** Below this length octet the firmware still counts two blocks. */
    private static final int SHORTEST = Blocks.FIRST;

    /** The link quality and the level, which follow each frame. */
    private static final int TRAILER = 2;

    private static final int RSSI_OFFSET = 74;

    private final SupervisedPort port;
    private final Supervision supervision;
    private final Consumer<Emission> heard;
    private final Replies<String> greetings;

    /** Nothing is asked twice: a frame must not go out again, and a late reply must not answer the next question. */
    private final Replies<String> replies;

    private volatile boolean cannotSend;
    private int longestTaken;

    private CulSession(RawPort port, Supervision supervision, Consumer<Emission> heard) {
        this.port = new SupervisedPort(port, supervision);
        this.supervision = supervision;
        this.heard = heard;
        this.greetings = new Replies<>(supervision, GREETINGS, TIMEOUT);
        this.replies = new Replies<>(supervision, 1, STATUS_TIMEOUT);
    }

    static RadioSession open(RawPort port, Supervision supervision, Consumer<Emission> heard) {
        var session = new CulSession(port, supervision, heard);
        try {
            session.setUp();
            return session;
        } catch (RuntimeException e) {
            session.port.close();
            throw e;
        }
    }

    private void setUp() {
        port.start(new TextLines(LONGEST_LINE, this::receive)::add);
        String version = greetings
                .to(() -> write("", "V"), line -> Optional.of(line).filter(it -> it.startsWith("V ")))
                .orElseThrow(() -> supervision.fail("does not answer as culfw. Check the port and 'baud'"));
        // X21 asks for levels. Some versions retune the radio on it, so it comes first.
        String status = ask(line -> isStatus(line) || line.startsWith(UNKNOWN + "b"), "X21", "brs");
        if (!status.equals(LISTENING)) {
            throw supervision.fail("has firmware without wireless M-Bus (" + version
                    + "). Flash a culfw that was built with HAS_MBUS");
        }
    }

    @Override
    public void send(Octets octets) {
        if (octets.u8(0) < SHORTEST || octets.length() != Blocks.lengthOnAir(octets.u8(0))) {
            throw supervision.limit("sends as many octets as the length octet announces, and at least two blocks");
        }
        String command = "bss" + octets.toHex().toUpperCase(Locale.ROOT);
        requireRoomFor(command.length());
        requireListening(ask(CulSession::isStatus, command, "b"));
        if (cannotSend) {
            throw supervision.limit("has firmware that cannot send. Flash a culfw that was built without MBUS_NO_TX");
        }
    }

    /**
     * The firmware cuts a command to its buffer without a word, and would fill the frame up with old octets. It quotes
     * a command that it does not know, which shows how much it keeps.
     */
    private void requireRoomFor(int length) {
        if (length > longestTaken) {
            String trial = "-".repeat(length);
            if (!ask(line -> line.startsWith(UNKNOWN + "-"), trial).contains(trial)) {
                throw supervision.limit("does not take a command of " + length
                        + " characters. Flash a culfw with a larger TTY_BUFSIZE");
            }
            longestTaken = length;
        }
    }

    @Override
    public void probe() {
        requireListening(ask(CulSession::isStatus, "b"));
    }

    private void requireListening(String status) {
        if (!status.equals(LISTENING)) {
            throw supervision.fail("has stopped listening, as it does after a restart or a failure to send");
        }
    }

    private String ask(Predicate<String> isReply, String... commands) {
        return replies.to(() -> write(commands), line -> Optional.of(line).filter(isReply))
                .orElseThrow(() -> supervision.fail(SILENT));
    }

    private static boolean isStatus(String line) {
        return STATUS.matcher(line).matches();
    }

    private void write(String... commands) {
        port.write(Octets.copyOf((String.join("\n", commands) + "\n").getBytes(StandardCharsets.US_ASCII)));
    }

    private void receive(String line) {
        if (line.equals(NO_SENDER)) {
            cannotSend = true;
        } else if (isStatus(line) || line.startsWith(UNKNOWN) || line.startsWith("V ")) {
            greetings.offer(line);
            replies.offer(line);
        } else {
            // In this mode it says nothing else, so any other line is what is left of a frame.
            emissionIn(line)
                    .ifPresentOrElse(heard, () -> supervision.disturbed("garbled a frame on its way to the computer"));
        }
    }

    /** The firmware has checked the CRCs, so one that is wrong here went wrong on the cable. */
    private static Optional<Emission> emissionIn(String line) {
        Octets all = FRAME.matcher(line).matches() ? Octets.fromHex(line.substring(1)) : Octets.EMPTY;
        if (all.length() <= TRAILER) {
            return Optional.empty();
        }
        int level = (byte) all.u8(all.length() - 1) / 2 - RSSI_OFFSET;
        return Optional.of(Emission.of(RfChannel.F1, all.slice(0, all.length() - TRAILER))
                        .atLevel(level))
                .filter(Emission::intact);
    }

    @Override
    public void close() {
        try (port) {
            write("brx", "X00");
        }
    }
}
