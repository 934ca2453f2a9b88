package dev.busproof.orchestrator.campaigns.evidence;

import dev.busproof.engine.settings.Parameter;
import dev.busproof.orchestrator.catalog.SettingType;
import dev.busproof.orchestrator.catalog.StoredCase;
import dev.busproof.orchestrator.catalog.StoredCatalog;
import dev.busproof.orchestrator.devices.Declaration;
import dev.busproof.orchestrator.devices.DeclarationView;
import dev.busproof.orchestrator.devices.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a campaign fixed, and how other values differ from it. */
public record Terms(DeclarationView device, StoredCatalog catalog, Scope scope) {

    public List<StoredCase> cases() {
        return scope.casesOf(catalog);
    }

    /** Why the declaration excludes the case. */
    public Optional<String> exclusion(StoredCase entry) {
        return catalog.declaration().stream()
                .filter(item -> entry.appliesIf().contains(item.id()))
                .filter(item -> !Parameter.parseFlag(fixed(item, device.declaration())))
                .findFirst()
                .map(item -> "The declaration answers no to \"" + item.title() + "\" (" + item.id() + ").");
    }

    /** How another version of the specimen differs. Versions that say the same are the same, whatever their number. */
    public List<String> differences(Declaration other) {
        List<String> found = new ArrayList<>();
        Identity identity = other.identity();
        if (!identity.hardwareVersion().equalsIgnoreCase(device.hardwareVersion())) {
            found.add(difference("the hardware", identity.hardwareVersion(), device.hardwareVersion()));
        }
        if (!identity.firmwareVersion().equalsIgnoreCase(device.firmwareVersion())) {
            found.add(difference("the firmware", identity.firmwareVersion(), device.firmwareVersion()));
        }
        found.addAll(declarationChanges(other.declaration()));
        found.addAll(changes(catalog.parameters(), other.parameters(), device.parameters()));
        return found;
    }

    List<String> declarationChanges(Map<String, String> used) {
        return changes(catalog.declaration(), used, device.declaration());
    }

    /** Of those that the case reads, whether the request or the rig file set them. */
    List<String> parameterChanges(StoredCase entry, Map<String, String> used) {
        List<StoredCatalog.Setting> read = catalog.parameters().stream()
                .filter(setting -> entry.parameters().contains(setting.id()))
                .toList();
        return changes(read, used, device.parameters());
    }

    private static List<String> changes(
            List<StoredCatalog.Setting> settings, Map<String, String> used, Map<String, String> declared) {
        return settings.stream()
                .filter(setting -> !fixed(setting, used).equals(fixed(setting, declared)))
                .map(setting -> difference(setting.id(), fixed(setting, used), fixed(setting, declared)))
                .toList();
    }

    private static String fixed(StoredCatalog.Setting setting, Map<String, String> values) {
        String value = values.getOrDefault(setting.id(), setting.defaultValue()).strip();
        return setting.type() == SettingType.BOOLEAN ? spelled(value) : value;
    }

    /** An agent may report any text, and that must not keep a campaign from opening. */
    static String spelled(String flag) {
        try {
            return String.valueOf(Parameter.parseFlag(flag));
        } catch (IllegalArgumentException noFlag) {
            return flag;
        }
    }

    private static String difference(String what, String found, String wanted) {
        return what + " is " + found + " instead of " + wanted;
    }
}
