package dev.busproof.catalog;

import dev.busproof.catalog.couplers.CouplersSuite;
import dev.busproof.catalog.couplers.bench.OneLineRig;
import dev.busproof.catalog.emi.EmiSuite;
import dev.busproof.catalog.knxip.HealthCheck;
import dev.busproof.catalog.knxip.KnxIpSuite;
import dev.busproof.catalog.rf.RfSuite;
import dev.busproof.catalog.sequences.OwnSequences;
import dev.busproof.catalog.sequences.SequenceSource;
import dev.busproof.catalog.tp1.Tp1Suite;
import dev.busproof.engine.bench.RunPlan;
import dev.busproof.engine.cases.CaseDescription;
import dev.busproof.engine.cases.CaseId;
import dev.busproof.engine.cases.Equipment;
import dev.busproof.engine.cases.Outline;
import dev.busproof.engine.cases.Suite;
import dev.busproof.engine.cases.TestCase;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.engine.settings.ParameterSet;
import dev.busproof.engine.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All cases that Busproof has, with their parameters and the items of a device's declaration. */
public final class Catalog {
    private static final int VERSION_DIGITS = 16;
    private static final Catalog STANDARD = new Catalog(
            Stream.of(KnxIpSuite.cases(), Tp1Suite.cases(), CouplersSuite.cases(), EmiSuite.cases(), RfSuite.cases())
                    .flatMap(List::stream)
                    .toList(),
            readVersion());

    private static final Map<String, Outline> OUTLINES = Outlines.read();

    private final String version;
    private final List<TestCase> cases;
    private final ParameterSet parameters;
    private final ParameterSet declaration;

    private Catalog(List<TestCase> cases, String version) {
        this.version = version;
        this.cases = List.copyOf(cases);
        this.parameters = new ParameterSet(
                "parameter",
                Stream.concat(
                                cases.stream().flatMap(testCase -> testCase.parameters().stream()),
                                Stream.of(OneLineRig.ADDRESS))
                        .toList());
        this.declaration = new ParameterSet("declaration item", Declarations.ITEMS);
    }

    public static Catalog standard() {
        return STANDARD;
    }

    /**
     * This catalog and a lab's own sequences, with a version that changes with any of their characters.
     *
     * @throws IllegalArgumentException naming the file, the line and the cause
     */
    public Catalog with(List<SequenceSource> sources) {
        if (sources.isEmpty()) {
            return this;
        }
        List<TestCase> own = OwnSequences.read(sources);
        String all = sources.stream()
                .sorted(Comparator.comparing(SequenceSource::name))
                .map(source -> source.name() + "\0" + source.text())
                .collect(Collectors.joining("\0", version, ""));
        return new Catalog(Stream.concat(cases.stream(), own.stream()).toList(), digest(all));
    }

    private static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)))
                    .substring(0, VERSION_DIGITS);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A hash of the catalog's sources, so it changes with any step, parameter or erratum. */
    public String version() {
        return version;
    }

    /** In the order of their documents. */
    public List<TestCase> cases() {
        return cases;
    }

    public List<CaseDescription> descriptions() {
        return cases.stream().map(TestCase::description).toList();
    }

    public List<Suite> suites() {
        return cases.stream()
                .map(testCase -> testCase.description().chapter().suite())
                .distinct()
                .toList();
    }

    public ParameterSet parameters() {
        return parameters;
    }

    public ParameterSet declaration() {
        return declaration;
    }

    /** Anything but a pass of this case means that the rig is not fit for work. */
    public static TestCase healthCheck(RigDescription rig) {
        return rig.equipment().contains(Equipment.IP) ? HealthCheck.of(rig) : LineHealthCheck.of(rig);
    }

    /** The steps of a case and the faults that it catches, as the self-test saw them on its reference device. */
    public Outline outline(CaseId id) {
        return OUTLINES.getOrDefault(id.toString(), new Outline(List.of(), List.of()));
    }

    public Optional<TestCase> find(String id) {
        return cases.stream()
                .filter(testCase -> testCase.id().toString().equals(id))
                .findFirst();
    }

    /** As {@link #select(String, List, Map)}, for a device of which nothing is declared. */
    public List<TestCase> select(@Nullable String suite, List<String> ids) {
        return select(suite, ids, Map.of());
    }

    /**
     * The cases that a user means to run, in the order asked for and each once. A case that destroys settings is among them only if its own id is given. Where nothing at all is named, those that need readings or answers are left out too, and those for another kind of device than the declared one.
     *
     * @see #browse
     */
    public List<TestCase> select(@Nullable String suite, List<String> ids, Map<String, String> declared) {
        var items = new Settings(declared);
        return browse(suite, ids).stream()
                .filter(testCase -> suite != null
                        || !ids.isEmpty()
                        || (!testCase.description().mode().takesSheet() && isOfKind(testCase, items)))
                .filter(testCase -> !testCase.description().onlyByName()
                        || ids.contains(testCase.id().toString())
                        || ids.contains(testCase.id().clause()))
                .toList();
    }

    /** The first item that a case depends on names its kind of device. */
    private static boolean isOfKind(TestCase testCase, Settings declaration) {
        return testCase.appliesIf().stream().limit(1).allMatch(declaration::get);
    }

    /**
     * All cases that match, in the order asked for and each once.
     *
     * @param suite null for all suites
     * @param ids cases ({@code knxip/3.5.2}) or sections ({@code knxip/3.5}), which need not repeat the suite if one is
     *     given; empty for all
     * @throws IllegalArgumentException with a sentence for the user, if the suite or an id matches nothing
     */
    public List<TestCase> browse(@Nullable String suite, List<String> ids) {
        List<TestCase> pool = cases.stream()
                .filter(testCase -> suite == null || testCase.id().suite().equals(suite))
                .toList();
        if (pool.isEmpty()) {
            String known = suites().stream().map(Suite::id).collect(Collectors.joining(", "));
            throw new IllegalArgumentException("There is no suite '" + suite + "'. There are: " + known + ".");
        }
        if (ids.isEmpty()) {
            return pool;
        }
        return ids.stream()
                .map(id -> suite == null || id.contains("/") ? id : suite + "/" + id)
                .flatMap(id -> matching(pool, id).stream())
                .distinct()
                .toList();
    }

    /**
     * A plan with the values in force: the catalog's defaults, replaced by the rig's, replaced by the run's.
     *
     * @throws IllegalArgumentException with a sentence for the user, if a name is unknown or a value unfit
     */
    public RunPlan plan(
            List<TestCase> selected,
            RigDescription rig,
            Map<String, String> runParameters,
            Map<String, String> runDeclaration,
            long seed) {
        return new RunPlan(
                selected,
                parameters.resolve(rig.parameters(), runParameters),
                declaration.resolve(rig.declaration(), runDeclaration),
                seed);
    }

    private static List<TestCase> matching(List<TestCase> pool, String id) {
        List<TestCase> found = pool.stream()
                .filter(testCase -> (testCase.id() + ".").startsWith(id + ".")
                        || testCase.id().toString().startsWith(id + "-"))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("There is no case or section '" + id + "'. Ids look like "
                    + pool.get(0).id() + ".");
        }
        return found;
    }

    private static String readVersion() {
        try (InputStream in = Catalog.class.getResourceAsStream("version")) {
            if (in == null) {
                throw new IllegalStateException("The catalog has no version; build it with Maven.");
            }
            return new String(in.readNBytes(VERSION_DIGITS), StandardCharsets.US_ASCII);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
