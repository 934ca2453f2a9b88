package dev.busproof.codec.analysis;

import static dev.busproof.codec.trace.TestCapture.frame;

import dev.busproof.codec.trace.Read;
import dev.busproof.codec.trace.TestCapture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** What a client and a server say to each other on channel 7, as a capture or as lines of hex. */
final class Dialogue {
    private static final String ANYWHERE = "0801000000000000";

    private record Said(double at, String from, String to, String frame) {}

    private final List<Said> said = new ArrayList<>();
    private final String client;
    private final String server;
    private double now;

    Dialogue(String client, String server) {
        this.client = client;
        this.server = server;
    }

    Dialogue() {
        this("10.0.0.1:50000", "10.0.0.2:3671");
    }

    Dialogue after(double seconds) {
        now += seconds;
        return this;
    }

    Dialogue say(String from, String to, String frame) {
        said.add(new Said(now, from, to, frame));
        return after(0.001);
    }

    Dialogue client(int service, String body) {
        return say(client, server, frame(service, body));
    }

    Dialogue server(int service, String body) {
        return say(server, client, frame(service, body));
    }

    Dialogue askToConnect() {
        return client(0x0205, ANYWHERE + ANYWHERE + "04040200");
    }

    Dialogue grant() {
        return server(0x0206, "0700" + ANYWHERE + "040411fa");
    }

    Dialogue connect() {
        return askToConnect().grant();
    }

    Dialogue request(int sequence) {
        return request(sequence, 1);
    }

    Dialogue request(int sequence, int value) {
        return client(0x0420, header(sequence) + "1100bce00000050401008" + value);
    }

    Dialogue ack(int sequence) {
        return server(0x0421, header(sequence));
    }

    Dialogue exchange(int... sequences) {
        for (int sequence : sequences) {
            request(sequence).ack(sequence);
        }
        return this;
    }

    Dialogue indication(int sequence) {
        return server(0x0420, header(sequence) + "2900bce010180504010081");
    }

    Dialogue heartbeat() {
        return client(0x0207, "0700" + ANYWHERE);
    }

    Dialogue alive() {
        return server(0x0208, "0700");
    }

    Dialogue disconnect() {
        return client(0x0209, "0700" + ANYWHERE).server(0x020A, "0700");
    }

    static String header(int sequence) {
        return "0407%02x00".formatted(sequence & 0xFF);
    }

    Read captured() {
        return capturedIf((from, frame) -> true);
    }

    Read capturedIf(BiPredicate<String, String> senderAndFrame) {
        TestCapture capture = TestCapture.rawPcap();
        said.stream()
                .filter(each -> senderAndFrame.test(each.from, each.frame))
                .forEach(each -> capture.packet(each.at, TestCapture.udp(each.from, each.to, each.frame)));
        return Read.of(capture.bytes());
    }

    /** The packets from one index up to another. */
    Read capturedBetween(int first, int end) {
        TestCapture capture = TestCapture.rawPcap();
        said.subList(first, end)
                .forEach(each -> capture.packet(each.at, TestCapture.udp(each.from, each.to, each.frame)));
        return Read.of(capture.bytes());
    }

    Read overTcp() {
        TestCapture capture = TestCapture.rawPcap();
        Map<String, Integer> sent = new HashMap<>();
        for (Said each : said) {
            int end = sent.merge(each.from, each.frame.length() / 2, Integer::sum);
            capture.packet(
                    each.at, TestCapture.tcp(each.from, each.to, end - each.frame.length() / 2, 0, 0, each.frame));
        }
        return Read.of(capture.bytes());
    }

    /** @param time gives what stands in front of a line */
    Read logged(DoubleFunction<String> time) {
        return Read.of(said.stream()
                .map(each -> time.apply(each.at) + each.frame + "\n")
                .collect(Collectors.joining()));
    }

    /** As the client logs it: with directions, and without times. */
    Read loggedByClient() {
        return Read.of(said.stream()
                .map(each -> (each.from.equals(client) ? "TX " : "RX ") + each.frame + "\n")
                .collect(Collectors.joining()));
    }

    int length() {
        return said.size();
    }
}
