package dev.busproof.cli;

import dev.busproof.engine.settings.DeclarationFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what a run does, for {@code run} and {@code submit} alike. */
public final class Selection {
    @Option(names = "--suite", paramLabel = "SUITE", description = "Only the cases of this suite, such as knxip.")
    private @Nullable String suite;

    @Option(
            names = "--case",
            paramLabel = "ID",
            split = ",",
            description =
                    "A case (knxip/3.5.2) or a section (knxip/3.5). Can be repeated. Default: those for the declared kind of device that take no readings or answers.")
    private List<String> cases = new ArrayList<>();

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "Sets a parameter. 'busproof catalog ID' lists those of a case.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--declare",
            paramLabel = "ITEM=VALUE",
            description = "Sets an item of the device's declaration, such as knxip.tunnelling=false.")
    private Map<String, String> declaration = new LinkedHashMap<>();

    @Option(
            names = "--declaration",
            paramLabel = "FILE",
            description =
                    "The device's declaration and parameters, as its form exports them. --declare and --param replace single values.")
    private @Nullable Path declarationFile;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    private @Nullable DeclarationFile declared;

    @Option(names = "--seed", paramLabel = "N", description = "Repeats the random values of an earlier run.")
    private @Nullable Long seed;

    public @Nullable String suite() {
        return suite;
    }

    public List<String> cases() {
        return cases;
    }

    public Map<String, String> parameters() {
        return over(DeclarationFile::parameters, parameters);
    }

    public Map<String, String> declaration() {
        return over(DeclarationFile::declaration, declaration);
    }

    public @Nullable Long seed() {
        return seed;
    }

    public boolean isGiven() {
        return suite != null
                || !cases.isEmpty()
                || !parameters.isEmpty()
                || !declaration.isEmpty()
                || declarationFile != null
                || seed != null;
    }

    private Map<String, String> over(
            Function<DeclarationFile, Map<String, String>> ofFile, Map<String, String> ofOptions) {
        if (declarationFile == null) {
            return ofOptions;
        }
        if (declared == null) {
            declared =
                    DeclarationOption.read(declarationFile, spec.commandLine().getErr());
        }
        var values = new LinkedHashMap<>(ofFile.apply(declared));
        values.putAll(ofOptions);
        return values;
    }
}
