package dev.busproof.cli.decode;

import dev.busproof.cli.CommandFailure;
import dev.busproof.cli.results.JsonOutput;
import dev.busproof.codec.Decoder;
import dev.busproof.codec.Dissection;
import dev.busproof.codec.Field;
import dev.busproof.codec.Frame;
import dev.busproof.codec.Layer;
import dev.busproof.codec.Octets;
import dev.busproof.codec.emi.Emi;
import dev.busproof.codec.emi.EmiCodes;
import dev.busproof.codec.emi.EmiType;
import dev.busproof.codec.emi.ExitLayer;
import dev.busproof.engine.Ids;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lays one frame open. A defect is a finding, not a failure of the command, so the exit code stays 0. */
@Command(
        name = "decode",
        sortOptions = false,
        description = "Shows the fields and the defects of one frame.",
        footer = {"", "Example:", "  busproof decode --layer knxip 06 10 02 06 00 08 00 24"})
public final class DecodeCommand implements Runnable {
    private record DefectEntry(String kind, String field, int offset, String message) {}

    private record Report(String summary, List<Field> fields, List<DefectEntry> defects) {}

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--layer",
            required = true,
            paramLabel = "LAYER",
            description = "knxip, cemi, emi1, emi2, tp1, usb or ft12.")
    private String layer;

    @Option(
            names = "--exit-layer",
            paramLabel = "LAYER",
            description = "For emi1, which reuses its codes: the layer that is selected in the device. "
                    + "monitor, link (the default), transport or application.")
    private @Nullable String exitLayer;

    @Parameters(
            paramLabel = "HEX",
            arity = "1..*",
            description = "The octets as on the wire, check octet included. Spaces, colons and 0x are fine.")
    private List<String> hex;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public void run() {
        Layer format = CommandFailure.onWrongUse(() -> Ids.parse(Layer.class, layer));
        Octets octets = CommandFailure.onWrongUse(() -> Octets.fromHex(String.join(" ", hex)));
        Dissection frame = CommandFailure.onWrongUse(() -> decoderFor(format)).dissect(octets);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            List<DefectEntry> defects = frame.defects().stream()
                    .map(defect ->
                            new DefectEntry(defect.kind().id(), defect.field(), defect.offset(), defect.message()))
                    .toList();
            JsonOutput.print(out, new Report(frame.summary(), frame.fields(), defects));
            return;
        }
        out.println(frame.summary());
        print(frame.fields(), "  ", out);
        frame.defects()
                .forEach(defect -> out.printf(
                        "Defect at octet %d (%s): %s%n",
                        defect.offset(), defect.kind().id(), defect.message()));
    }

    private Decoder<? extends Frame> decoderFor(Layer format) {
        if (exitLayer == null) {
            return format.decoder();
        }
        if (format != Layer.EMI1 && format != Layer.EMI2) {
            throw new IllegalArgumentException("--exit-layer goes with emi1 or emi2, not with " + format.id() + ".");
        }
        EmiType type = format == Layer.EMI1 ? EmiType.EMI1 : EmiType.EMI2;
        ExitLayer selected = Ids.parse(ExitLayer.class, exitLayer);
        if (!selected.existsIn(type)) {
            throw new IllegalArgumentException(type + " has no " + selected + ".");
        }
        return Emi.decoder(EmiCodes.usual(type), selected);
    }

    private static void print(List<Field> fields, String indent, PrintWriter out) {
        for (Field field : fields) {
            out.printf(
                    "%4d%s%s%s%n",
                    field.offset(), indent, field.label(), field.children().isEmpty() ? ": " + field.value() : "");
            print(field.children(), indent + "  ", out);
        }
    }
}
