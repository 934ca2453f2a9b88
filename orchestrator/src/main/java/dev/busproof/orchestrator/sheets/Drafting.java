package dev.busproof.orchestrator.sheets;

import dev.busproof.engine.measure.DecisionRule;
import dev.busproof.engine.measure.Quantity;
import dev.busproof.engine.measure.Reading;
import dev.busproof.engine.settings.Settings;
import dev.busproof.orchestrator.catalog.Catalogs;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.devices.Device;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.equipment.EquipmentEntries;
import dev.busproof.orchestrator.equipment.UsedEquipment;
import dev.busproof.orchestrator.measuring.DecisionRuleId;
import dev.busproof.orchestrator.measuring.WaveformChoice;
import dev.busproof.orchestrator.rigs.Rigs;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a request against the device, the catalog and the register, and has it judged. */
@ApplicationScoped
@Transactional
class Drafting {
    private static final int OLDEST_YEARS = 10;

    private final Devices devices;
    private final Rigs rigs;
    private final Catalogs catalogs;
    private final SheetFiles files;
    private final Captures captures;
    private final EquipmentEntries register;

    Drafting(
            Devices devices,
            Rigs rigs,
            Catalogs catalogs,
            SheetFiles files,
            Captures captures,
            EquipmentEntries register) {
        this.devices = devices;
        this.rigs = rigs;
        this.catalogs = catalogs;
        this.files = files;
        this.captures = captures;
        this.register = register;
    }

    Draft draft(LabScope scope, SheetRequest request) {
        Device device = devices.lookUp(scope, request.device())
                .orElseThrow(() -> ProblemException.invalid("device", "There is no device " + request.device() + "."));
        Declaration declared = declaration(device, request.declarationVersion());
        StoredCatalog catalog = catalogs.versionOrCurrent(request.catalogVersion());
        StoredCase entry = SheetCases.find(catalog, request.caseId());
        SheetCases.requireApplicable(catalog, entry, declared);
        LocalDate day = day(device, request.performedOn());
        List<SheetFileView> evidence = evidence(device, request);
        return new Draft(
                device.lab(),
                declared.id(),
                catalog.version(),
                entry.id(),
                Objects.requireNonNullElse(request.simulated(), false) || isSimulated(device),
                entry.checklist().isEmpty()
                        ? readings(device, declared, catalog, entry, request)
                        : answers(entry, request),
                evidence,
                equipment(device, request, day),
                day,
                Objects.requireNonNullElse(request.note(), "").strip());
    }

    private Findings readings(
            Device device, Declaration declared, StoredCatalog catalog, StoredCase entry, SheetRequest request) {
        if (!orNone(request.answers()).isEmpty()) {
            throw ProblemException.invalid("answers", entry.id() + " takes readings, and has no checklist.");
        }
        UUID csv = request.readingsFile();
        List<Reading> imported = csv == null ? List.of() : files.readings(file(device, csv), entry);
        DecisionRuleId chosen = request.decisionRule();
        DecisionRule rule =
                chosen == null ? new Settings(declared.parameters()).get(DecisionRule.PARAMETER) : chosen.rule();
        List<Quantity> quantities = SheetCases.quantities(entry);
        WaveformChoice waveform = request.waveform();
        CapturedReadings captured = waveform == null
                ? CapturedReadings.NONE
                : CapturedReadings.of(captures, file(device, waveform.file()), waveform, quantities);
        return EnteredReadings.judge(
                quantities, request.readings(), imported, captured, rule, SheetCases.items(catalog, declared));
    }

    private static Findings answers(StoredCase entry, SheetRequest request) {
        if (!orNone(request.readings()).isEmpty() || request.readingsFile() != null || request.waveform() != null) {
            throw ProblemException.invalid("readings", entry.id() + " is a checklist, and takes no readings.");
        }
        return EnteredAnswers.judge(entry.checklist(), orNone(request.answers()));
    }

    private Declaration declaration(Device device, @Nullable Integer version) {
        if (version != null && (version < 1 || version > device.version())) {
            throw ProblemException.invalid(
                    "declarationVersion", "The device has the versions 1 to " + device.version() + ".");
        }
        return devices.declaration(device.id(), version == null ? device.version() : version);
    }

    private LocalDate day(Device device, @Nullable LocalDate named) {
        LocalDate today = register.today(device.lab());
        if (named != null && (named.isAfter(today) || named.isBefore(today.minusYears(OLDEST_YEARS)))) {
            throw ProblemException.invalid(
                    "performedOn",
                    "The day of the work must be within the last " + OLDEST_YEARS + " years. In the lab, today is "
                            + today + ".");
        }
        return named == null ? today : named;
    }

    private boolean isSimulated(Device device) {
        UUID rig = device.rigId();
        return rig != null && rigs.findById(rig).setup().simulated();
    }

    private List<SheetFileView> evidence(Device device, SheetRequest request) {
        return Stream.of(
                        Stream.ofNullable(request.readingsFile()),
                        Stream.ofNullable(request.waveform()).map(WaveformChoice::file),
                        orNone(request.answers()).stream().flatMap(answer -> orNone(answer.files()).stream()),
                        orNone(request.files()).stream())
                .flatMap(Function.identity())
                .distinct()
                .map(id -> file(device, id))
                .toList();
    }

    private SheetFileView file(Device device, UUID id) {
        return files.of(device, id)
                .orElseThrow(() -> ProblemException.invalid("files", "The device has no file " + id + "."));
    }

    private List<UsedEquipment> equipment(Device device, SheetRequest request, LocalDate day) {
        return orNone(request.equipment()).stream()
                .distinct()
                .map(id -> register.usedOn(device.lab(), id, day)
                        .orElseThrow(
                                () -> ProblemException.invalid("equipment", "The lab has no equipment " + id + ".")))
                .toList();
    }

    private static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
