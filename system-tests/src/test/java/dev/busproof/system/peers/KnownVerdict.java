package dev.busproof.system.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A case that a peer does not pass, from the table of that peer in the test resources.
 *
 * @param shown what tshark must show for the telegram that the verdict points at
 * @param missing what tshark must show for no later telegram of the same step; empty unless the verdict rests on silence
 */
record KnownVerdict(String caseId, String verdict, String shown, String missing) {
    private static final Pattern TELEGRAM = Pattern.compile("\\(telegram (\\d+)\\)");

    /** A row may name several clauses. */
    static Map<String, KnownVerdict> of(Peer peer) throws IOException {
        return of(peer.name().toLowerCase(Locale.ROOT), "knxip");
    }

    static Map<String, KnownVerdict> of(String table, String suite) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/peers", table + ".tsv")).stream()
                .skip(1)
                .map(line -> (line + "\t\t").split("\t", -1))
                .flatMap(cells -> Stream.of(cells[0].split(" "))
                        .map(clause -> new KnownVerdict(suite + "/" + clause, cells[1], cells[2], cells[3])))
                .collect(Collectors.toMap(KnownVerdict::caseId, Function.identity()));
    }

    void confirm(String reason, List<Tshark.Packet> packets) {
        Matcher number = TELEGRAM.matcher(reason);
        assertThat(number.find()).as(reason).isTrue();
        Tshark.Packet evidence = packets.get(Integer.parseInt(number.group(1)) - 1);
        assertThat(shown).as("the evidence listed for %s", caseId).isNotEmpty();
        assertThat(evidence.belongsTo(caseId)).as("%s", evidence).isTrue();
        assertThat(evidence.info()).as(reason).containsPattern(shown);
        if (!missing.isEmpty()) {
            String step = evidence.origin().split(",")[1] + ",";
            assertThat(packets.subList(evidence.number(), packets.size()))
                    .filteredOn(later -> later.origin().contains(step))
                    .noneSatisfy(later -> assertThat(later.info()).containsPattern(missing));
        }
    }
}
