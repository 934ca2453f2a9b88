package dev.busproof.orchestrator.devices;

import dev.busproof.orchestrator.accounts.Accounts;
import dev.busproof.orchestrator.database.LabScope;
import dev.busproof.orchestrator.database.Where;
import dev.busproof.orchestrator.rigs.Rig;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;

/** The register as the API shows it. */
@ApplicationScoped
@Transactional
class DeviceLists {
    private static final String WITH_NEWEST =
            "from Device d join Declaration n on n.id.deviceId = d.id and n.id.version = d.version ";
    private static final String MENTIONS = "locate(lower(?), lower(concat(n.identity.manufacturer, ' ',"
            + " n.identity.model, ' ', n.identity.serial, ' ', n.identity.firmwareVersion))) > 0";
    private static final String ORDER =
            " order by lower(n.identity.manufacturer), lower(n.identity.model), n.identity.serial, d.id";

    private final Devices devices;
    private final Accounts accounts;
    private final EntityManager database;

    DeviceLists(Devices devices, Accounts accounts, EntityManager database) {
        this.devices = devices;
        this.accounts = accounts;
        this.database = database;
    }

    DevicePage page(LabScope scope, DeviceFilter filter, int offset, int limit) {
        Where where = scope.where("d.labId", "d.customerId").andIfGiven("d.labId = ?", filter.lab());
        if (filter.placed() != null) {
            where.and(filter.placed() ? "d.rigId is not null" : "d.rigId is null");
        }
        Pattern.compile("\\s+")
                .splitAsStream(Objects.requireNonNullElse(filter.words(), ""))
                .filter(word -> !word.isEmpty())
                .forEach(word -> where.and(MENTIONS, word));
        List<Device> found = devices.find("select d " + WITH_NEWEST + where.text() + ORDER, where.values())
                .range(offset, offset + limit - 1)
                .list();
        return new DevicePage(
                found.stream().map(this::view).toList(), devices.count(WITH_NEWEST + where.text(), where.values()));
    }

    DeviceView get(LabScope scope, UUID id) {
        return view(devices.visible(scope, id));
    }

    DeclarationList history(LabScope scope, UUID id) {
        return new DeclarationList(database
                .createQuery(
                        "from Declaration n join fetch n.createdBy where n.id.deviceId = ?1 order by n.id.version desc",
                        Declaration.class)
                .setParameter(1, devices.visible(scope, id).id())
                .getResultList()
                .stream()
                .map(DeclarationView::of)
                .toList());
    }

    CustomerList customersOf(String lab) {
        return new CustomerList(accounts.customersOf(lab).stream()
                .map(account -> new NamedView(account.id(), account.name()))
                .toList());
    }

    private DeviceView view(Device device) {
        UUID customer = device.customerId();
        UUID rig = device.rigId();
        return new DeviceView(
                device.id(),
                device.lab(),
                customer == null
                        ? null
                        : new NamedView(customer, accounts.findById(customer).name()),
                rig == null
                        ? null
                        : new NamedView(rig, database.find(Rig.class, rig).name()),
                DeclarationView.of(devices.newest(device)));
    }
}
