package dev.busproof.orchestrator.devices;

import dev.busproof.catalog.Catalog;
import dev.busproof.orchestrator.accounts.Account;
import dev.busproof.orchestrator.accounts.Accounts;
import dev.busproof.orchestrator.accounts.Caller;
import dev.busproof.orchestrator.audit.Audit;
import dev.busproof.orchestrator.database.Turns;
import dev.busproof.orchestrator.labs.Labs;
import dev.busproof.orchestrator.rigs.Rig;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What people do to devices. */
@ApplicationScoped
@Transactional
class Register {
    private static final int MAX_VERSIONS = 1000;

    private final Devices devices;
    private final Accounts accounts;
    private final Labs labs;
    private final Audit audit;
    private final EntityManager database;

    Register(Devices devices, Accounts accounts, Labs labs, Audit audit, EntityManager database) {
        this.devices = devices;
        this.accounts = accounts;
        this.labs = labs;
        this.audit = audit;
        this.database = database;
    }

    UUID add(Caller caller, DeviceRequest request) {
        String lab = labOf(caller, request.lab());
        takeTurn(lab);
        Optional<Account> customer = customer(lab, request.customer());
        Optional<Rig> rig = emptyRig(lab, request.rig());
        Declaration.Content content = Declaring.content(
                request.declared(),
                rig.map(holder -> holder.setup().declaration()).orElse(Map.of()));
        var device = new Device(lab, request.customer());
        device.placeOn(request.rig());
        requireUnique(device, content.identity());
        int version = device.nextVersion();
        devices.persistAndFlush(device);
        declare(
                caller,
                new Declaration.Key(device.id(), version),
                content,
                request.declared().note());
        audit.record(
                caller,
                lab,
                "device.register",
                "Registered " + content.identity().label()
                        + customer.map(owner -> " for " + owner.name()).orElse("")
                        + rig.map(holder -> " on " + holder.name()).orElse("") + ".");
        return device.id();
    }

    /** A request that changes nothing adds no version. */
    void revise(Caller caller, UUID id, RevisionRequest request) {
        Device device = lock(caller, id);
        Declaration newest = devices.newest(device);
        Declaration.Content content = Declaring.content(request.declared(), newest.declaration());
        if (content.equals(newest.content())) {
            return;
        }
        if (request.basedOn() != device.version()) {
            throw ProblemException.conflict("The newest version is " + device.version() + ", by " + newest.createdBy()
                    + ", and not " + request.basedOn() + ". Edit that one, so that nobody's change is lost.");
        }
        if (device.version() >= MAX_VERSIONS) {
            throw ProblemException.conflict("The device has " + MAX_VERSIONS + " versions, which is the limit.");
        }
        if (!content.identity().equals(newest.identity())) {
            requireIdle(device);
            requireUnique(device, content.identity());
        }
        declare(
                caller,
                new Declaration.Key(id, device.nextVersion()),
                content,
                request.declared().note());
        audit.record(
                caller,
                device.lab(),
                "device.declare",
                "Saved version " + device.version() + " of "
                        + content.identity().label() + ".");
    }

    void place(Caller caller, UUID id, @Nullable UUID rig) {
        Device device = lock(caller, id);
        if (Objects.equals(rig, device.rigId())) {
            return;
        }
        requireIdle(device);
        String summary = emptyRig(device.lab(), rig)
                .map(holder -> "Put " + label(device) + " on " + holder.name() + ".")
                .orElse("Took " + label(device) + " off its rig.");
        device.placeOn(rig);
        audit.record(caller, device.lab(), "device.place", summary);
    }

    void give(Caller caller, UUID id, @Nullable UUID customer) {
        Device device = lock(caller, id);
        if (Objects.equals(customer, device.customerId())) {
            return;
        }
        String owner = customer(device.lab(), customer).map(Account::name).orElse("no customer");
        device.giveTo(customer);
        audit.record(caller, device.lab(), "device.assign", "Assigned " + label(device) + " to " + owner + ".");
    }

    /** The caller's own lab, or the one that an admin names. */
    String labOf(Caller caller, @Nullable String named) {
        String own = caller.scope().lab();
        String lab = named == null ? own : named;
        if (lab == null) {
            throw ProblemException.invalid("lab", "Name the lab.");
        }
        if ((own != null && !own.equals(lab)) || labs.count("id", lab) == 0) {
            throw ProblemException.invalid("lab", "There is no lab " + lab + ".");
        }
        return lab;
    }

    private Device lock(Caller caller, UUID id) {
        Device device = devices.visible(caller.scope(), id);
        takeTurn(device.lab());
        database.refresh(device, LockModeType.PESSIMISTIC_WRITE);
        return device;
    }

    /** One change at a time to a lab's register, so that what was found free or unique stays so. */
    private void takeTurn(String lab) {
        Turns.take(database, "devices/" + lab);
    }

    private void declare(Caller caller, Declaration.Key key, Declaration.Content content, @Nullable String note) {
        database.persist(new Declaration(
                key,
                content,
                Catalog.standard().version(),
                note == null ? "" : note.strip(),
                database.getReference(Account.class, caller.account())));
    }

    private Optional<Account> customer(String lab, @Nullable UUID id) {
        return Optional.ofNullable(id)
                .map(wanted -> accounts.customersOf(lab).stream()
                        .filter(account -> account.id().equals(wanted))
                        .findFirst()
                        .orElseThrow(
                                () -> ProblemException.invalid("customer", "The lab has no customer " + wanted + ".")));
    }

    private Optional<Rig> emptyRig(String lab, @Nullable UUID id) {
        if (id == null) {
            return Optional.empty();
        }
        Rig rig = database.find(Rig.class, id);
        if (rig == null || rig.isForTries() || !rig.lab().equals(lab)) {
            throw ProblemException.invalid("rig", "The lab has no rig " + id + ".");
        }
        Optional<Device> other = devices.heldBy(id);
        if (other.isPresent()) {
            throw ProblemException.conflict(rig.name() + " holds " + label(other.get()) + ". Take that off first.");
        }
        return Optional.of(rig);
    }

    /** A late agent may still work on a run that was given up here; its rig then names the run. */
    private void requireIdle(Device device) {
        List<Long> running = database.createQuery(
                        "select r.number from Run r where r.deviceId = ?1 and (r.state = RUNNING"
                                + " or exists (select 1 from Rig g where g.runId = r.id))",
                        Long.class)
                .setParameter(1, device.id())
                .getResultList();
        if (!running.isEmpty()) {
            throw ProblemException.conflict(
                    "Run " + running.get(0) + " is testing the device. Wait for its end, or cancel it.");
        }
    }

    private void requireUnique(Device device, Identity identity) {
        long twins = devices.count(
                "from Device d join Declaration n on n.id.deviceId = d.id and n.id.version = d.version"
                        + " where d.labId = ?1 and d.id <> ?2 and lower(n.identity.manufacturer) = lower(?3)"
                        + " and lower(n.identity.model) = lower(?4) and lower(n.identity.serial) = lower(?5)",
                device.lab(),
                device.id(),
                identity.manufacturer(),
                identity.model(),
                identity.serial());
        if (twins > 0) {
            throw ProblemException.conflict(identity.label() + " is in the register already.");
        }
    }

    private String label(Device device) {
        return devices.newest(device).identity().label();
    }
}
