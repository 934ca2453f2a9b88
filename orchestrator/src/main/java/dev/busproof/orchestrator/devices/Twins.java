package dev.busproof.orchestrator.devices;

import dev.busproof.orchestrator.accounts.Caller;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One specimen in the registers of several labs, known by its manufacturer, model and serial number. These calls look
 * across labs, so the caller decides what may be shown.
 */
@Singleton
public class Twins {
    /** HQL that holds if the declarations {@code n} and {@code m} are of one specimen. */
    public static final String SAME_SPECIMEN = alike("serial", "manufacturer", "model");

    /** The same, and with one hardware and firmware. */
    public static final String SAME_BUILD = SAME_SPECIMEN + " and " + alike("hardwareVersion", "firmwareVersion");

    private final Devices devices;
    private final Register register;

    Twins(Devices devices, Register register) {
        this.devices = devices;
        this.register = register;
    }

    /** Every version in any register that describes this specimen with this hardware and firmware, itself included. */
    public List<Declaration> ofSameBuild(Declaration.Key version) {
        return devices.getEntityManager()
                .createQuery(
                        "select n from Declaration n, Declaration m where m.id = ?1 and " + SAME_BUILD,
                        Declaration.class)
                .setParameter(1, version)
                .getResultList();
    }

    public Optional<Device> in(String lab, DeclarationView specimen) {
        return devices.find(
                        "select d from Device d join Declaration n on n.id.deviceId = d.id and n.id.version = d.version"
                                + " where d.labId = ?1 and lower(n.identity.manufacturer) = lower(?2)"
                                + " and lower(n.identity.model) = lower(?3) and lower(n.identity.serial) = lower(?4)",
                        lab,
                        specimen.manufacturer(),
                        specimen.model(),
                        specimen.serial())
                .firstResultOptional();
    }

    /** Copies the version into a lab's register. A record that the lab has already stays as it is. */
    public void introduce(Caller admin, String lab, DeclarationView specimen, String note) {
        if (in(lab, specimen).isEmpty()) {
            var declared = new DeclarationRequest(
                    specimen.manufacturer(),
                    specimen.model(),
                    specimen.serial(),
                    specimen.hardwareVersion(),
                    specimen.firmwareVersion(),
                    specimen.declaration(),
                    specimen.parameters(),
                    note);
            register.add(admin, new DeviceRequest(lab, null, null, declared));
        }
    }

    private static String alike(String... parts) {
        return Stream.of(parts)
                .map(part -> "lower(n.identity." + part + ") = lower(m.identity." + part + ")")
                .collect(Collectors.joining(" and "));
    }
}
