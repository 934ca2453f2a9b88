package dev.busproof.orchestrator.sheets;

import dev.busproof.engine.measure.Reading;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.devices.Device;
import dev.busproof.orchestrator.devices.Devices;
import dev.busproof.orchestrator.files.Upload;
import dev.busproof.orchestrator.web.ProblemException;
import dev.busproof.readings.ReadingsFile;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The evidence of sheets. A file belongs to a device, comes before its sheet, and is never changed or removed. */
@ApplicationScoped
@Transactional
public class SheetFiles implements PanacheRepositoryBase<SheetFile, UUID> {
    private static final int MAX_PER_DEVICE = 1000;

    private final Devices devices;
    private final Audit audit;

    SheetFiles(Devices devices, Audit audit) {
        this.devices = devices;
        this.audit = audit;
    }

    /** The caller sees to it that the file may be seen. */
    public byte[] content(UUID file) {
        return (byte[]) getEntityManager()
                .createNativeQuery("select content from sheet_file where id = ?1", byte[].class)
                .setParameter(1, file)
                .getSingleResult();
    }

    /** The database works out size and hash. */
    SheetFileView add(Caller caller, UUID deviceId, Upload upload) {
        Device device = devices.visible(caller.scope(), deviceId);
        if (count("deviceId", deviceId) >= MAX_PER_DEVICE) {
            throw ProblemException.conflict("The device has " + MAX_PER_DEVICE + " files, which is the limit.");
        }
        UUID id = UUID.randomUUID();
        getEntityManager()
                .createNativeQuery(
                        "insert into sheet_file (id, device_id, name, media_type, content, added_by, added_at)"
                                + " values (?1, ?2, ?3, ?4, ?5, ?6, clock_timestamp())")
                .setParameter(1, id)
                .setParameter(2, deviceId)
                .setParameter(3, upload.name())
                .setParameter(4, upload.mediaType())
                .setParameter(5, upload.content())
                .setParameter(6, caller.account())
                .executeUpdate();
        SheetFileView file = findById(id).view();
        audit.record(
                caller,
                device.lab(),
                "sheet.attach",
                "Uploaded " + file.name() + " (SHA-256 " + file.sha256() + ") for "
                        + devices.newest(device).identity().label() + ".");
        return file;
    }

    Optional<SheetFileView> of(Device device, UUID id) {
        return findByIdOptional(id)
                .filter(file -> file.deviceId().equals(device.id()))
                .map(SheetFile::view);
    }

    SheetFileView visible(LabScope scope, UUID id) {
        return findByIdOptional(id)
                .filter(file -> devices.lookUp(scope, file.deviceId()).isPresent())
                .orElseThrow(() -> ProblemException.notFound("There is no file " + id + "."))
                .view();
    }

    /** Reads a file as CSV. */
    List<Reading> readings(SheetFileView file, StoredCase entry) {
        try {
            return ReadingsFile.read(content(file.id()))
                    .readingsOf(entry.id(), SheetCases.quantities(entry), file.name());
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalid("readingsFile", file.name() + ": " + e.getMessage());
        }
    }
}
