package dev.busproof.orchestrator.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/**
 * Makes the OpenAPI document say what the records say. A component may be null only if it is {@link Nullable}. A
 * response always holds every property, while a request may leave out the nullable ones.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ExactSchemas implements OASFilter {
    private final IndexView index;

    public ExactSchemas(IndexView index) {
        this.index = index;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        var problem =
                OASFactory.createMediaType().schema(OASFactory.createSchema().ref("Problem"));
        var responses = operation.getResponses();
        List.of("400", "401", "403").forEach(responses::removeAPIResponse);
        responses.addAPIResponse(
                "default",
                OASFactory.createAPIResponse()
                        .description("A problem")
                        .content(OASFactory.createContent().addMediaType(Problem.MEDIA_TYPE, problem)));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, Schema> schemas = document.getComponents().getSchemas();
        for (ClassInfo type : index.getKnownClasses()) {
            if (type.isRecord()
                    && type.name().toString().startsWith("dev.busproof.orchestrator.")
                    && schemas.containsKey(type.simpleName())) {
                mark(Objects.requireNonNull(schemas.get(type.simpleName())), load(type));
            }
        }
    }

    private static void mark(Schema schema, Class<?> type) {
        boolean request = type.getSimpleName().endsWith("Request");
        List<String> required = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? component.getName() : renamed.value();
            boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (nullable) {
                allowNull(Objects.requireNonNull(schema.getProperties().get(name)));
            }
            if (!nullable || !request) {
                required.add(name);
            }
        }
        schema.setRequired(required);
    }

    private static void allowNull(Schema property) {
        if (property.getRef() != null) {
            property.setAnyOf(List.of(
                    OASFactory.createSchema().ref(property.getRef()),
                    OASFactory.createSchema().addType(SchemaType.NULL)));
            property.setRef(null);
            property.setType(null);
        } else if (property.getType() != null && !property.getType().contains(SchemaType.NULL)) {
            property.addType(SchemaType.NULL);
        }
    }

    private static Class<?> load(ClassInfo type) {
        try {
            return Class.forName(
                    type.name().toString(), false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
