package dev.busproof.orchestrator.measuring;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.busproof.engine.Ids;
import dev.busproof.engine.measure.Condition;
import dev.busproof.engine.measure.Feature;
import dev.busproof.engine.measure.Proviso;
import dev.busproof.engine.measure.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Catalogs, results and sheets store it as it is, so a new component must be nullable. */
@Schema(
        description =
                "Something to be measured. Its figures are decimals in its unit; a value on a limit is within it.")
public record QuantityView(
        String id,
        String title,
        String unit,
        @Nullable String min,
        @Nullable String max,

        @Schema(description = "A reading below it is no reading of a connected device.") @Nullable
        String floor,

        @Schema(description = "For people.") String limits,

        @Schema(description = "False if it only shows that the set-up was right.")
        boolean binding,

        List<ConditionView> conditions,

        @Schema(description = "The quantities that must be within their limits for this one to count.")
        List<String> presupposes,

        @Schema(description = "What it is in a waveform. Left out if none shows it.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String feature,

        @Schema(
                description =
                        "Left out if every device has it. Otherwise one of these must hold: each names the items of the declaration that must be set (yes, or a number other than 0) and those that must not.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<Map<String, Boolean>> onlyIf) {
    public static QuantityView of(Quantity quantity) {
        return new QuantityView(
                quantity.id(),
                quantity.title(),
                quantity.unit(),
                text(quantity.min()),
                text(quantity.max()),
                text(quantity.floor()),
                quantity.limits(),
                quantity.binding(),
                quantity.conditions().stream()
                        .map(each -> new ConditionView(each.name(), each.value(), each.unit()))
                        .toList(),
                quantity.presupposes(),
                quantity.feature() == null ? null : Ids.of(quantity.feature()),
                quantity.proviso().equals(Proviso.ALWAYS)
                        ? null
                        : quantity.proviso().anyOf());
    }

    public Quantity toQuantity() {
        return new Quantity(
                id,
                title,
                unit,
                decimal(min),
                decimal(max),
                decimal(floor),
                binding,
                conditions.stream()
                        .map(each -> new Condition(each.name(), each.value(), each.unit()))
                        .toList(),
                presupposes,
                feature == null ? null : Ids.parse(Feature.class, feature),
                onlyIf == null ? Proviso.ALWAYS : new Proviso(onlyIf));
    }

    private static @Nullable String text(@Nullable BigDecimal value) {
        return value == null ? null : value.toPlainString();
    }

    private static @Nullable BigDecimal decimal(@Nullable String text) {
        return text == null ? null : new BigDecimal(text);
    }
}
