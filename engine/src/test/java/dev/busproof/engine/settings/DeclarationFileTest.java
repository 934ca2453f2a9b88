package dev.busproof.engine.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeclarationFileTest {
    private static final ParameterSet ITEMS = new ParameterSet(
            "item",
            List.of(
                    Parameter.named("knxip.routing", "", "").flag(true),
                    Parameter.named("knxip.raw-tunnel", "", "").flag(false)));
    private static final ParameterSet PARAMETERS = new ParameterSet(
            "parameter", List.of(Parameter.named("restart-time", "", "").duration("5s", "1s", "9min")));

    private static DeclarationFile read(String text, String charset) {
        return DeclarationFile.read(text.getBytes(Charset.forName(charset)), ITEMS, PARAMETERS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Device\nmanufacturer = Müller, Söhne\nknxip.routing = false # for now\nknxip.raw-tunnel\t= true\nrestart-time = 2.5s\n",
                "manufacturer: \"Müller, Söhne\"\ndeclaration:\n  knxip.routing: no\n  knxip.raw-tunnel: yes\nparameters:\n  restart-time: 2.5s",
                "Item,Value\nManufacturer,\"Müller, Söhne\"\nknxip.routing,FALSE\n\"knxip.raw-tunnel\",\"1\"\nrestart-time,\"2,5s\"\n",
                "sep=;\r\nPICS 2026;;\r\n;;\r\nItem;Value;Remark\r\nMANUFACTURER;Müller, Söhne;\r\nKNXIP.ROUTING;FALSCH;later\r\n\r\nknxip.raw_tunnel;WAHR;\r\nRestart time;2,5S;\r\n",
                "Value;Name\nMüller, Söhne;manufacturer\nno;knxip.routing\nyes;knxip.raw-tunnel\n2,5s;restart-time\n",
                "manufacturer\tMüller, Söhne\nknxip.routing\toff\nknxip.raw-tunnel\ton\nrestart-time\t2.5s\n"
            })
    void allSpellingsGiveTheSameDeclaration(String text) {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            DeclarationFile file = read(text, charset);

            assertThat(file.identity()).isEqualTo(Map.of("manufacturer", "Müller, Söhne"));
            assertThat(file.declaration()).isEqualTo(Map.of("knxip.routing", "false", "knxip.raw-tunnel", "true"));
            assertThat(file.parameters()).isEqualTo(Map.of("restart-time", "2.5s"));
            assertThat(file.notes().toString().contains("Windows-1252")).isEqualTo(charset.equals("windows-1252"));
        }
    }

    @Test
    void aHashInACellIsNoComment() {
        assertThat(read("model;Router # 1\n", "UTF-8").identity()).isEqualTo(Map.of("model", "Router # 1"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            knxip.ruoting,false                    | Line 1: 'knxip.ruoting' is no item
            Routes;no                              | Line 1: 'Routes' is no item
            model=A/Total;7                        | Line 2: 'Total' is no item
            knxip.routing=maybe                    | Line 1: knxip.routing: 'maybe' is neither
            knxip.routing;                         | has no value
            knxip.routing=no/knxip.routing=yes     | Line 2: knxip.routing has another value in line 1
            firmware-version,1,2                   | could belong to the value or start a third column
            restart-time=1,500s                    | could be 1.500 or 1500
            model="A                               | quotes
            Only a title                           | declares nothing
            {"knxip.routing": false}               | is JSON
            """)
    void whatIsWrongOrAmbiguousIsNamed(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n'), "UTF-8")).hasMessageContaining(message);
    }
}
