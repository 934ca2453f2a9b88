package dev.busproof.orchestrator.devices;

import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.web.ProblemException;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where both are needed, lock the rig before the device. */
@ApplicationScoped
public class Devices implements PanacheRepositoryBase<Device, UUID> {

    public Optional<Device> lookUp(LabScope scope, UUID id) {
        Where where = scope.where("labId", "customerId").and("id = ?", id);
        return find("from Device " + where.text(), where.values()).singleResultOptional();
    }

    /** Another's device is answered like one that does not exist. */
    public Device visible(LabScope scope, UUID id) {
        return lookUp(scope, id).orElseThrow(() -> ProblemException.notFound("There is no device " + id + "."));
    }

    /** If so, the device stays there until the transaction ends. */
    public boolean isOn(UUID device, UUID rig) {
        return heldBy(rig).filter(held -> held.id().equals(device)).isPresent();
    }

    /** The device stays as it is until the transaction ends. */
    public Optional<Device> heldBy(UUID rig) {
        return find("rigId", rig).withLock(LockModeType.PESSIMISTIC_READ).singleResultOptional();
    }

    public Declaration declaration(UUID device, int version) {
        return Objects.requireNonNull(getEntityManager().find(Declaration.class, new Declaration.Key(device, version)));
    }

    public Declaration newest(Device device) {
        return declaration(device.id(), device.version());
    }

    /** Says so if the device is no longer what a run tested, so that its results must not be added to. */
    public Optional<String> changeSince(@Nullable UUID device, @Nullable Integer version) {
        if (device == null || version == null) {
            return Optional.empty();
        }
        Identity then = declaration(device, version).identity();
        Identity now = newest(findById(device, LockModeType.PESSIMISTIC_READ)).identity();
        return then.equals(now)
                ? Optional.empty()
                : Optional.of("The run is for " + describe(then) + ", but the device is now " + describe(now) + ".");
    }

    private static String describe(Identity identity) {
        return identity.label() + " with hardware " + identity.hardwareVersion() + " and firmware "
                + identity.firmwareVersion();
    }
}
