package dev.busproof.orchestrator.devices;

import dev.busproof.catalog.Catalog;
import dev.busproof.engine.settings.Parameter;
import dev.busproof.engine.settings.ParameterDescription;
import dev.busproof.engine.settings.ParameterSet;
import dev.busproof.orchestrator.catalog.SettingChecks;
import dev.busproof.orchestrator.web.FieldError;
import dev.busproof.orchestrator.web.ProblemException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** From a request to what is stored: checked, complete, and in one spelling, so that versions can be compared. */
final class Declaring {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private Declaring() {}

    /** @param base what holds for the items that the request leaves out */
    static Declaration.Content content(DeclarationRequest request, Map<String, String> base) {
        Map<String, String> parameters = Objects.requireNonNullElse(request.parameters(), Map.of());
        ParameterSet items = Catalog.standard().declaration();
        var declaration = new TreeMap<>(base);
        declaration.keySet().retainAll(items.defaults().values().keySet());
        declaration.putAll(Objects.requireNonNullElse(request.declaration(), Map.of()));
        List<FieldError> errors = new ArrayList<>();
        var identity = new Identity(
                line("manufacturer", request.manufacturer(), errors),
                line("model", request.model(), errors),
                line("serial", request.serial(), errors),
                line("hardwareVersion", request.hardwareVersion(), errors),
                line("firmwareVersion", request.firmwareVersion(), errors));
        errors.addAll(SettingChecks.errorsIn(parameters, declaration));
        if (!errors.isEmpty()) {
            throw ProblemException.invalid(errors);
        }
        return new Declaration.Content(
                identity,
                spelled(items.resolve(Map.of(), declaration).values(), items),
                spelled(parameters, Catalog.standard().parameters()));
    }

    /** Two serials that look alike must be alike. */
    private static String line(String field, String text, List<FieldError> errors) {
        String line = SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
        if (line.isEmpty()) {
            errors.add(new FieldError(field, field + " must not be blank."));
        } else if (INVISIBLE.matcher(line).find()) {
            errors.add(new FieldError(field, field + " holds an invisible character; type it instead of pasting it."));
        }
        return line;
    }

    private static Map<String, String> spelled(Map<String, String> values, ParameterSet known) {
        var spelled = new TreeMap<String, String>();
        for (ParameterDescription setting : known.descriptions()) {
            String value = values.get(setting.name());
            if (value != null) {
                boolean flag = setting.type() == ParameterDescription.Type.FLAG;
                spelled.put(setting.name(), flag ? String.valueOf(Parameter.parseFlag(value.strip())) : value.strip());
            }
        }
        return spelled;
    }
}
